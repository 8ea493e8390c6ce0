package org.lcdtrace.internal.protocols.controllers.unknown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
    @ParameterizedTest
    @CsvSource({
        "rows1, C1, 1 1 0 0 0 0 0 1",
        "rows1-lsb, C1, 1 0 0 0 0 0 1 1",
        "rows2, 1B, 0 1 2 3",
        "rows2-lsb, 1B, 3 2 1 0",
        "rows4, 3A, 3 a",
        "rows4-lsb, 3A, a 3",
        "rows4-swapped, 1234, 3 4 1 2",
        "pages1, C1, 1/0/0/0/0/0/1/1",
        "pages1-msb, C1, 1/1/0/0/0/0/0/1",
        "pages2, 1B, 3/2/1/0",
        "pages2-msb, 1B, 0/1/2/3",
        "pages4, 3A, a/3",
        "pages4-msb, 3A, 3/a",
        "planes2, 0305, 3/2/1/0/0/0/0/0",
        "planes2-msb, 0305, 0/0/0/0/0/1/2/3",
        "planes4, 11121418, 8/4/2/1/f/0/0/0",
        "planes4-msb, 11121418, 0/0/0/f/1/2/4/8",
        "blocks4x2, E1, 1 1 0 0/1 0 0 1",
        "blocks4x2-lsb, E1, 0 0 1 1/1 0 0 1",
        "rows332, 53, 1 2 3",
        "rgb332, E0, ff0000",
        "rgb332, 1F, ffff",
        "rgb565, F81F, ff00ff",
        "rgb565, 0400, 8200",
        "rgb565-swapped, E007, ff00",
        "rgb888, 123456, 123456"
    })
    void aCellHoldsItsDotsAsItsNameSays(String name, String cell, String levels) {
        byte[] bytes = HexFormat.of().parseHex(cell);
        Arrangement oneCell = new Arrangement(bytes.length, 1, 0, 0, 0, false, bytes.length);
        Dots dots = Dots.of(bytes, NamedPacking.parse(name).packing(), oneCell, Integer.MAX_VALUE);
        assertThat(IntStream.range(0, dots.height)
                        .mapToObj(y -> Arrays.stream(dots.levels, y * dots.width, (y + 1) * dots.width)
                                .mapToObj(Integer::toHexString)
                                .collect(joining(" "))))
                .containsExactly(levels.split("/"));
    }

    @ParameterizedTest
    @CsvSource({"rows2, 3, 0xFFFFFF", "rows2, 1, 0x555555", "rows4, 10, 0xAAAAAA", "rgb888, 10, 0x00000A"})
    void greysAreSpreadEvenlyFromBlackToWhite(String name, int level, int rgb) {
        assertThat(NamedPacking.parse(name).packing().rgb(level)).isEqualTo(rgb);
    }

    @ParameterizedTest
    @CsvSource({"DB, 53, true", "FF, E3, true", "FF, DB, false", "20, 00, false"})
    void threeDotsFitOnlyIfTheSpareBitsAreAllClearOrAllRepeats(String first, String second, boolean fits) {
        assertThat(Packing.THREE_DOTS.canHold(HexFormat.of().parseHex(first + second)))
                .isEqualTo(fits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "rows8", "rows1+", "rows1+tiles0", "rows1+trim2", "rows1+trim1-1+reversed"})
    void refusesAMalformedName(String name) {
        assertThatThrownBy(() -> NamedPacking.parse(name)).hasMessageContaining("is not a packing");
    }
}
