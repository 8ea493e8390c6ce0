package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikenessTest {
    private static Likeness of(IntBinaryOperator level) {
        return Likeness.of(
                Samples.dots(64, 32, level), NamedPacking.parse("rows1").packing());
    }

    @Test
    void neighboursCorrelateByTheirLikePairsLessTheirUnlikeOnes() {
        // A row of squares of 4 has 48 like pairs and 15 unlike, and a column 24 and 7. All blocks are unlike.
        Likeness board = of((x, y) -> (x / 4 + y / 4) % 2);
        assertThat(board.dots().across()).isCloseTo(33 / 64.0, within(1e-9));
        assertThat(board.dots().down()).isCloseTo(17 / 32.0, within(1e-9));
        assertThat(board.innerDots().across()).isCloseTo(17 / 32.0, within(1e-9));
        assertThat(board.blocks().across()).isCloseTo(-15 / 16.0, within(1e-9));
        assertThat(board.distinctRows()).isEqualTo(2);
        assertThat(board.hasStructure()).isFalse();
    }

    @Test
    void stripesDoNotCorrelate() {
        assertThat(of((x, y) -> x / 8 % 2).dots()).isEqualTo(new Likeness.Correlation(0, 0));
        assertThat(of((x, y) -> y / 8 % 2).dots()).isEqualTo(new Likeness.Correlation(0, 0));
    }

    @Test
    void ringsHaveStructureAndNoiseHasNone() {
        Random random = new Random(1);
        assertThat(of(Samples::rings).hasStructure()).isTrue();
        assertThat(of((x, y) -> random.nextInt(2)).hasStructure()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.5, true", "0.19, 0.5, false", "0.5, 0.19, false", "0.25, 0.9, false"})
    void aCorrelationMustBeStrongAndEvenBothWays(double across, double down, boolean reaches) {
        assertThat(new Likeness.Correlation(across, down).reaches(0.2)).isEqualTo(reaches);
    }
}
