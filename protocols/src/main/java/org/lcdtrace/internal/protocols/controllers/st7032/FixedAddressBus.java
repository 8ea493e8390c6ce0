package org.lcdtrace.internal.protocols.controllers.st7032;

import java.util.Optional;
import org.lcdtrace.internal.protocols.adapter.ControlBytes;
import org.lcdtrace.internal.protocols.adapter.I2cDisplay;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.ControlByteBus;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** I2C with a control byte, for a chip that has one address. Whatever else is on the bus is passed over. */
final class FixedAddressBus extends BusType {
    private static final BusType ANY_ADDRESS = ControlByteBus.I2C;

    FixedAddressBus() {
        super(
                ANY_ADDRESS.id(),
                ANY_ADDRESS.title(),
                Protocol.I2C,
                ANY_ADDRESS.pins().stream().filter(pin -> pin.pin() != Pin.VDD).toList());
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        I2cDisplay display = I2cDisplay.find(
                start, Optional.of(setup.option(ModuleOption.I2C_ADDRESS).orElse(I2cDisplay.OF_TEXT_CHIPS)));
        return (context, sink) -> new ControlBytes(context, display, sink);
    }

    @Override
    public boolean needsProof() {
        return true;
    }

    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        return ANY_ADDRESS.looksLike(activity, wiring);
    }

    /** Text chips far outnumber the others at this address, so it says more than an OLED's choice of four. */
    @Override
    public double framingEvidence(int transfers) {
        return 1.5 * ANY_ADDRESS.framingEvidence(transfers);
    }
}
