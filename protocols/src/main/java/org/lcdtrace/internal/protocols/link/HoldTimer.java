package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.timing.Gauge;

/** A hold time that runs from a latching edge until one of some pins moves. */
final class HoldTimer {
    /** How an interval gets to its gauge. */
    @FunctionalInterface
    interface Meter {
        void measure(Gauge gauge, long from, long to, int pins);
    }

    private final Meter meter;
    private @Nullable Gauge gauge;
    private long since;
    private int pins;

    HoldTimer(Meter meter) {
        this.meter = meter;
    }

    /** A hold that nothing has ended by the next latch has lasted at least that long. */
    void start(Gauge next, long time, int heldPins) {
        end(time);
        gauge = next;
        since = time;
        pins = heldPins;
    }

    /** Moves the start of the hold, for a caller that has judged the ones in between itself. */
    void restart(long time) {
        since = time;
    }

    void moved(long time, int changed) {
        if ((changed & pins) != 0 && gauge != null) {
            meter.measure(gauge, since, time, changed & pins);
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
