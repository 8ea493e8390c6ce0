package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.timing.Gauge;

/** A hold time that runs from a latching edge until one of some pins moves. */
final class HoldTimer {
    private @Nullable Gauge gauge;
    private long since;
    private int pins;

    /** A hold that nothing has ended by the next latch has lasted at least that long. */
    void start(Gauge next, long time, int heldPins) {
        end(time);
        gauge = next;
        since = time;
        pins = heldPins;
    }

    void moved(long time, int changed) {
        if ((changed & pins) != 0 && gauge != null) {
            gauge.measure(since, time, changed & pins);
            pins = 0;
        }
    }

    void end(long time) {
        if (pins != 0 && gauge != null) {
            gauge.atLeast(since, time);
            pins = 0;
        }
    }
}
