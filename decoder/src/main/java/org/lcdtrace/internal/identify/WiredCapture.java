package org.lcdtrace.internal.identify;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * A capture connected to a module: its wiring, and its rows as that module's pins.
 *
 * @param start the first rows, kept for looking ahead
 * @param rest the rows after those
 * @param detected whether the traffic had to settle some of it
 * @param suspicion how the traffic overrules the channels' names
 */
public record WiredCapture(
        Wiring wiring,
        Recording start,
        ChangeStream rest,
        boolean detected,
        List<String> assumptions,
        @Nullable Suspicion suspicion) {

    public static WiredCapture open(Capture capture, Channels channels, Settings settings, Repairs repairs) {
        PinPlan plan = new PinPlan(channels, settings);
        WiredCapture wired = plan.needsTraffic()
                ? fromTraffic(capture, new Identifier(capture, channels, settings, plan, repairs))
                : direct(capture, plan, repairs);
        List<PinLabel> unused = plan.known.unused(wired.wiring.channels());
        if (!unused.isEmpty()) {
            capture.warn("The " + wired.wiring.setup().panel().name() + " on this bus has no use for "
                    + PinLabel.names(unused) + " (--pins).");
        }
        Family family = wired.wiring.setup().family();
        settings.passedOverBy(family)
                .forEach(option -> capture.warn("The " + family.name() + " has no use for " + option + "."));
        return wired.settled(plan);
    }

    /** The reader puts each channel straight on its pin's bit. */
    private static WiredCapture direct(Capture capture, PinPlan plan, Repairs repairs) {
        Wiring wiring = plan.complete.get(0);

        ChangeStream rows = capture.read(wiring.selection());
        Recording start = start(capture, rows);
        Wiring partial = UnprobedPins.reconsidered(plan, wiring, plan.deglitched(start), repairs);
        if (!partial.equals(wiring)) {
            ChangeStream moved = new BitShuffle(
                            partial.renumbered(channel -> wiring.pinOn(channel).ordinal())
                                    .selection())
                    .applyTo(start.followedBy(rows));
            return new WiredCapture(partial, start(capture, moved), moved, false, List.of(), null);
        }
        return new WiredCapture(wiring, start, rows, false, List.of(), null);
    }

    /** With what a look at the pins settles. */
    private WiredCapture settled(PinPlan plan) {
        Identified found = Settling.of(
                new Identified(wiring, detected, assumptions, suspicion, List.of()), plan.deglitched(start));
        return new WiredCapture(found.wiring(), start, rest, detected, found.assumptions(), suspicion);
    }

    private static WiredCapture fromTraffic(Capture capture, Identifier identifier) {
        Identified found = identifier.wiring();
        Optional<UnknownReading> unknown = identifier.unknown();
        ChangeStream rows = unknown.map(UnknownReading::rest).orElseGet(() -> identifier.asPins(found.wiring()));
        return new WiredCapture(
                found.wiring(),
                unknown.map(UnknownReading::start).orElseGet(() -> start(capture, rows)),
                rows,
                found.detected(),
                found.assumptions(),
                found.overruledNames());
    }

    private static Recording start(Capture capture, ChangeStream rows) {
        if (capture.voltages().isPresent()) {
            return Recording.of(rows, LookAhead.ANALOG_START_ROWS);
        }
        Recording start = Recording.of(rows, LookAhead.START_ROWS);
        boolean tooLongForASpreadsheet =
                capture.progress() < (double) LookAhead.START_ROWS / LookAhead.MOST_START_ROWS / 2;
        return capture.mayBeRounded() && !tooLongForASpreadsheet
                ? start.extend(rows, LookAhead.MOST_START_ROWS)
                : start;
    }
}
