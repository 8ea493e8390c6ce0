package org.lcdtrace.internal.traces.time;

import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.Decimals;

/** Finds the marks that a spreadsheet leaves on times when it saves them with fewer digits. */
public final class RoundedTimes {
    private static final int DECADES = 19;
    private static final int ROWS_FOR_A_DECADE = 8;
    private static final int FEWEST_DIGITS = 3;

    private RoundedTimes() {}

    /** The step that times were rounded to, or 0 where nothing shows that they were. */
    public static long step(Recording rows) {
        long[] steps = new long[DECADES];
        int[] counts = new int[DECADES];
        boolean[] collided = new boolean[DECADES];
        int decade = 0;
        for (int row = 1; row < rows.size(); row++) {
            long time = Math.abs(rows.time(row));
            while (decade < DECADES - 1 && time >= Decimals.powerOfTen(decade + 1)) {
                decade++;
            }
            while (decade > 0 && time < Decimals.powerOfTen(decade)) {
                decade--;
            }
            if (steps[decade] == 0 || time % steps[decade] != 0) {
                steps[decade] = TimeGrid.powerOfTenIn(time);
            }
            counts[decade]++;
            collided[decade] |= rows.time(row) == rows.time(row - 1) && time > 0;
        }
        return Math.max(collisionStep(steps, collided), digitLimitStep(steps, counts));
    }

    /** An analyzer never gives two states one time. */
    private static long collisionStep(long[] steps, boolean[] collided) {
        long step = 0;
        for (int decade = 0; decade < DECADES; decade++) {
            if (collided[decade]) {
                step = Math.max(step, steps[decade]);
            }
        }
        return step;
    }

    /** With a fixed number of significant digits, later times are coarser than earlier ones. */
    private static long digitLimitStep(long[] steps, int[] counts) {
        int top = DECADES - 1;
        while (top > 0 && counts[top] < ROWS_FOR_A_DECADE) {
            top--;
        }
        int digits = digits(top, steps[top]);
        boolean finerBefore = false;
        for (int decade = 0; decade < top; decade++) {
            if (counts[decade] > 0 && digits(decade, steps[decade]) > digits) {
                return 0;
            }
            finerBefore |= counts[decade] > 0 && steps[decade] < steps[top];
        }
        return finerBefore && digits >= FEWEST_DIGITS ? steps[top] : 0;
    }

    private static int digits(int decade, long step) {
        return decade + 1 - (int) Math.round(Math.log10((double) Math.max(1, step)));
    }
}
