package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoderTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aBlankOfEitherLevelCostsOnlyTheLearningOfOneContext(int level) {
        // Three counts start at 0.4, so after n like dots the next has a chance of (n + 0.4) / (n + 1.2).
        double bits = IntStream.range(0, 256)
                .mapToDouble(n -> Math.log((n + 1.2) / (n + 0.4)) / Math.log(2))
                .sum();
        assertThat(256 * Coder.bitsPerDot(Samples.dots(16, 16, (x, y) -> level), 1))
                .isCloseTo(bits, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void noiseCostsALittleMoreThanItsOwnBits(int bits) {
        Random random = new Random(bits);
        assertThat(Coder.bitsPerDot(Samples.dots(128, 128, (x, y) -> random.nextInt(1 << bits)), bits))
                .isBetween(0.99 * bits, 1.25 * bits);
    }

    @Test
    void aPictureCostsLessAtItsOwnWidth() {
        Dots right = Samples.dots(96, 64, Samples::rings);
        assertThat(Coder.bitsPerDot(right, 1)).isLessThan(Coder.bitsPerDot(new Dots(64, 96, 96, right.levels), 1));
    }
}
