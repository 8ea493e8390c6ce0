package org.lcdtrace.internal.traces.rows;

/**
 * A reusable run of rows. A row is a time and the state of up to 32 channels from then on: levels in the low half of
 * a long, and in the high half a flag for each level that is unknown (x or z). An unknown level reads as 0.
 */
public final class ChangeBatch {
    public static final int CHANNELS = 32;
    public static final int DEFAULT_ROWS = 8192;

    /** No row has this state, since its unknown levels are 1. It marks "nothing seen yet". */
    public static final long NO_STATE = -1;

    public final long[] times;
    public final long[] states;
    public int size;

    public ChangeBatch() {
        this(DEFAULT_ROWS);
    }

    public ChangeBatch(int rows) {
        times = new long[rows];
        states = new long[rows];
    }

    public boolean isFull() {
        return size == times.length;
    }

    public void add(long time, long state) {
        times[size] = time;
        states[size++] = state;
    }

    public static int levels(long state) {
        return (int) state;
    }

    public static int unknown(long state) {
        return (int) (state >>> CHANNELS);
    }

    public static long state(int levels, int unknown) {
        return Integer.toUnsignedLong(levels & ~unknown) | (long) unknown << CHANNELS;
    }

    /** The level bits and the unknown flags of these channels. */
    public static long bothHalves(int channels) {
        return Integer.toUnsignedLong(channels) | (long) channels << CHANNELS;
    }

    /** The channels whose level or certainty differs. */
    public static int changed(long before, long after) {
        long difference = before ^ after;
        return levels(difference) | unknown(difference);
    }
}
