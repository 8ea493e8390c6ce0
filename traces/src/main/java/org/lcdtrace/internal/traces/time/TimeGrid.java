package org.lcdtrace.internal.traces.time;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * The sample grid that a capture's edges lie on.
 *
 * @param period in picoseconds
 * @param rounding how far printing may have moved an interval off the grid
 * @param isSharp whether no slightly finer grid fits too, so that an interval can be counted in whole samples
 */
public record TimeGrid(double period, long rounding, boolean isSharp) {
    private static final int EDGES = 20_000;
    private static final double EVIDENCE_BITS = 8;
    private static final int GAPS_FOR_EVIDENCE = 6;

    /**
     * The coarsest grid that the edges allow. Too coarse a grid only makes verdicts inconclusive, while too fine a one
     * makes them wrong.
     *
     * @param printedStep the last digit that the file prints of a time
     */
    public static Optional<TimeGrid> infer(Recording rows, long printedStep) {
        long[] edges = edges(rows);
        long divisor = commonDivisor(edges);
        if (divisor == 0) {
            return Optional.empty();
        }
        // A converter may have padded the times with zeros. Rounding to nanoseconds is usual; more needs evidence.
        long roundest = powerOfTenIn(divisor);
        long usual = Math.min(roundest, Math.max(printedStep, Times.NANO));
        Optional<TimeGrid> padded = usual == roundest
                ? Optional.empty()
                : rounded(edges, divisor, roundest).filter(grid -> grid.hasEvidence(edges));
        return padded.or(() -> rounded(edges, divisor, usual)).or(() -> Optional.of(exact(divisor)));
    }

    /** A grid that the edges show beyond chance. Only exact multiples count, unless rounding is allowed. */
    public static Optional<TimeGrid> evident(Recording rows, long printedStep, boolean allowsRounding) {
        long[] edges = edges(rows);
        long divisor = commonDivisor(edges);
        if (divisor == 0) {
            return Optional.empty();
        }
        return allowsRounding
                ? infer(rows, printedStep).filter(grid -> grid.multiples(edges) >= GAPS_FOR_EVIDENCE)
                : Optional.of(exact(divisor)).filter(grid -> grid.multiples(edges) >= GAPS_FOR_EVIDENCE);
    }

    private static TimeGrid exact(long period) {
        return new TimeGrid((double) period, 0, true);
    }

    private static Optional<TimeGrid> rounded(long[] edges, long divisor, long unit) {
        PeriodSearch search = new PeriodSearch(edges, unit);
        double period = search.coarsest(Double.MAX_VALUE, (double) divisor);
        if (period <= (double) divisor) {
            return Optional.empty();
        }
        boolean sharp = search.coarsest(period - PeriodSearch.SAME * (double) unit, period - 2.0 * (double) unit) == 0;
        return Optional.of(new TimeGrid(period, unit, sharp));
    }

    /** Each gap of a new length that fits could have missed; each period that the longest tells apart was a try. */
    private boolean hasEvidence(long[] edges) {
        double tries = (double) (edges[edges.length - 1] - edges[0]) / period;
        return (double) multiples(edges) * Math.log(period / (3.0 * (double) rounding)) - Math.log(tries)
                >= EVIDENCE_BITS * Math.log(2);
    }

    /** How many different numbers of samples lie between two edges. */
    private long multiples(long[] edges) {
        return IntStream.range(1, edges.length)
                .mapToLong(i -> Math.round((double) (edges[i] - edges[i - 1]) / period))
                .distinct()
                .count();
    }
    /** The grid of a stated rate, with the rounding that the edges show against it. */
    public static TimeGrid stated(double hertz, Recording rows) {
        double period = Times.SECOND / hertz;
        long[] edges = edges(rows);
        long divisor = commonDivisor(edges);
        if (divisor % period == 0) {
            return new TimeGrid(period, 0, true);
        }
        long unit = powerOfTenIn(divisor);
        return new TimeGrid(period, inPhase(edges, period, unit) ? unit : 0, true);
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

    /** Whether all edges are one rounding unit or less apart in their offset from the grid. */
    static boolean inPhase(long[] edges, double period, long unit) {
        double earliest = 0;
        double latest = 0;
        for (long edge : edges) {
            double offset = Math.IEEEremainder((double) (edge - edges[0]), period);
            earliest = Math.min(earliest, offset);
            latest = Math.max(latest, offset);
        }
        return latest - earliest <= unit * 1.1 + 1;
    }
}
