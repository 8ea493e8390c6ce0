package org.lcdtrace.internal.traces.rows;

import java.util.Arrays;

/** Rows that a filter holds back until later ones show what to make of them. The fields are open for speed. */
public final class RowQueue {
    public long[] times = new long[64];
    public long[] states = new long[64];
    public int size;

    public void add(long time, long state) {
        reserve(1);
        times[size] = time;
        states[size++] = state;
    }

    public void addAll(ChangeBatch batch) {
        reserve(batch.size);
        System.arraycopy(batch.times, 0, times, size, batch.size);
        System.arraycopy(batch.states, 0, states, size, batch.size);
        size += batch.size;
    }

    private void reserve(int rows) {
        if (size + rows > times.length) {
            resize(Math.max(size + rows, 2 * size));
        }
    }

    void resize(int capacity) {
        times = Arrays.copyOf(times, capacity);
        states = Arrays.copyOf(states, capacity);
    }

    public void removeFirst(int rows) {
        size -= rows;
        System.arraycopy(times, rows, times, 0, size);
        System.arraycopy(states, rows, states, 0, size);
    }
}
