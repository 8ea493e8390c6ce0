package org.lcdtrace.internal.traces.rows;

/** Rows held in memory: the start of a capture for looking ahead, or the few around an event. */
public final class Recording {
    /** Room grows in long steps, since each copies all rows, and never past what was asked for. */
    private static final int GROWTH = 4;

    private final RowQueue held = new RowQueue();

    public static Recording of(ChangeStream stream, int rows) {
        return new Recording().extend(stream, rows);
    }

    /** Reads whole batches until there are at least so many rows, or the stream ends. */
    public Recording extend(ChangeStream stream, int rows) {
        ChangeBatch batch = new ChangeBatch();
        while (size() < rows && stream.next(batch)) {
            int needed = size() + batch.size;
            if (needed > held.times.length) {
                held.resize((int) Math.min((long) GROWTH * needed, (long) rows + batch.times.length));
            }
            addAll(batch);
        }
        return this;
    }

    public void add(long time, long state) {
        held.add(time, state);
    }

    public void addAll(ChangeBatch batch) {
        held.addAll(batch);
    }

    public int size() {
        return held.size;
    }

    public long time(int row) {
        return held.times[row];
    }

    public long state(int row) {
        return held.states[row];
    }

    /** The last row at or before a time, or -1. */
    public int rowAt(long time) {
        return Sorted.countAtMost(this::time, size(), time) - 1;
    }

    /** Plays the first rows again. */
    public ChangeStream replay(int rows) {
        int end = Math.min(rows, size());
        return new ChangeStream() {
            private int row;

            @Override
            public boolean next(ChangeBatch batch) {
                batch.size = Math.min(batch.times.length, end - row);
                System.arraycopy(held.times, row, batch.times, 0, batch.size);
                System.arraycopy(held.states, row, batch.states, 0, batch.size);
                row += batch.size;
                return batch.size > 0;
            }
        };
    }

    /** Plays all rows again, and goes on with the stream that they came from. */
    public ChangeStream followedBy(ChangeStream rest) {
        ChangeStream start = replay(size());
        return batch -> start.next(batch) || rest.next(batch);
    }
}
