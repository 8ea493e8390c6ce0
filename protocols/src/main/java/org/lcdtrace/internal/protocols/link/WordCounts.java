package org.lcdtrace.internal.protocols.link;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How many clock pulses each of some stretches of a serial bus has. They should make words of 8 or 9 bits.
 *
 * @param spans for each stretch, the samples from its first pulse to its last
 */
record WordCounts(List<Integer> counts, List<Long> spans) {
    private static final int FEWEST_STRETCHES = 4;
    private static final int FEWEST_SHORT = 3;

    /** A few pulses over are spikes, or the clocks around an I2C transaction, rather than a word that lacks most. */
    private static final int MOST_EXTRA = 3;

    /** One pulse lost amid eight makes the others seem up to a sixth further apart; one lost at an end does not. */
    private static final double THINNED = 1.04;

    void add(int count, long span) {
        counts.add(count);
        spans.add(span);
    }

    /** Whether the stretches prove that no pulse is missing. */
    boolean areWhole() {
        return counts.size() >= FEWEST_STRETCHES && (areWhole(Byte.SIZE) || areWhole(Byte.SIZE + 1));
    }

    private boolean areWhole(int wordBits) {
        long whole = counts.stream().filter(count -> count % wordBits == 0).count();
        return 4 * whole >= 3L * counts.size() && shortOf(wordBits).isEmpty();
    }

    /** Whether pulses are missing, in varying numbers. Firmware that cuts a word short does so in one way. */
    boolean fallShort() {
        return fallShort(Byte.SIZE) && fallShort(Byte.SIZE + 1);
    }

    private boolean fallShort(int wordBits) {
        List<Integer> rests = shortOf(wordBits);
        return rests.size() >= FEWEST_SHORT && Set.copyOf(rests).size() > 1;
    }

    /** Whether words lack a few pulses, in varying numbers or although there was time for them. */
    boolean areThinnedOut() {
        return IntStream.of(Byte.SIZE, Byte.SIZE + 1).allMatch(wordBits -> {
            List<Integer> rests =
                    shortOf(wordBits).stream().filter(rest -> rest > MOST_EXTRA).toList();
            return rests.size() >= FEWEST_SHORT
                    && (Set.copyOf(rests).size() > 1
                            || cycle(count -> count % wordBits > MOST_EXTRA)
                                    > THINNED * cycle(count -> count % wordBits == 0));
        });
    }

    /** The mean cycle in some of the stretches, or NaN if there are none. */
    private double cycle(IntPredicate picksCount) {
        return IntStream.range(0, counts.size())
                .filter(i -> picksCount.test(counts.get(i)))
                .mapToDouble(i -> (double) spans.get(i) / (counts.get(i) - 1))
                .average()
                .orElse(Double.NaN);
    }

    /** The bits of the last word, for each stretch in which that lacks some. */
    private List<Integer> shortOf(int wordBits) {
        return counts.stream()
                .filter(count -> count < wordBits || count % wordBits > MOST_EXTRA)
                .map(count -> count % wordBits)
                .toList();
    }
}
