package org.lcdtrace.internal.traces;

import org.lcdtrace.internal.traces.rows.Sorted;

/** The latest traces of a capture's analog channels, in time order, kept until the decoder has passed them. */
public final class VoltageTraces {
    /** Look-ahead must stay well under this many rows. */
    public static final int CAPACITY = 1 << 17;

    private final VoltageTrace[] traces = new VoltageTrace[CAPACITY];
    private final int[] channels = new int[CAPACITY];
    private long count;

    /** Takes the channel's position in the capture. */
    public void add(int channel, VoltageTrace trace) {
        channels[slot(count)] = channel;
        traces[slot(count++)] = trace;
    }

    /** How many were ever added. */
    public long count() {
        return count;
    }

    /** The number of the oldest that is still kept. */
    public long oldest() {
        return Math.max(0, count - CAPACITY);
    }

    public VoltageTrace trace(long number) {
        return traces[slot(number)];
    }

    public int channel(long number) {
        return channels[slot(number)];
    }

    /** The number of the first trace at or after a time. */
    public long firstFrom(long time) {
        long oldest = oldest();
        return oldest + Sorted.countAtMost(i -> trace(oldest + i).time(), (int) (count - oldest), time - 1);
    }

    private static int slot(long number) {
        return (int) (number % CAPACITY);
    }
}
