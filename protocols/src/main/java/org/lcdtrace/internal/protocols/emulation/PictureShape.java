package org.lcdtrace.internal.protocols.emulation;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Measures whether a stream of pixels would make a better picture if it were read another way. */
public final class PictureShape {
    /** How the two bytes of each RGB565 pixel lie in the stream. */
    public enum ByteOrder {
        AS_SENT,
        SWAPPED,
        SHIFTED
    }

    /** Text and flat drawings have few colours, and look as smooth in any order. */
    private static final int FEWEST_COLOURS = 24;

    private static final double FAR_SMOOTHER = 2.5;

    /** Measured against the contrast of the whole picture, which a palette of top bits loses when it is swapped. */
    private static final double FAR_SMOOTHER_FOR_ITS_CONTRAST = 1.8;

    /** In a picture, neighbours differ by at most this share of what any two pixels do. */
    private static final double SMOOTH = 0.4;

    /** A swap also repairs most of a shifted stream, so a shift has to do clearly better. */
    private static final double CLEARLY = 0.9;

    private static final int FEWEST_ROWS = 4;
    private static final int MOST_PAIRS = 2048;

    private PictureShape() {}

    /** Takes RGB565 words. */
    public static ByteOrder byteOrder(int[] words) {
        if (IntStream.of(words).distinct().limit(FEWEST_COLOURS).count() < FEWEST_COLOURS) {
            return ByteOrder.AS_SENT;
        }
        int[] swapped = IntStream.of(words)
                .map(word -> Character.reverseBytes((char) word))
                .toArray();
        int[] shifted = IntStream.range(1, words.length)
                .map(i -> (words[i - 1] & 0xFF) << Byte.SIZE | words[i] >> Byte.SIZE)
                .toArray();
        boolean isShift = difference(shifted, 1) < CLEARLY * difference(swapped, 1);
        int[] other = isShift ? shifted : swapped;
        boolean better = difference(words, 1) > FAR_SMOOTHER * difference(other, 1)
                && roughness(other) < SMOOTH
                && roughness(words) > FAR_SMOOTHER_FOR_ITS_CONTRAST * roughness(other);
        return !better ? ByteOrder.AS_SENT : isShift ? ByteOrder.SHIFTED : ByteOrder.SWAPPED;
    }

    /** The width at which the rows of some RGB565 words line up far better than at the given one. Diagonal stripes do so too, so a caller needs a second sign. */
    public static OptionalInt betterWidth(int[] words, int width, int widest) {
        int most = Math.min(widest, words.length / FEWEST_ROWS);
        if (width > words.length / 2) {
            return OptionalInt.empty();
        }
        double[] differences = IntStream.rangeClosed(0, most + 1)
                .mapToDouble(lag -> difference(words, lag))
                .toArray();
        double peak = 0;
        int best = 0;
        for (int lag = 1; lag <= most; lag++) {
            peak = Math.max(peak, differences[lag]);
            // Multiples of a width, or of a pattern's period, line up too. The first dip is kept unless a later one is
            // far deeper.
            boolean dips = FAR_SMOOTHER * differences[lag] < peak
                    && differences[lag] <= differences[lag + 1]
                    && differences[lag] < differences[lag - 1];
            if (dips && (best == 0 || differences[lag] * (2 * lag < 3 * best ? 1 : FAR_SMOOTHER) < differences[best])) {
                best = lag;
            }
        }
        return best > 0
                        && best % width != 0
                        && difference(words, width) * CLEARLY > differences[best] * FAR_SMOOTHER_FOR_ITS_CONTRAST
                ? OptionalInt.of(best)
                : OptionalInt.empty();
    }

    /** How much neighbours differ, as a share of how much pixels that lie far apart do. */
    private static double roughness(int[] words) {
        double contrast = IntStream.of(2, 3, 5, 7)
                .mapToDouble(part -> difference(words, words.length / part + part))
                .max()
                .orElseThrow();
        return difference(words, 1) / contrast;
    }

    /** The mean difference of pixels that lie so far apart in the stream, in steps of green. */
    private static double difference(int[] words, int lag) {
        int stride = (words.length / MOST_PAIRS) | 1;
        long sum = 0;
        int pairs = 0;
        for (int i = lag; i < words.length; i += stride) {
            int a = words[i];
            int b = words[i - lag];
            sum += 2L * Math.abs((a >> 11) - (b >> 11))
                    + Math.abs((a >> 5 & 0x3F) - (b >> 5 & 0x3F))
                    + 2L * Math.abs((a & 0x1F) - (b & 0x1F));
            pairs++;
        }
        return (double) sum / Math.max(1, pairs);
    }
}
