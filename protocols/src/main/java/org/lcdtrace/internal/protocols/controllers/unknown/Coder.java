package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Arrays;

/**
 * Counts the bits that an adaptive coder would need for a picture. Each dot is "as west", "as north" or "other", in the context of
 * its neighbours. The better neighbours agree, the fewer bits.
 */
final class Coder {
    private static final double FIRST_COUNT = 0.4;
    private static final double BUSY_BITS_PER_DOT = 0.25;
    private static final double LN_2 = Math.log(2);
    private final Dots dots;
    private final int background;
    private final int[] outcomes = new int[64 * 3];
    /** Histograms of the other dots: their values, their XOR with west, and their distance from a prediction. */
    private final int[][] others;

    private final boolean manyLevels;

    private Coder(Dots dots, int bits) {
        this.dots = dots;
        background = dots.background();
        manyLevels = bits > 1 && dots.hasThreeLevels();
        others = new int[manyLevels ? 3 : 0][bits < Byte.SIZE ? 256 : 1 << 14];
    }
    /** The bits for each dot, where a dot's level takes so many when sent as it is. */
    static double bitsPerDot(Dots dots, int bits) {
        Coder coder = new Coder(dots, bits);
        // The first rows of a band have no true neighbours above.
        int skipped = dots.bandHeight == dots.height ? 0 : dots.bandHeight - Dots.JUDGED_ROWS;
        int count = 0;
        for (int y = 0; y < dots.height; y++) {
            if (y % dots.bandHeight >= skipped) {
                coder.countRow(y);
                count += dots.width;
            }
        }
        double cost = adaptive(coder.outcomes, 3)
                + Arrays.stream(coder.others)
                        .mapToDouble(histogram -> entropy(histogram, bits))
                        .min()
                        .orElse(0);
        if (!coder.manyLevels && cost > BUSY_BITS_PER_DOT * count) {
            cost = Math.min(cost, coder.dithered(skipped));
        }
        return cost / count;
    }

    private void countRow(int y) {
        int[] levels = dots.levels;
        int width = dots.width;
        int start = y * width;
        int west = background;
        int farWest = background;
        int northWest = background;
        int north = y > 0 ? levels[start - width] : background;
        for (int at = start, end = start + width; at < end; at++) {
            int northEast = (y > 0 && at + 1 < end) ? levels[at - width + 1] : background;
            int farNorth = y > 1 ? levels[at - 2 * width] : background;
            int level = levels[at];
            int context = (west == north ? 1 : 0)
                    | (north == northWest ? 2 : 0)
                    | (north == northEast ? 4 : 0)
                    | (west == farWest ? 8 : 0)
                    | (north == farNorth ? 16 : 0)
                    | (west == background ? 32 : 0);
            int outcome = level == west ? 0 : (level == north ? 1 : 2);
            outcomes[context * 3 + outcome]++;
            if (outcome == 2 && manyLevels) {
                countOther(level, west, north, northWest);
            }
            farWest = west;
            west = level;
            northWest = north;
            north = northEast;
        }
    }

    private void countOther(int level, int west, int north, int northWest) {
        int residual = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int w = (west >> shift) & 0xFF;
            int n = (north >> shift) & 0xFF;
            int median = Math.max(Math.min(w, n), Math.min(Math.max(w, n), w + n - ((northWest >> shift) & 0xFF)));
            residual |= (((level >> shift) - median) & 0xFF) << shift;
        }
        tally(others[0], level);
        tally(others[1], level ^ west);
        tally(others[2], residual);
    }

    private static void tally(int[] histogram, int symbol) {
        histogram[histogram.length == 256 ? symbol : (symbol * 0x9E3779B1) >>> 18]++;
    }
    /** Dither follows the brightness of a wider patch: the context is the four nearest dots and the count of the next eight. */
    private double dithered(int skipped) {
        int[] counts = new int[16 * 9 * 2];
        for (int y = 0; y < dots.height; y++) {
            if (y % dots.bandHeight >= skipped) {
                countDitheredRow(y, counts);
            }
        }
        return adaptive(counts, 2);
    }

    private void countDitheredRow(int y, int[] counts) {
        int row = 0;
        int above = (ink(0, y - 1) << 1) | ink(1, y - 1);
        int farAbove = (ink(0, y - 2) << 1) | ink(1, y - 2);
        for (int x = 0; x < dots.width; x++) {
            above = (above << 1) | ink(x + 2, y - 1);
            farAbove = (farAbove << 1) | ink(x + 2, y - 2);
            int far = Integer.bitCount((farAbove & 31) | ((above & 17) << 5) | ((row & 2) << 10));
            int dot = ink(x, y);
            counts[(far * 16 + ((above & 14) | (row & 1))) * 2 + dot]++;
            row = (row << 1) | dot;
        }
    }

    private int ink(int x, int y) {
        return (y >= 0 && x < dots.width && dots.levels[y * dots.width + x] != background) ? 1 : 0;
    }
    /** What adaptive counts cost does not depend on the order of the symbols, so the totals are enough. */
    private static double adaptive(int[] counts, int symbols) {
        double cost = 0;
        for (int context = 0; context < counts.length; context += symbols) {
            int total = 0;
            for (int i = 0; i < symbols; i++) {
                total += counts[context + i];
                cost -= logRising(FIRST_COUNT, counts[context + i]);
            }
            cost += logRising(FIRST_COUNT * symbols, total);
        }
        return cost / LN_2;
    }
    /** The logarithm of from (from + 1) (from + 2) and so on, by Stirling's series after the first factors. */
    private static double logRising(double from, int factors) {
        int exact = Math.min(factors, 4);
        double product = 1;
        for (int i = 0; i < exact; i++) {
            product *= from + i;
        }
        return factors == 0 ? 0 : Math.log(product) + stirling(from + factors) - stirling(from + exact);
    }

    private static double stirling(double x) {
        return (x - 0.5) * Math.log(x) - x + 1 / (12 * x);
    }

    private static double entropy(int[] histogram, int bitsPerSymbol) {
        double total = 0;
        double cost = 0;
        for (int count : histogram) {
            if (count > 0) {
                total += count;
                cost += bitsPerSymbol - (count == 1 ? 0 : count * Math.log(count) / LN_2);
            }
        }
        return total == 0 ? 0 : cost + total * Math.log(total) / LN_2;
    }
}
