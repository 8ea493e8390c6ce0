package org.lcdtrace.internal.analysis;

import java.util.List;
import org.lcdtrace.internal.detect.Detector;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.BitShuffle;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.ChangeStream;
import org.lcdtrace.internal.traces.Recording;
import org.lcdtrace.internal.traces.VoltageTraces;
import org.lcdtrace.internal.wiring.Channels;

/**
 * A capture connected to a module: its wiring, and its rows as that module's pins.
 *
 * @param start the first rows, kept for looking ahead
 * @param rest the rows after those
 * @param detected whether the traffic had to settle some of it
 */
record WiredCapture(Wiring wiring, Recording start, ChangeStream rest, boolean detected, List<String> assumptions) {
    /** How far a pass looks ahead: a frame of the largest panel. */
    static final int START_ROWS = 1 << 18;

    /** How far detection looks, in 16 MB. It is also the most rows that a spreadsheet holds, and so can have rounded. */
    static final int MOST_START_ROWS = 1 << 20;

    /** Each edge of an analog channel is held with its samples, so fewer of them are. */
    static final int ANALOG_START_ROWS = VoltageTraces.CAPACITY / 8;

    static WiredCapture open(Capture capture, Channels channels, Settings settings) {
        PinPlan plan = new PinPlan(channels, settings);
        WiredCapture wired = plan.needsTraffic()
                ? fromTraffic(capture, new WiringFinder(capture, channels, plan))
                : direct(capture, channels, plan);
        List<PinLabel> unused = plan.known.unused(wired.wiring.channels());
        if (!unused.isEmpty()) {
            capture.warn("The " + wired.wiring.setup().panel().name() + " on this bus has no use for "
                    + PinLabel.names(unused) + " (--pins).");
        }
        return wired;
    }

    /** The reader puts each channel straight on its pin's bit. */
    private static WiredCapture direct(Capture capture, Channels channels, PinPlan plan) {
        Wiring wiring = plan.complete.get(0);
        plan.known.requireUnambiguous(wiring.channels());
        ChangeStream rows = capture.read(wiring.selection());
        Recording start = start(capture, rows);
        Wiring partial = new FewProbes(plan).reconsidered(wiring, plan.deglitched(start));
        if (!partial.equals(wiring)) {
            ChangeStream moved = new BitShuffle(
                            partial.renumbered(channel -> wiring.pinOn(channel).ordinal())
                                    .selection())
                    .applyTo(start.followedBy(rows));
            return new WiredCapture(partial, start(capture, moved), moved, false, List.of());
        }
        Detector.suggest(wiring.setup(), plan.deglitched(start))
                .map(better -> better.renumbered(bit -> wiring.channel(Pin.values()[bit])))
                .ifPresent(better -> capture.warn(
                        "These pins decode badly, and another wiring decodes well. Try: " + channels.options(better)));
        return new WiredCapture(wiring, start, rows, false, List.of());
    }

    private static WiredCapture fromTraffic(Capture capture, WiringFinder finder) {
        WiringFinder.Identified found = finder.identify();
        ChangeStream rows = finder.asPins(found.wiring());
        return new WiredCapture(found.wiring(), start(capture, rows), rows, found.detected(), found.assumptions());
    }

    private static Recording start(Capture capture, ChangeStream rows) {
        if (capture.voltages().isPresent()) {
            return Recording.of(rows, ANALOG_START_ROWS);
        }
        Recording start = Recording.of(rows, START_ROWS);
        boolean tooLongForASpreadsheet = capture.progress() < (double) START_ROWS / MOST_START_ROWS / 2;
        return capture.mayBeRounded() && !tooLongForASpreadsheet ? start.extend(rows, MOST_START_ROWS) : start;
    }
}
