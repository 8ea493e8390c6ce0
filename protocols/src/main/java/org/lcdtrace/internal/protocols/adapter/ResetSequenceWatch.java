package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.time.Times;

/** Checks the two waits of a reset by instruction, once a third function set in a row shows that it is one. */
public final class ResetSequenceWatch {
    private static final int FUNCTION_SET_8_BITS = 0x3;
    private static final int FUNCTION_SET_4_BITS = 0x2;

    private final Judge judge;
    private final Diagnostics diagnostics;
    private final long[] times = new long[3];
    private int count;

    /** How many 3s came in a row, in whichever phase. Three and a 2 bring the chip into phase from any state. */
    private int threes;

    public ResetSequenceWatch(Judge judge, Diagnostics diagnostics) {
        this.judge = judge;
        this.diagnostics = diagnostics;
    }

    void strobe(Transfer strobe, boolean isLowNibble) {
        if (threes >= times.length && strobe.isCommand() && strobe.value >> 4 == FUNCTION_SET_4_BITS) {
            diagnostics.repaired(Findings.NIBBLE_MISMATCH);
        }
        threes = strobe.isCommand() && strobe.value >> 4 == FUNCTION_SET_8_BITS ? threes + 1 : 0;
        if (!strobe.isCommand() || strobe.value >> 4 != FUNCTION_SET_8_BITS || (count == 0 && isLowNibble)) {
            count = 0;
        } else if (count < times.length) {
            times[count++] = strobe.time;
            if (count == times.length) {
                check(Condition.FIRST, times[0], times[1]);
                check(Condition.SECOND, times[1], times[2]);
            }
        }
    }

    private void check(Condition wait, long from, long to) {
        Limit limit = judge.table().limit(Rule.INIT_WAIT, wait).orElse(null);
        if (limit != null
                && limit.severity() != Severity.OFF
                && judge.resolution().judgeMinimum(to - from, limit.picos()) == Outcome.FAIL) {
            diagnostics.report(
                    Findings.INIT_WAIT,
                    from,
                    to,
                    0,
                    () -> Times.duration((double) (to - from)) + " after the " + Labels.of(wait)
                            + " function set, needs " + Times.duration((double) limit.picos()));
        }
    }
}
