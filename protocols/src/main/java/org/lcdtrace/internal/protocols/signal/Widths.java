package org.lcdtrace.internal.protocols.signal;

import java.util.Arrays;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** Measures the pulses of one pin. */
public final class Widths {
    private static final int FEWEST = 9;

    private Widths() {}

    /**
     * How long a pin usually stays at a level, which is 0 or its mask; or Long.MAX_VALUE if it hardly moves. This is
     * above the median, so that spikes and the pieces that they leave do not count. An undriven line is high.
     */
    public static long usual(Recording rows, int pin, int level, int mostRows) {
        long[] widths = new long[Math.min(rows.size(), mostRows)];
        int count = 0;
        int edge = 0;
        for (int row = 1; row < widths.length; row++) {
            int before = level(rows.state(row - 1), pin);
            if (before != level(rows.state(row), pin)) {
                if (edge > 0 && before == level) {
                    widths[count++] = rows.time(row) - rows.time(edge);
                }
                edge = row;
            }
        }
        Arrays.sort(widths, 0, count);
        return count < FEWEST ? Long.MAX_VALUE : widths[count * 7 / 10];
    }

    private static int level(long state, int pin) {
        return (ChangeBatch.levels(state) | ChangeBatch.unknown(state)) & pin;
    }
}
