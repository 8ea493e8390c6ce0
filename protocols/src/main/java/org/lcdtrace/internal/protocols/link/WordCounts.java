package org.lcdtrace.internal.protocols.link;

import java.util.List;
import java.util.Set;

/** How many clock pulses each of some stretches of a serial bus has. They should make words of 8 or 9 bits. */
record WordCounts(List<Integer> counts) {
    private static final int FEWEST_STRETCHES = 4;
    private static final int FEWEST_SHORT = 3;

    /** A few pulses over are spikes, or the clocks around an I2C transaction, rather than a word that lacks most. */
    private static final int MOST_EXTRA = 3;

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

    /** The bits of the last word, for each stretch in which that lacks some. */
    private List<Integer> shortOf(int wordBits) {
        return counts.stream()
                .filter(count -> count < wordBits || count % wordBits > MOST_EXTRA)
                .map(count -> count % wordBits)
                .toList();
    }
}
