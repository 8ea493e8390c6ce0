package org.lcdtrace.internal.protocols.signal;

/** Data writes that follow another, and differ from it only in their times and values. Links reuse one instance. */
public final class WriteRun {
    public static final int LONGEST = 256;

    public final long[] starts = new long[LONGEST];
    public final long[] latches = new long[LONGEST];
    public final int[] values = new int[LONGEST];

    /** Where each went. An emulator fills these in when it stores the run. */
    public final int[] addresses = new int[LONGEST];

    public int size;

    /** Turns the write before the run, or any of its own, into the one at an index. */
    public void load(int index, Transfer write) {
        write.start = starts[index];
        write.latch = latches[index];
        write.time = latches[index];
        write.value = values[index];
    }

    /** How many of its writes have a value. */
    public int count(int value) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += values[i] == value ? 1 : 0;
        }
        return count;
    }

    /** The least time from one latching edge to the next, from the edge before the run on. */
    public long shortestCycle(long latchBefore) {
        long shortest = latches[0] - latchBefore;
        for (int i = 1; i < size; i++) {
            shortest = Math.min(shortest, latches[i] - latches[i - 1]);
        }
        return shortest;
    }
}
