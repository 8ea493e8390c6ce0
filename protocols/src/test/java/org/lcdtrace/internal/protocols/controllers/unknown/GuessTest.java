package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

class GuessTest {
    private static Traffic pages(IntBinaryOperator byteAt) {
        Traffic traffic = new Traffic(Integer.MAX_VALUE);
        Transfer transfer = new Transfer();
        for (int page = 0; page < 8; page++) {
            for (int x = -1; x < 96; x++) {
                transfer.data = x >= 0;
                transfer.value = x < 0 ? 0x60 + page : byteAt.applyAsInt(x, page);
                traffic.accept(transfer);
            }
        }
        return traffic;
    }

    private static int disc(int x, int page) {
        return IntStream.range(0, 8)
                .map(bit -> Math.hypot(x - 40, page * 8 + bit - 30) < 25 ? 1 << bit : 0)
                .sum();
    }

    @Test
    void drawsPagesAndBlamesTheirBytes() {
        Traffic traffic = pages(GuessTest::disc);
        Controller chip =
                Guess.of(traffic, new PictureOptions(0, 0, null, true)).newController();
        Picture kept = chip.picture();
        Instruction instruction = new Instruction();
        for (int i = 0; i < traffic.size(); i++) {
            instruction.number = i + 1;
            chip.execute(traffic.get(i, instruction), Diagnostics.NONE);
            chip.update(kept, instruction);
        }
        assertThat(kept.dotRows()).hasSize(64).isEqualTo(chip.copy().picture().dotRows());
        assertThat(kept.dot(40, 30)).isEqualTo(Picture.ON);
        assertThat(kept.writer(40, 30)).isEqualTo(3 * 97 + 42);
    }

    @Test
    void noiseIsNoPictureButABlankIsADisplay() {
        Random random = new Random(1);
        PictureOptions open = new PictureOptions(0, 0, null, true);
        assertThat(Guess.of(pages((x, page) -> random.nextInt(256)), open).looksLikeADisplay())
                .isFalse();
        Guess blank = Guess.of(pages((x, page) -> 0), open);
        assertThat(blank.looksLikeADisplay()).isTrue();
        assertThat(blank.isPicture()).isFalse();
    }
}
