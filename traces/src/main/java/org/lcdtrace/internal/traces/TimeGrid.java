package org.lcdtrace.internal.traces;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The sample grid that a capture's edges lie on.
 *
 * @param period in picoseconds
 * @param rounding how far printing may have moved an interval off the grid
 */
public record TimeGrid(double period, long rounding) {
    private static final int EDGES = 20_000;
    private static final int MOST_STEPS = 100_000;
    private static final double EVIDENCE_BITS = 8;

    /** In printed units. */
    private static final double FINEST_SEARCHED_PERIOD = 3.5;

    /** Periods, in printed units, that are too fine for the general search: 300, 320 and 400 MHz in nanoseconds. */
    private static final double[] FINE_PERIODS = {10 / 3.0, 3.125, 2.5};

    private static final int EDGES_FOR_FINE_PERIOD = 40;

    /** The leading digits of the usual sample rates whose period is no whole number of nanoseconds. */
    private static final double[] USUAL_RATE_DIGITS = {1.2, 1.5, 1.6, 2.4, 3, 3.2, 4.8, 6, 6.4, 8, 9.6};

    /**
     * The coarsest grid that explains the edges. Too coarse a grid only makes verdicts inconclusive; too fine a one
     * would make them wrong, so doubt is settled toward the coarser.
     */
    public static Optional<TimeGrid> infer(Recording rows) {
        long[] edges = edges(rows);
        long divisor = commonDivisor(edges);
        if (divisor == 0) {
            return Optional.empty();
        }
        long unit = powerOfTenIn(divisor);
        long[] gaps = distinctGaps(edges);
        double period = Math.max(searchedPeriod(gaps, divisor), usualPeriod(edges, gaps[0], divisor));
        return Optional.of(period > 0 ? new TimeGrid(period, unit) : new TimeGrid((double) divisor, 0));
    }

    /** The longest period of any length that the gaps give evidence for, or 0. */
    private static double searchedPeriod(long[] gaps, long divisor) {
        long unit = powerOfTenIn(divisor);
        for (int steps = 1;
                steps <= MOST_STEPS && gaps[0] > steps * Math.max(FINEST_SEARCHED_PERIOD * unit, 1.5 * divisor);
                steps++) {
            double period = fit(gaps, steps, unit);
            if (period > 0) {
                return period;
            }
        }
        return 0;
    }

    /**
     * The longest period that analyzers offer and that printing could have rounded to these edges, or 0. Firmware
     * repeats itself, so its few distinct gaps may be too little evidence for the search.
     */
    private static double usualPeriod(long[] edges, long shortestGap, long divisor) {
        long unit = powerOfTenIn(divisor);
        double longest = 0;
        for (int hertz = 1_000_000; unit <= Times.NANO && hertz <= 100_000_000; hertz *= 10) {
            for (double digits : USUAL_RATE_DIGITS) {
                double period = Times.SECOND / (digits * hertz);
                if (period > Math.max((double) divisor, Math.max(longest, FINEST_SEARCHED_PERIOD * unit))
                        && explains(period, edges, shortestGap, unit)) {
                    longest = period;
                }
            }
        }
        for (double fine : FINE_PERIODS) {
            if (divisor == unit
                    && edges.length >= EDGES_FOR_FINE_PERIOD
                    && explains(fine * unit, edges, shortestGap, unit)) {
                longest = Math.max(longest, fine * unit);
            }
        }
        return longest;
    }

    /** Two edges cannot share a sample, and a period of whole units is printed without rounding. */
    private static boolean explains(double period, long[] edges, long shortestGap, long unit) {
        return shortestGap > period - unit && period % unit != 0 && inPhase(edges, period, unit);
    }

    /** The grid of a stated rate, with the rounding that the edges show against it. */
    public static TimeGrid stated(double hertz, Recording rows) {
        double period = Times.SECOND / hertz;
        long[] edges = edges(rows);
        long divisor = commonDivisor(edges);
        if (divisor % period == 0) {
            return new TimeGrid(period, 0);
        }
        long unit = powerOfTenIn(divisor);
        return new TimeGrid(period, inPhase(edges, period, unit) ? unit : 0);
    }

    /** The first row is left out: a capture need not start on its grid. */
    private static long[] edges(Recording rows) {
        long[] edges = new long[Math.max(0, Math.min(rows.size() - 1, EDGES))];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = rows.time(i + 1);
        }
        return edges;
    }

    private static long commonDivisor(long[] edges) {
        long divisor = 0;
        for (int i = 1; i < edges.length; i++) {
            long gap = edges[i] - edges[i - 1];
            if (divisor == 0 || gap % divisor != 0) {
                divisor = LongMath.gcd(divisor, gap);
            }
        }
        return divisor;
    }

    static long powerOfTenIn(long value) {
        long power = 1;
        while (power < Times.SECOND && value % (power * 10) == 0) {
            power *= 10;
        }
        return power;
    }

    private static long[] distinctGaps(long[] edges) {
        Set<Long> gaps = new HashSet<>();
        for (int i = 1; i < edges.length; i++) {
            gaps.add(edges[i] - edges[i - 1]);
        }
        gaps.remove(0L);
        long[] sorted = new long[gaps.size()];
        int count = 0;
        for (long gap : gaps) {
            sorted[count++] = gap;
        }
        Arrays.sort(sorted);
        return sorted;
    }

    /** Supposes the shortest gap is so many samples, and narrows the period gap by gap. Returns 0 if none is left. */
    private static double fit(long[] gaps, int steps, long unit) {
        double slack = unit * 1.001;
        double low = (gaps[0] - slack) / steps;
        double high = (gaps[0] + slack) / steps;
        double evidence = -Math.log(steps);
        double counted = steps;
        for (long gap : gaps) {
            double fewest = Math.ceil((gap - slack) / high);
            double most = Math.floor((gap + slack) / low);
            if (fewest > most) {
                return 0;
            }
            if (fewest == most) {
                if (most != counted) {
                    evidence += Math.max(0, Math.log(low / (2 * slack + most * (high - low))));
                    counted = most;
                }
                low = Math.max(low, (gap - slack) / most);
                high = Math.min(high, (gap + slack) / most);
            }
        }
        return evidence >= EVIDENCE_BITS * Math.log(2) ? roundestPeriod(low, high) : 0;
    }

    /** Analyzers run at round rates, so the one with the fewest digits is taken. */
    private static double roundestPeriod(double low, double high) {
        BigDecimal rate = BigDecimal.valueOf(2 * Times.SECOND / (low + high));
        for (int digits = 1; digits < 16; digits++) {
            double period = Times.SECOND / rate.round(new MathContext(digits)).doubleValue();
            if (period >= low && period <= high) {
                return period;
            }
        }
        return (low + high) / 2;
    }

    /** Whether all edges are one rounding unit or less apart in their offset from the grid. */
    private static boolean inPhase(long[] edges, double period, long unit) {
        double earliest = 0;
        double latest = 0;
        for (long edge : edges) {
            double offset = Math.IEEEremainder((double) (edge - edges[0]), period);
            earliest = Math.min(earliest, offset);
            latest = Math.max(latest, offset);
        }
        return latest - earliest <= unit * 1.01 + 0.1;
    }
}
