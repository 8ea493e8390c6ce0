package org.lcdtrace.internal.protocols.link;

import java.util.BitSet;
import java.util.function.Consumer;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.RowFilter;
import org.lcdtrace.internal.traces.rows.RowQueue;

/**
 * Puts back the STARTs that slow sampling hides. When SDA and SCL fall within one sample, a START looks like a 1 bit
 * followed by a 0. So the clocks between two visible conditions are divided into bytes in the way that needs the
 * fewest surprises: bytes should be acknowledged, addresses familiar, and no clock left over.
 */
public final class I2cStartFinder extends RowFilter {
    private static final int SCL = Pin.SCL.mask();
    private static final int SDA = Pin.SDA.mask();
    private static final int IDLE = SCL | SDA;
    private static final int BYTE = I2cBytes.BITS_WITH_ACK;
    private static final int MOST_CLOCKS = 1200;
    private static final int MOST_ROWS = 8 * MOST_CLOCKS;

    // What each surprise costs. A START is a surprise too, less so for each sign of it.
    private static final int NO_ACK = 4;
    private static final int NEW_ADDRESS = 2;
    private static final int CLOCKS_LEFT_OVER = 24;
    private static final int START = 3;
    private static final int IMPOSSIBLE = 1 << 20;

    private final long usualHigh;
    private final long longestDip;
    private final Diagnostics diagnostics;
    private final RowQueue rows = new RowQueue();
    private final BitSet addresses = new BitSet();

    // For each whole clock that is held: its bit, the row in which it ends, and how many signs of a START it has.
    private final int[] bits = new int[MOST_CLOCKS];
    private final int[] endRows = new int[MOST_CLOCKS];
    private final int[] signs = new int[MOST_CLOCKS];
    private final int[] costFrom = new int[MOST_CLOCKS + 1];
    private int clocks;

    private int previous = -1;
    private long roseAt;
    private boolean inClock;
    private boolean inTransaction;
    private boolean stopped;
    private boolean afterHiddenStart;
    private boolean beginsWithAddress;
    private boolean answered;

    I2cStartFinder(I2cClock clock, Diagnostics diagnostics, Consumer<ChangeBatch> next) {
        super(next);
        usualHigh = clock.usualHigh();
        longestDip = clock.usualLow() / 3;
        this.diagnostics = diagnostics;
    }

    @Override
    protected void take(ChangeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            step(batch.times[i], batch.states[i]);
        }
    }

    private void step(long time, long state) {
        int levels = I2cBytes.levels(state) & IDLE;
        int before = previous < 0 ? levels : previous;
        roseAt = previous < 0 || (levels & ~before & SCL) != 0 ? time : roseAt;
        previous = levels;
        boolean dipped = afterHiddenStart && levels == SCL && rows.size == 1 && time - rows.times[0] <= longestDip;
        afterHiddenStart = false;
        if (dipped) {
            // SDA's fall pulled SCL down for a moment. The START was an ordinary one, and this is no clock.
            diagnostics.dropped(rows.times[0], time, SCL);
            rows.removeFirst(1);
            return;
        }
        if ((before & levels & SCL) != 0 && before != levels) {
            divide(clocks, true);
            open((levels & SDA) == 0);
        } else if (!inTransaction && before == IDLE && levels == 0 && (stopped || time - roseAt > 4 * usualHigh)) {
            emitStart(time, state);
            open(true);
            afterHiddenStart = true;
        } else if ((levels & SCL) != 0) {
            inClock |= (before & SCL) == 0;
        } else if (inClock && inTransaction) {
            inClock = false;
            bits[clocks] = (before & SDA) == 0 ? 0 : 1;
            signs[clocks] = (before == IDLE && levels == 0 ? 1 : 0) + (time - roseAt > usualHigh ? 1 : 0);
            endRows[clocks++] = rows.size;
        }
        rows.add(time, state);
        if (!inTransaction || rows.size >= MOST_ROWS) {
            release();
        } else if (clocks == MOST_CLOCKS) {
            divide(MOST_CLOCKS / 2, false);
        }
    }

    private void open(boolean start) {
        inTransaction = start;
        stopped = !start;
        beginsWithAddress = true;
        inClock = false;
    }

    @Override
    protected void release() {
        divide(clocks, false);
        inTransaction = false;
    }

    /** Passes on at least so many clocks. A closed stretch ends in a visible condition, so its bytes are whole. */
    private void divide(int wanted, boolean closed) {
        if (beginsWithAddress && clocks >= BYTE) {
            answered = bits[BYTE - 1] == 0;
            addresses.set(address(0));
        }
        costFrom[clocks] = 0;
        for (int clock = clocks - 1; clock >= 0; clock--) {
            costFrom[clock] = Math.min(asByte(clock, closed), asStart(clock, closed));
        }
        int clock = beginsWithAddress ? BYTE : 0;
        int row = 0;
        for (; clock < wanted; clock += BYTE) {
            if (asStart(clock, closed) < asByte(clock, closed)) {
                row = emitRows(row, endRows[clock]);
                emitStart(rows.times[row], rows.states[row]);
                clock++;
            }
        }
        beginsWithAddress = false;
        int sent = emitRows(row, clock >= clocks ? rows.size : endRows[clock - 1] + 1);
        rows.removeFirst(sent);
        int done = Math.min(clock, clocks);
        clocks -= done;
        for (int i = 0; i < clocks; i++) {
            bits[i] = bits[done + i];
            signs[i] = signs[done + i];
            endRows[i] = endRows[done + i] - sent;
        }
    }

    private int asByte(int first, boolean closed) {
        if (first + BYTE > clocks) {
            return closed ? CLOCKS_LEFT_OVER : 0;
        }
        // Where nobody answered the address, an acknowledge tells nothing.
        return (answered ? NO_ACK * bits[first + BYTE - 1] : 0) + costFrom[first + BYTE];
    }

    private int asStart(int clock, boolean closed) {
        if (signs[clock] == 0 || clock + 1 + BYTE > clocks) {
            return IMPOSSIBLE;
        }
        return START - signs[clock] + (addresses.get(address(clock + 1)) ? 0 : NEW_ADDRESS) + asByte(clock + 1, closed);
    }

    private int address(int first) {
        int address = 0;
        for (int clock = first; clock < first + 7; clock++) {
            address = address << 1 | bits[clock];
        }
        return address;
    }

    private int emitRows(int from, int to) {
        for (int row = from; row < to; row++) {
            emit(rows.times[row], rows.states[row]);
        }
        return to;
    }

    /** The edges take no time, which is true to within the sample that hid them. */
    private void emitStart(long time, long state) {
        long others = state & ~ChangeBatch.bothHalves(IDLE);
        emit(time, others | IDLE);
        emit(time, others | SCL);
    }
}
