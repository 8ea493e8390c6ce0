package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.List;
import org.lcdtrace.internal.protocols.adapter.ExpanderWiring;
import org.lcdtrace.internal.protocols.adapter.ShiftRegister;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.EnableLink;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.NibbleBus;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.traces.rows.Recording;

/** The chip behind a 74HC595. A hardware SPI port drives the latch as its select. */
final class ShiftRegisterBus extends BusType {
    private static final PinLabel LATCH = PinLabel.named("LATCH", Pin.CS, "LAT", "RCLK", "RCK", "STCP");

    ShiftRegisterBus() {
        super(
                "shift-register",
                "74HC595 backpack",
                Protocol.SPI,
                List.of(
                        BusPin.required(PinLabel.SCLK),
                        BusPin.required(PinLabel.SID),
                        BusPin.required(LATCH, PinLabel.CS)));
    }

    @Override
    public int derivedPins() {
        return ExpanderWiring.OUTPUTS;
    }

    @Override
    public Setup settled(Setup setup, Recording start) {
        return setup.isPartial()
                ? setup
                : setup.withOption(BackpackBus.WIRING, BackpackBus.format(wiring(setup, start)));
    }

    private static ExpanderWiring wiring(Setup setup, Recording start) {
        return setup.option(BackpackBus.WIRING)
                .orElseGet(() -> BackpackBus.fit(
                                setup,
                                ShiftRegister.outputs(
                                        setup.context(Judge.idle(), Diagnostics.NONE),
                                        start,
                                        BackpackBus.VALUES_FOR_SEARCH))
                        .wiring());
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        ExpanderWiring wiring = wiring(setup, start);
        return NibbleBus.withNibbles(setup, start, true, (context, sink) -> {
            context.diagnostics()
                    .assume("The 74HC595 is taken to be wired " + BackpackBus.format(wiring)
                            + ". If the text here is garbled, give its wiring with --backpack.");
            return new ShiftRegister(context, wiring, new EnableLink(context, BackpackBus.OUTPUTS, sink));
        });
    }
}
