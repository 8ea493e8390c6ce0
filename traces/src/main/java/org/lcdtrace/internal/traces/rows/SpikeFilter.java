package org.lcdtrace.internal.traces.rows;

import java.util.function.Consumer;

/** Drops pulses up to some width. Where short pulses adjoin, as when a spike follows an edge, the shorter goes first. */
public final class SpikeFilter extends RowFilter {
    /** Is asked about each short pulse. */
    @FunctionalInterface
    public interface Policy {
        /** Takes the pulse's channel as a mask, and the state at its start. */
        boolean drops(long from, long to, int channel, long state);
    }

    private static final int NONE = -1;

    private final RowQueue rows = new RowQueue();
    private final long widest;
    private final Policy policy;
    private long previous = ChangeBatch.NO_STATE;

    public SpikeFilter(long widest, Policy policy, Consumer<ChangeBatch> next) {
        super(next);
        this.widest = widest;
        this.policy = policy;
    }

    @Override
    protected void take(ChangeBatch batch) {
        rows.addAll(batch);
        if (rows.size > 0) {
            decideBefore(rows.times[rows.size - 1] - 2 * widest);
        }
    }

    @Override
    protected void release() {
        decideBefore(Long.MAX_VALUE);
    }

    private void decideBefore(long time) {
        int row = 0;
        for (; row < rows.size && rows.times[row] < time; row++) {
            if (row + 1 < rows.size
                    && rows.times[row + 1] - rows.times[row] <= widest
                    && previous != ChangeBatch.NO_STATE) {
                for (int rest = ChangeBatch.changed(previous, rows.states[row]); rest != 0; rest &= rest - 1) {
                    examine(row, Integer.lowestOneBit(rest));
                }
            }
            previous = rows.states[row];
            emit(rows.times[row], previous);
        }
        rows.removeFirst(row);
    }

    private void examine(int row, int channel) {
        int end = endOfShortPulse(row, channel);
        int after = end == NONE ? NONE : endOfShortPulse(end, channel);
        if (after != NONE
                && rows.times[after] - rows.times[end] < rows.times[end] - rows.times[row]
                && drop(end, after, channel, rows.states[row])) {
            end = endOfShortPulse(row, channel);
        }
        if (end != NONE) {
            drop(row, end, channel, previous);
        }
    }

    private int endOfShortPulse(int start, int channel) {
        for (int row = start + 1; row < rows.size && rows.times[row] - rows.times[start] <= widest; row++) {
            if ((ChangeBatch.changed(rows.states[start], rows.states[row]) & channel) != 0) {
                return row;
            }
        }
        return NONE;
    }

    private boolean drop(int start, int end, int channel, long before) {
        long bits = ChangeBatch.bothHalves(channel);
        boolean returns = ((rows.states[end] ^ before) & bits) == 0;
        if (!returns || !policy.drops(rows.times[start], rows.times[end], channel, rows.states[start])) {
            return false;
        }
        for (int row = start; row < end; row++) {
            rows.states[row] = (rows.states[row] & ~bits) | (before & bits);
        }
        return true;
    }
}
