package org.lcdtrace.internal.timing;

/**
 * How well a capture knows its edges, and so what a measurement proves.
 *
 * @param period the sample period in picoseconds; 0 for exact times
 * @param rounding how far printing may have moved an interval off the sample grid
 * @param isSharp whether the period is known well enough to count a short interval in whole samples
 * @param origin where the figure comes from, in words
 */
public record Resolution(double period, long rounding, boolean isSharp, String origin) {
    public static final Resolution EXACT = new Resolution(0, 0, "exact times");

    private static final double EPSILON = 1e-9;

    /** An inferred period is not known well enough to count a long interval in it. */
    private static final int MOST_SNAPPED_SAMPLES = 32;

    public Resolution(double period, long rounding, String origin) {
        this(period, rounding, true, origin);
    }

    public boolean isExact() {
        return period == 0;
    }

    /** The shortest measurement that proves a minimum was met. */
    public long passesFrom(long minimum) {
        if (snapsToGrid(minimum)) {
            return (long) Math.floor((Math.ceil((double) minimum / period - EPSILON) + 1) * period) - rounding;
        }
        return minimum + (long) Math.ceil(period) + rounding;
    }

    /** The longest measurement that proves a minimum was missed. */
    public long failsUpTo(long minimum) {
        long longest = snapsToGrid(minimum)
                ? (long) Math.ceil((Math.floor((double) minimum / period + EPSILON) - 1) * period) + rounding
                : minimum - (long) Math.ceil(period) - rounding;
        return Math.min(minimum - 1, longest);
    }

    /**
     * How much longer an interval must become for a capture like this one to prove a minimum. It may be up to a sample
     * shorter than it was measured, and the next capture may measure it up to a sample shorter than it is.
     */
    public long extensionToPass(long measured, long minimum) {
        if (isExact()) {
            return minimum - measured;
        }
        double samples = Math.ceil((double) (passesFrom(minimum) + rounding) / period - EPSILON);
        return (long) Math.ceil((samples + 1) * period) + rounding - measured;
    }

    /** A rounded interval is judged as the whole number of samples that it stands for. */
    private boolean snapsToGrid(long limit) {
        return isSharp
                && rounding > 0
                && 2.0 * (double) rounding < period
                && (double) Math.abs(limit) < MOST_SNAPPED_SAMPLES * period;
    }

    public Outcome judgeMinimum(long measured, long minimum) {
        if (measured >= passesFrom(minimum)) {
            return Outcome.PASS;
        }
        return measured <= failsUpTo(minimum) ? Outcome.FAIL : Outcome.INCONCLUSIVE;
    }
}
