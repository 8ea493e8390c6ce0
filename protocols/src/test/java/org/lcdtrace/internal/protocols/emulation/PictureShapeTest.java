package org.lcdtrace.internal.protocols.emulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.synth.ColourDriver;

class PictureShapeTest {
    private static final int[] PHOTO = ColourDriver.photo(60, 40);

    private static int[] drawn(int width, IntBinaryOperator colour) {
        return IntStream.range(0, width * 40)
                .map(i -> colour.applyAsInt(i % width, i / width) & 0xFFFF)
                .toArray();
    }

    @Test
    void swappedAndShiftedBytesAreToldApart() {
        assertThat(PictureShape.byteOrder(IntStream.of(PHOTO)
                        .map(word -> Character.reverseBytes((char) word))
                        .toArray()))
                .isEqualTo(PictureShape.ByteOrder.SWAPPED);
        assertThat(PictureShape.byteOrder(IntStream.range(1, PHOTO.length)
                        .map(i -> (PHOTO[i - 1] & 0xFF) << 8 | PHOTO[i] >> 8)
                        .toArray()))
                .isEqualTo(PictureShape.ByteOrder.SHIFTED);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 58, 64, 90})
    void rowsLineUpAtThePicturesWidth(int window) {
        assertThat(PictureShape.betterWidth(PHOTO, window, 320)).hasValue(60);
    }

    @Test
    void soundPicturesAreLeftAlone() {
        Random random = new Random(1);
        List<IntBinaryOperator> pictures = List.of(
                (x, y) -> PHOTO[y * 60 + x],
                (x, y) -> PHOTO[y * 60 + x] & 0xE718,
                (x, y) -> (PHOTO[y * 60 + x] ^ (random.nextInt() & 0x2108)) & 0xE718,
                (x, y) -> PHOTO[y * 60 + x] ^ (random.nextInt() & 0x18E3),
                (x, y) -> random.nextInt(),
                (x, y) -> x / 2 << 11 | y << 5,
                (x, y) -> y << 5,
                (x, y) -> x / 8 % 2 == y / 8 % 2 ? 0x8410 : 0,
                (x, y) -> 0xF800);
        assertThat(pictures).allSatisfy(picture -> {
            int[] words = drawn(60, picture);
            assertThat(PictureShape.byteOrder(words)).isEqualTo(PictureShape.ByteOrder.AS_SENT);
            assertThat(PictureShape.betterWidth(words, 60, 320)).isEmpty();
        });
    }
}
