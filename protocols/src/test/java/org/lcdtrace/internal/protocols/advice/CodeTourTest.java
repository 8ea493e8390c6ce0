package org.lcdtrace.internal.protocols.advice;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

/** Each init writes one user glyph, and the tours show them all. */
class CodeTourTest {
    private static final String HD44780 = "38 0C 01 06 40 d1F*8 80 ";
    private static final String ST7032 = "38 39 14 70 56 6C 38 0C 01 06 40 d1F*8 80 ";
    private static final String ST7032_WITH_ICON = "38 39 14 70 5E 6C 40 d10 38 0C 01 06 ";
    private static final String ST7920 = "30 0C 01 06 70 dFF*32 80 ";
    private static final String T6963C =
            "d00 d00 40 d1E d00 41 d00 d08 42 d1E d00 43 d03 d00 22 80 94 d00 d1C 24 B0 d1F*8 B2 ";

    private static String each(int count, IntFunction<String> words) {
        return IntStream.range(0, count).mapToObj(words).collect(joining(" ", "", " "));
    }

    /** Takes what starts a page, and the words for one code. */
    private static String pages(int codes, int onAPage, String start, String format) {
        return each(codes, code -> (code % onAPage == 0 ? start + " " : "") + format.formatted(code % 256));
    }

    static Stream<Arguments> tours() {
        String captioned = pages(256, 16, "01 \"Next_codes\" C0", "d%02X");
        String oneByOne = pages(256, 1, "80", "\"Code_%1$03d:_\" d%1$02X");
        String t6963cPage = "B2 d00 d00 24 B0 d00*480 B2 d00 d00 24 B0";
        return Stream.of(
                Arguments.of("hd44780-16x2", HD44780 + captioned, "80 d03"),
                Arguments.of("hd44780-16x2", HD44780 + oneByOne, "80 d03"),
                Arguments.of("hd44780-16x2", HD44780 + pages(256, 8, "80", "d%02X d20"), "80 d0B"),
                Arguments.of("hd44780-16x2", HD44780 + pages(16, 16, "80", "d%02X"), "80 d03"),
                Arguments.of("hd44780-16x2", HD44780 + pages(256 + 5, 16, "80", "d%02X"), "80 d03"),
                Arguments.of("aip31068-16x2", HD44780 + captioned, "80 d03"),
                Arguments.of("st7032-16x2", ST7032 + captioned, "80 d03"),
                Arguments.of("st7032-16x2", ST7032_WITH_ICON + captioned, "80 d00"),
                Arguments.of("st7920-128x64", ST7920 + pages(256, 16, "80", "d%02X"), "80 d00 d02"),
                Arguments.of("st7920-128x64", ST7920 + pages(128, 8, "80", "d00 d%02X"), "80 d00 d02"),
                Arguments.of("t6963c-240x128", T6963C + pages(256, 256, t6963cPage, "d%02X") + "B2 ", "dF0 C0"),
                Arguments.of("t6963c-240x128", T6963C + pages(256, 64, t6963cPage, "d%02X") + "B2 ", "d85 C0"),
                Arguments.of(
                        "t6963c-240x128", T6963C + "88 " + pages(256, 256, t6963cPage, "d%02X") + "B2 ", "d41 C0"));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("tours")
    void aTourIsNoFaultButAUseBesideItIs(String module, String tour, String use) {
        assertThat(new Bench(module, tour).findings()).isEqualTo("none");
        assertThat(new Bench(module, tour + use).findings())
                .isEqualTo(tour.startsWith(ST7032_WITH_ICON) ? "extended-set" : "undefined-glyph");
    }

    @Test
    void aUseBeforeOrWithinATourIsFound() {
        assertThat(new Bench("hd44780-16x2", HD44780 + "d01 " + pages(256, 16, "80", "d%02X")).said)
                .containsOnlyOnce("never written")
                .contains("user glyph 1");
        assertThat(new Bench("hd44780-16x2", HD44780 + pages(256, 16, "80 d05 C0", "d%02X")).said)
                .containsOnlyOnce("never written")
                .contains("user glyph 5");
    }

    @Test
    void glyphsInTurnAndACountThatIsSentAsACodeAreUses() {
        assertThat(new Bench("hd44780-16x2", HD44780 + pages(8, 8, "80", "d%02X")).findings)
                .hasSize(7)
                .containsOnly("undefined-glyph");
        assertThat(new Bench("hd44780-16x2", HD44780 + pages(60, 1, "80", "d%02X")).findings)
                .contains("undefined-glyph");
        String tiles = "d00 d00 24 B0 " + each(128, tile -> "d%02X".formatted(0x80 + tile)) + "B2";
        assertThat(new Bench("t6963c-240x128", T6963C + tiles).findings()).isEqualTo("undefined-glyph");
    }
}
