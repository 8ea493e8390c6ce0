package org.lcdtrace.internal.traces;

import java.util.Arrays;

/** Rows held in memory: the start of a capture for looking ahead, or the few around an event. */
public final class Recording {
    private long[] times = new long[256];
    private long[] states = new long[256];
    private int size;

    public static Recording of(ChangeStream stream, int rows) {
        return new Recording().extend(stream, rows);
    }

    /** Reads whole batches until there are at least so many rows, or the stream ends. */
    public Recording extend(ChangeStream stream, int rows) {
        ChangeBatch batch = new ChangeBatch();
        while (size < rows && stream.next(batch)) {
            reserve(batch.size);
            System.arraycopy(batch.times, 0, times, size, batch.size);
            System.arraycopy(batch.states, 0, states, size, batch.size);
            size += batch.size;
        }
        return this;
    }

    public void add(long time, long state) {
        reserve(1);
        times[size] = time;
        states[size++] = state;
    }

    private void reserve(int rows) {
        if (size + rows > times.length) {
            times = Arrays.copyOf(times, Math.max(size + rows, 2 * size));
            states = Arrays.copyOf(states, times.length);
        }
    }

    public int size() {
        return size;
    }

    public long time(int row) {
        return times[row];
    }

    public long state(int row) {
        return states[row];
    }

    /** The last row at or before a time, or -1. */
    public int rowAt(long time) {
        return Sorted.countAtMost(row -> times[row], size, time) - 1;
    }

    /** Plays the first rows again. */
    public ChangeStream replay(int rows) {
        int end = Math.min(rows, size);
        return new ChangeStream() {
            private int row;

            @Override
            public boolean next(ChangeBatch batch) {
                batch.size = Math.min(batch.times.length, end - row);
                System.arraycopy(times, row, batch.times, 0, batch.size);
                System.arraycopy(states, row, batch.states, 0, batch.size);
                row += batch.size;
                return batch.size > 0;
            }
        };
    }

    /** Plays all rows again, and goes on with the stream that they came from. */
    public ChangeStream followedBy(ChangeStream rest) {
        ChangeStream start = replay(size);
        return batch -> start.next(batch) || rest.next(batch);
    }
}
