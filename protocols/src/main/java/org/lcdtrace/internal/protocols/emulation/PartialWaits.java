package org.lcdtrace.internal.protocols.emulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.timing.Gauge;

/**
 * Judges the waits between strobes whose bytes are unknown. One passes if it suits the slowest instruction that the
 * pins allow, and fails only if it is too short for the quickest, on a bus of either width.
 */
final class PartialWaits {
    private final Gauge afterData;
    private final Gauge quickest;
    private final Gauge slowest;
    private final boolean mayBeNibbles;
    private final boolean chipsKnown;

    /** The last strobe that was not surely a poll. */
    private final Transfer last = new Transfer();

    private boolean started;

    /** Whether a poll may have shown ready since then, or it may itself have been one. */
    private boolean mayBeReady;

    /** Whether the wait before it was too short, unless that was the gap between two nibbles. */
    private boolean lastWasShort;

    PartialWaits(List<Gauge> executionTimes, Gauge afterData, boolean mayBeNibbles, boolean chipsKnown) {
        Comparator<Gauge> byLimit =
                (a, b) -> Long.compare(a.limit().picos(), b.limit().picos());
        this.afterData = afterData;
        quickest = Collections.min(executionTimes, byLimit);
        slowest = Collections.max(executionTimes, byLimit);
        this.mayBeNibbles = mayBeNibbles;
        this.chipsKnown = chipsKnown;
    }

    void accept(Transfer strobe, boolean inDoubt) {
        if (strobe.reset || strobe.isStatusRead()) {
            started = false;
            lastWasShort = false;
            return;
        }
        boolean mayBePoll = (strobe.read || strobe.directionUnknown) && (!strobe.data || strobe.registerUnknown);
        if (started && (strobe.chips & last.chips) != 0) {
            judge(strobe, !mayBePoll && !mayBeReady && chipsKnown && !inDoubt);
        }
        last.load(strobe);
        mayBeReady = mayBePoll;
        started = true;
    }

    private void judge(Transfer strobe, boolean mustWait) {
        boolean wasData = last.data && !last.registerUnknown;
        Gauge least = wasData ? afterData : quickest;
        boolean isShort = mustWait && least.fails(last.time, strobe.latch);
        boolean betweenBytes = !mayBeNibbles || strobe.data != last.data || strobe.read != last.read;
        // Of two gaps in a row, one is between bytes.
        if (isShort && (betweenBytes || lastWasShort)) {
            least.measure(last.time, strobe.latch, 0);
            lastWasShort = false;
        } else {
            (wasData ? afterData : slowest).measureInDoubt(last.time, strobe.latch);
            lastWasShort = isShort;
        }
    }
}
