package org.lcdtrace.internal.protocols.panels.paper;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;

/** Judges the two waits that e-paper sheets give as times: after a soft reset, and from a refresh to a status read. */
final class PaperWaits {
    private static final long NEVER = Long.MIN_VALUE;

    private final boolean seesBusy;
    private final Gauge afterSoftReset;
    private final Gauge beforeStatus;
    private long softResetAt = NEVER;
    private long refreshAt = NEVER;

    /** Where BUSY is probed, it shows how long a soft reset really takes. */
    PaperWaits(Judge judge, boolean seesBusy) {
        this.seesBusy = seesBusy;
        afterSoftReset = seesBusy ? judge.unused(Rule.BUSY) : judge.gaugeOnly(Rule.BUSY, Condition.SOFT_RESET);
        beforeStatus = judge.gaugeOnly(Rule.BUSY, Condition.REFRESH_TO_STATUS);
    }

    /** Takes since when BUSY has been active, which is before all time if it is not. */
    void executed(Instruction instruction, long busySince) {
        if (instruction.reset || instruction.ready) {
            softResetAt = NEVER;
            refreshAt = NEVER;
        }
        if (instruction.isCommand() && instruction.operation instanceof CommandRow row) {
            if (softResetAt != NEVER && !row.does(Action.WHILE_BUSY)) {
                afterSoftReset.measure(softResetAt, instruction.latch, 0);
                softResetAt = NEVER;
            }
            if (refreshAt != NEVER && row.readsStatus()) {
                judgeStatus(Math.max(refreshAt, busySince), instruction.latch);
            }
            softResetAt = row.resets() ? instruction.time : softResetAt;
        }
        refreshAt = instruction.refreshes ? instruction.time : refreshAt;
    }

    /** The wait runs from BUSY's edge. That comes some time after the command, so without it a wait can only fail. */
    private void judgeStatus(long from, long to) {
        if (seesBusy || beforeStatus.fails(from, to)) {
            beforeStatus.measure(from, to, 0);
        }
        refreshAt = NEVER;
    }
}
