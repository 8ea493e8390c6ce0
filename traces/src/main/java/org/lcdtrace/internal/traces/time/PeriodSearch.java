package org.lcdtrace.internal.traces.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the longest period of which the distances between edges are all whole multiples, give or take the rounding of
 * their times. The true sample period always is one, so the result is never finer than it.
 */
final class PeriodSearch {
    /** In printed units. Below 2 every period fits, and just above it nearly every one. */
    private static final double FINEST = 2.4;

    /** Periods that differ by no more than this share of a printed unit count as the same. */
    static final double SAME = 0.25;

    private static final int MOST_GAPS = 1500;
    private static final int SPANS = 500;
    private static final int MOST_STEPS = 3_000_000;

    private final long[] edges;
    private final long[] distances;
    private final double unit;
    private final double slack;
    private int steps;
    private double low;
    private double high;

    PeriodSearch(long[] edges, long unit) {
        this.edges = edges;
        this.unit = (double) unit;
        // Halves may round either way, and every time was rounded once more, to a picosecond.
        slack = this.unit * 1.001 + (unit < Times.NANO ? 1 : 0);
        distances = distances(edges);
    }

    /** The gaps between neighbours, and spans of many edges, over which a wrong period's error adds up. */
    private static long[] distances(long[] edges) {
        Set<Long> found = new HashSet<>();
        for (int i = 1; i < edges.length && found.size() < MOST_GAPS; i++) {
            found.add(edges[i] - edges[i - 1]);
        }
        for (int i = 2; i < edges.length; i += 1 + i * 8 / SPANS) {
            found.add(edges[i] - edges[0]);
            found.add(edges[i] - edges[i / 2]);
            found.add(edges[i] - edges[i - 2]);
        }
        found.remove(0L);
        long[] sorted = new long[found.size()];
        int count = 0;
        for (long distance : found) {
            sorted[count++] = distance;
        }
        Arrays.sort(sorted);
        return sorted;
    }

    /** The longest period between the bounds, or 0.  */
    double coarsest(double below, double above) {
        steps = 0;
        double floor = Math.max(above, FINEST * unit);
        return fits(0, floor, Math.min(below, (double) distances[0] + slack)) ? roundest(above) : 0;
    }

    /** Narrows a range of periods distance by distance, trying the fewest samples first. */
    private boolean fits(int first, double from, double to) {
        double least = from;
        double most = to;
        // A search that takes too long ends on what is left, which errs toward the coarser.
        for (int i = first; i < distances.length && least <= most && steps++ < MOST_STEPS; i++) {
            double shortest = (double) distances[i] - slack;
            double longest = (double) distances[i] + slack;
            long samples = Math.max(1, (long) Math.ceil(shortest / most));
            for (; (double) (samples + 1) * least <= longest; samples++) {
                if (fits(
                        i + 1,
                        Math.max(least, shortest / (double) samples),
                        Math.min(most, longest / (double) samples))) {
                    return true;
                }
            }
            least = Math.max(least, shortest / (double) samples);
            most = Math.min(most, longest / (double) samples);
        }
        low = least;
        high = most;
        return least <= most
                && (steps >= MOST_STEPS || !isBorderline() || TimeGrid.inPhase(edges, (low + high) / 2, (long) unit));
    }

    /** Whether distances lie a whole unit off on both sides. That is rare, unless the period is so short that all do. */
    private boolean isBorderline() {
        return (high - low) * (double) distances[distances.length - 1] / low < 0.1 * unit;
    }

    /** Analyzers run at round rates, so of the periods that fit and count as the same, the one with the fewest digits is taken. */
    private double roundest(double floor) {
        double found = (low + high) / 2;
        if (found - floor <= SAME * unit && fits(0, floor, floor)) {
            return floor;
        }
        BigDecimal rate = BigDecimal.valueOf(Times.SECOND / found);
        for (int digits = 1; digits < 16; digits++) {
            double period = Times.SECOND / rate.round(new MathContext(digits)).doubleValue();
            if (Math.abs(period - found) <= SAME * unit && fits(0, period, period)) {
                return period;
            }
        }
        return found;
    }
}
