package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.Recording;

/** The serial bus. Its select is active high, and may be tied. */
final class St7920SerialBus extends BusType {
    static final BusPin PSB = BusPin.optional(PinLabel.named("PSB", Pin.BUS_STRAP));

    /** The module prints these beside the serial pins too. */
    private static final Map<Pin, PinLabel> PARALLEL_LABELS =
            Map.of(Pin.SCLK, PinLabel.E, Pin.SID, PinLabel.RW, Pin.CS, PinLabel.RS);

    St7920SerialBus() {
        super(
                "serial",
                "serial",
                Protocol.SPI,
                List.of(
                        BusPin.required(PinLabel.SCLK, PinLabel.SCL),
                        BusPin.required(PinLabel.SID, PinLabel.SDA),
                        BusPin.optional(PinLabel.CS, PinLabel.CE).high(),
                        BusPin.RESET,
                        PSB));
    }

    /** Beside data lines, the parallel names mean the parallel bus, unless PSB is there to say. */
    @Override
    public List<PinLabel> labels(BusPin pin, Set<PinLabel> present) {
        PinLabel parallel = PARALLEL_LABELS.get(pin.pin());
        boolean mayBeSerial = !present.contains(PinLabel.DATA.get(7))
                || present.contains(PSB.labels().get(0));
        return parallel != null && mayBeSerial
                ? Stream.concat(pin.labels().stream(), Stream.of(parallel)).toList()
                : pin.labels();
    }

    @Override
    public boolean suitsStrap(boolean high) {
        return !high;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return (context, sink) -> new SpiLink(context, new SerialFrames(context.diagnostics(), sink), sink);
    }
}
