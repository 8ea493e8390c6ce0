package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Each {@link Bench} also holds the repainted glass, and that of a copy, against a fresh drawing. */
class GuessedChipTest {
    private static final String PAGES = Samples.runs("B%x", 6, 64, Samples::column);

    private static Bench bench(String script) {
        return new Bench("unknown-64x48", script);
    }

    @Test
    void drawsPagesAndSaysHowToGetThemAgain() {
        Controller chip = bench(PAGES).emulator;
        assertThat(Samples.dots(64, 48, chip.picture()::dot).levels)
                .isEqualTo(Samples.dots(64, 48, Samples::rings).levels);
        assertThat(chip.assumptions()).singleElement().asString().contains("--module unknown-64x48 --packing pages1");
    }

    @Test
    void drawsAColourWindowAndThenASmallUpdate() {
        // The rings are red and blue, and fade into green downwards.
        IntBinaryOperator byteAt =
                (at, y) -> ((Samples.rings(at / 2, y) == 1 ? 0xF800 : 0x001F) | y << 5) >> (at % 2 == 0 ? 8 : 0);
        String frame = "15 d0 d3F 75 d0 d2F 5C " + Samples.runs("", 48, 128, byteAt);
        String expected = "0000FF 00FF00 0000FF";
        assertThat(bench(frame + "15 d1 d1 75 d0 d0 5C d07 dE0").colours(0, 0, expected))
                .isEqualToIgnoringCase(expected);
    }

    @ParameterizedTest
    @CsvSource({"dFF, 1", "r00 s00 dFF, 1", "AF dFF, 0", "RST dFF, 0", "?? dFF, 0"})
    void aRunGoesOnPastReadsButNotPastACommandOrAReset(String rest, int dot) {
        // The rings are dark at their centre, which is column 27 of page 1.
        assertThat(bench(PAGES + "B1 d0*27 " + rest).emulator.picture().dot(27, 13))
                .isEqualTo(dot);
    }

    @Test
    void aCopyKeepsItsDotsUnknownWhileTheOriginalIsDrawn() {
        Traffic traffic = Bench.parse(PAGES);
        Controller chip =
                Guess.of(traffic, new PictureOptions(0, 0, null, true)).newController();
        Controller copy = chip.copy();
        for (int i = 0; i <= 10; i++) {
            chip.execute(traffic.get(i, new Instruction()), Diagnostics.NONE);
        }
        assertThat(chip.picture().count(Picture.UNKNOWN)).isEqualTo(64 * 48 - 10 * 8);
        assertThat(copy.picture().count(Picture.UNKNOWN)).isEqualTo(64 * 48);
    }

    @ParameterizedTest
    @CsvSource({"4, 768, true", "4, 768, false", "100, 6, true", "60, 48, false"})
    void aSensorsSamplesAreNoPicture(int runs, int length, boolean hasClasses) {
        // Three axes of 16 bits each rest at a value of their own, with noise in the lowest bits.
        int[] resting = {0x01, 0x20, 0xFE, 0x90, 0x40, 0x10};
        Random random = new Random(1);
        String script = Samples.runs("74", runs, length, (at, run) -> resting[at % 6] + at % 2 * random.nextInt(8));
        Guess guess = Guess.of(Bench.parse(script), new PictureOptions(0, 0, null, hasClasses));
        assertThat(guess.looksLikeADisplay()).isFalse();
        assertThat(guess.newController().hasPicture()).isFalse();
    }
}
