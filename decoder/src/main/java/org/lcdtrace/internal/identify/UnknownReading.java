package org.lcdtrace.internal.identify;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lcdtrace.internal.identify.bus.ShapeSearch;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.module.GuessingFamily;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** A capture read as a chip that no emulator covers.
 *
 * @param start the first rows as its pins, which reach further than a known chip's
 * @param rest the rows after those
 * @param hasDisplayNames whether a person named its pins as a parallel display's
 */
record UnknownReading(
        Wiring wiring, GuessingFamily.Look look, Recording start, ChangeStream rest, boolean hasDisplayNames) {
    /** Empty if there is no bus. Otherwise it reads on in the capture, so no other reading can follow it. */
    static Optional<UnknownReading> of(
            PinPlan plan, Channels channels, Probes probes, Function<Wiring, ChangeStream> asPins, int rows) {
        List<Wiring> named = plan.unknownChip().starts(true);
        return new ShapeSearch(
                        probes.activity(), named.stream().map(probes::inRows).toList())
                .find()
                .map(probes::inCapture)
                .map(wiring -> {
                    ChangeStream rest = asPins.apply(wiring);
                    Recording start = Recording.of(rest, rows);
                    GuessingFamily.Look look = Catalogue.UNKNOWN.look(wiring.setup(), plan.deglitched(start));
                    Wiring byName = plan.unknownChip().named(wiring);
                    return new UnknownReading(
                            wiring.with(look.setup()),
                            look,
                            start,
                            rest,
                            byName.isComplete() && NamedReadings.hasDisplayNames(byName, channels));
                });
    }

    /** On a bare clock and data line nothing marks the bytes, and any two slowly changing signals make a picture. */
    boolean isADisplay() {
        boolean framed = wiring.setup().bus().protocol() != Protocol.SPI
                || wiring.channel(Pin.CS) >= 0
                || wiring.channel(Pin.RS) >= 0;
        return (framed && look.looksLikeADisplay()) || (hasDisplayNames && look.hasCommandsAndData());
    }

    /** Takes the known chips' readings that were declined, the best first. */
    Identified claim(List<Reading> declined, Channels channels) {
        Optional<Reading> nearest = declined.stream().filter(Reading::misfits).findFirst();
        return new Identified(
                wiring,
                true,
                nearest
                        .map(reading -> "The nearest known chip is the " + Refusals.whyNot(reading)
                                + ". To read it as that all the same, give " + channels.options(reading.wiring()))
                        .stream()
                        .toList(),
                null,
                look.runnersUp());
    }
}
