package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.link.EnableLink;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.NibbleBus;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.rows.Recording;

/** The 6800-style bus with up to three select lines. The datasheet draws E's cycle between falling edges (p8). */
final class Ks0108Bus extends BusType {
    private static final int DISPLAY_ON = 0x3F;
    private static final List<BusPin> OWN_PINS = List.of(
            BusPin.RESET,
            BusPin.optional(PinLabel.CS1, PinLabel.CS),
            BusPin.optional(PinLabel.numbered(Pin.CS2, PinLabel.CS, "CSB", "CSR")),
            BusPin.optional(PinLabel.numbered(Pin.CS3, PinLabel.CS, "CSC")));

    Ks0108Bus() {
        super(
                "parallel-8",
                "8-bit parallel",
                Protocol.ENABLE,
                BusPin.parallel(
                        Pin.DATA,
                        Stream.concat(NibbleBus.CONTROL_PINS.stream(), OWN_PINS.stream())
                                .toList()));
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        EnableLink.Port port =
                new EnableLink.Port(Pin.E, Pin.DATA, ChipSelect.of(setup).selects(setup), true, true);
        return (context, sink) -> new EnableLink(context, port, sink).needingDisplayOn(DISPLAY_ON);
    }

    /** The 128x64 modules come with either polarity, and each 192x64 manual gives both, so for them the traffic decides. */
    @Override
    public Setup settled(Setup setup, Recording start) {
        if (setup.option(ChipSelect.OPTION).isPresent()) {
            return setup;
        }
        Optional<ChipSelect> seen = Optional.empty();
        if (setup.chips() == 2) {
            seen = SelectPolarity.of(setup, start).filter(polarity -> polarity == ChipSelect.LOW);
        } else if (setup.followsManual() && (setup.probed() & Selects.LINES) == Selects.LINES) {
            seen = SelectPolarity.likeliestOfThree(start);
        }
        return seen.map(polarity -> setup.withOption(ChipSelect.OPTION, Labels.of(polarity)))
                .orElse(setup);
    }
}
