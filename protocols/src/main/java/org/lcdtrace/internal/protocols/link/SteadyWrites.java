package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/**
 * A short cut through a run of writes in which only the strobe and the data move, and no interval is worth a look.
 * Most of a long capture is such runs. It takes whole cycles, from one latching edge to the next, and leaves the first
 * that is any different to the link.
 */
final class SteadyWrites {

    private static final long NOT_YET = Long.MAX_VALUE;

    /** The pins that make a write's strobe, and what judges its shape. */
    record Strobe(int pins, Gauge width, Gauge idle, Gauge cycle, PulseWatch pulses) {}

    /** What judges the pins around the strobe. */
    record Around(
            Gauge addressSetup,
            Gauge addressHold,
            Gauge dataSetup,
            Gauge dataHold,
            @Nullable SelectTimer select) {}

    private final Around around;
    private final long fixedHigh;
    private final Transfer transfer;
    private final TransferSink sink;
    private final WriteRun run = new WriteRun();

    /** The row that latched the last write that was found. */
    private int lastLatchRow;

    /** When the select fell for the last write that was found. */
    private long lastSelected;

    SteadyWrites(Around around, long fixedHigh, Transfer transfer, TransferSink sink) {
        this.around = around;
        this.fixedHigh = fixedHigh;
        this.transfer = transfer;
        this.sink = sink;
    }

    /**
     * Delivers the writes that follow the transfer, which a row has just latched. They differ from it only in their
     * times and values. Returns the row that latched the last.
     */
    int take(ChangeBatch batch, int latchRow, Strobe strobe, int dataPins, long dataAt) {
        SelectTimer select = around.select;
        if (select != null && select.judgesHold() && (batch.states[latchRow] & SelectTimer.PIN) != 0) {
            return latchRow;
        }
        // Where one strobe was too short, the next most likely is too, and looking costs as much as judging it.
        if (transfer.latch - transfer.start < strobe.width.uneventful()) {
            return latchRow;
        }
        int writes = find(batch, latchRow, strobe, dataPins, dataAt);
        if (writes == 0) {
            return latchRow;
        }
        run.size = writes;
        sink.acceptRun(transfer, run);
        run.load(writes - 1, transfer);
        count(strobe, writes);
        if (select != null) {
            select.skipped(writes, lastSelected, transfer.latch);
        }
        return lastLatchRow;
    }

    /** It calls nothing, so that its state stays in registers. */
    private int find(ChangeBatch batch, int latchRow, Strobe strobe, int dataPins, long dataAt) {
        long[] times = batch.times;
        long[] states = batch.states;
        long leastWidth = Math.max(strobe.width.uneventful(), strobe.pulses.uneventful());
        long leastIdle = Math.max(strobe.idle.uneventful(), strobe.pulses.uneventful());
        // Some datasheets draw the cycle between starts and some between ends, so both must do.
        long leastStartToStart = strobe.cycle.uneventful();
        long leastHold = around.dataHold.uneventful();
        SelectTimer select = around.select;
        long selectPin = select == null ? 0 : SelectTimer.PIN;
        long leastSelectSetup = select == null ? Long.MIN_VALUE : select.writeSetup.uneventful();
        long leastSelectHold = select == null ? Long.MIN_VALUE : select.writeHold.uneventful();
        boolean holdsSelect = select != null && select.judgesHold();
        long selected = select == null ? 0 : select.selectedAt;
        long leastEndToEnd = Math.max(
                Math.max(leastStartToStart, leastSelectHold), Math.max(leastHold, around.addressHold.uneventful()));
        long leastSetup = around.dataSetup.uneventful();
        long data = dataPins & ~fixedHigh;
        long strobePins = strobe.pins & ~fixedHigh;
        long others = ~(data | strobePins);
        long activeLevels = states[latchRow - 1] & strobePins;
        long lastStart = transfer.start;
        long lastEnd = transfer.latch;
        long start = NOT_YET;
        long settled = dataAt;
        int writes = 0;
        // A write takes two rows or more.
        for (int row = latchRow + 1, size = Math.min(batch.size, row + 2 * WriteRun.LONGEST); row < size; row++) {
            long time = times[row];
            long changed = states[row] ^ states[row - 1];
            if ((changed & others) != 0) {
                break;
            }
            if ((changed & data) != 0) {
                if (time - lastEnd < leastHold) {
                    break;
                }
                settled = time;
            }
            if ((changed & selectPin) != 0) {
                if ((states[row] & selectPin) == 0) {
                    selected = time;
                } else if (holdsSelect && (start != NOT_YET || time - lastEnd < leastSelectHold)) {
                    break;
                }
            }
            if ((states[row] & strobePins) == activeLevels) {
                start = start == NOT_YET ? time : start;
            } else if (start != NOT_YET) {
                if (time == settled
                        || time - settled < leastSetup
                        || time - selected < leastSelectSetup
                        || time - start < leastWidth
                        || start - lastEnd < leastIdle
                        || start - lastStart < leastStartToStart
                        || time - lastEnd < leastEndToEnd) {
                    break;
                }
                run.starts[writes] = start;
                run.latches[writes] = time;
                run.values[writes++] = (int) (states[row] | fixedHigh) & dataPins;
                lastLatchRow = row;
                lastSelected = selected;
                lastStart = start;
                lastEnd = time;
                start = NOT_YET;
            }
        }
        return writes;
    }

    private void count(Strobe strobe, int writes) {
        strobe.width.countUneventful(writes);
        strobe.idle.countUneventful(writes);
        strobe.cycle.countUneventful(writes);
        around.addressSetup.countUneventful(writes);
        around.addressHold.countUneventful(writes);
        around.dataSetup.countUneventful(writes);
        around.dataHold.countUneventful(writes);
    }
}
