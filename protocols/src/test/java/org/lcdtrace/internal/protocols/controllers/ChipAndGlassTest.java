package org.lcdtrace.internal.protocols.controllers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** What each family makes of a driver's traffic. The scripts are those of {@link Bench}. */
class ChipAndGlassTest {
    private static final double CONVINCING = 26;
    private static final String ILI9341_INIT = "RST CF d00 d83 d30 CB d39 d2C d00 d34 d02 B1 d00 d1B 3A d55 11 29 ";
    private static final String PLAIN_INIT = "RST 11 36 d00 3A d05 21 29 ";
    private static final String OLED_INIT = "AE D5 80 8D 14 20 02 A1 C8 AF ";
    private static final String ST7565_INIT = "E2 A2 A0 C8 2F 27 81 10 AF ";

    private static String window(int left, int width, int top, int height) {
        return "2A " + range(left, width) + "2B " + range(top, height);
    }

    private static String range(int first, int count) {
        int last = first + count - 1;
        return "d%02X d%02X d%02X d%02X ".formatted(first >> 8, first & 0xFF, last >> 8, last & 0xFF);
    }

    private static String fill(int left, int width, int top, int height) {
        return window(left, width, top, height) + "2C d00*12 ";
    }

    private static String frame(int column, int width, int pages, String value) {
        return IntStream.range(0, pages)
                .mapToObj(page -> "B%X 1%X 0%X d%s*%d ".formatted(page, column >> 4, column & 0xF, value, width))
                .collect(joining());
    }

    private static String t6963c(int area, String row, int rows) {
        return "d00 d00 42 d%02X d00 43 80 98 d00 d00 24 B0 ".formatted(area) + row.repeat(rows) + "B2";
    }

    static Stream<Arguments> drivers() {
        return Stream.of(
                Arguments.of("st7789-240x320", ILI9341_INIT, "ili9341-240x320"),
                Arguments.of("st7789-240x320", ILI9341_INIT + window(0, 128, 0, 160), "st7735-128x160"),
                Arguments.of(
                        "st7789-240x320",
                        ILI9341_INIT + window(0, 240, 0, 320) + fill(26, 80, 1, 160),
                        "st7735-80x160"),
                Arguments.of(
                        "st7789-240x320",
                        ILI9341_INIT + fill(0, 240, 0, 320) + fill(0, 128, 0, 160),
                        "ili9341-240x320"),
                Arguments.of("st7789-240x320", PLAIN_INIT + fill(26, 80, 1, 160), "st7735-80x160"),
                Arguments.of(
                        "st7789-240x320", PLAIN_INIT + fill(0, 240, 0, 320) + fill(52, 135, 40, 240), "st7789-135x240"),
                Arguments.of(
                        "st7789-240x320", PLAIN_INIT + fill(0, 240, 0, 320) + fill(52, 30, 40, 30), "st7789-240x320"),
                Arguments.of(
                        "st7789-240x320",
                        "RST " + fill(0, 135, 0, 240) + "11 21 " + fill(52, 135, 40, 240),
                        "st7789-135x240"),
                Arguments.of("st7789-240x320", PLAIN_INIT + fill(0, 240, 40, 240), "st7789-240x240"),
                Arguments.of("st7789-240x320", PLAIN_INIT + fill(82, 76, 18, 284), "st7789-76x284"),
                Arguments.of("ssd1306-128x64", OLED_INIT + frame(0, 128, 8, "01"), "ssd1306-128x64"),
                Arguments.of("ssd1306-128x64", OLED_INIT + frame(0, 132, 8, "01"), "sh1106-128x64"),
                Arguments.of("ssd1306-128x64", OLED_INIT + "A8 20 " + frame(2, 128, 4, "01"), "sh1106-128x32"),
                Arguments.of("ssd1306-128x64", OLED_INIT + "A8 27 " + frame(30, 72, 5, "01"), "sh1106-72x40"),
                Arguments.of(
                        "ssd1306-128x64",
                        OLED_INIT + "A8 2F " + frame(0, 128, 8, "00") + frame(32, 64, 6, "01"),
                        "ssd1306-64x48"),
                Arguments.of("ssd1306-128x64", OLED_INIT + frame(13, 104, 8, "01"), "ssd1306-102x64"),
                Arguments.of(
                        "ssd1306-128x64", OLED_INIT + frame(0, 128, 8, "00") + frame(0, 20, 2, "01"), "ssd1306-128x64"),
                Arguments.of("st7565-128x64", ST7565_INIT + "FA 90 " + frame(0, 104, 8, "01"), "uc1701-102x64"),
                Arguments.of("st7565-128x64", ST7565_INIT + frame(0, 132, 6, "01"), "st7565-132x48"),
                Arguments.of("st7565-128x64", ST7565_INIT + frame(0, 132, 8, "00"), "st7565-128x64"),
                Arguments.of(
                        "st7565-128x64",
                        ST7565_INIT + frame(0, 128, 4, "00") + "A1 " + frame(4, 128, 4, "01"),
                        "st7565-128x32"),
                Arguments.of("st7565-128x64", "d12 d34 FF 99", "st7565-128x64"),
                Arguments.of("t6963c-240x128", t6963c(32, "d80 d00*30 d01 ", 64), "t6963c-256x64"),
                Arguments.of("t6963c-240x128", t6963c(32, "dFF*32 ", 64), "t6963c-240x64"),
                Arguments.of("t6963c-240x128", t6963c(20, "d01*20 ", 80), "t6963c-160x80"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource("drivers")
    void theChipAndTheGlassFollowFromTheTraffic(String searched, String script, String expected) {
        Panel panel = Catalogue.panel(searched);
        Setup start = new Setup(panel, panel.family().buses().get(0), 0, 0, 0, Map.of());
        Setup chip = start.family().detection().fitChip(start, run(start, script));
        assertThat(chip.family()
                        .detection()
                        .fitPanel(chip, run(chip, script))
                        .panel()
                        .name())
                .isEqualTo(expected);
    }

    private static List<Instruction> run(Setup setup, String script) {
        Traffic traffic = Bench.parse(script);
        Controller emulator = setup.family().create(setup, count -> traffic);
        List<Instruction> instructions = new ArrayList<>();
        for (int i = 0; i < traffic.size(); i++) {
            Instruction instruction = new Instruction();
            emulator.execute(traffic.get(i, instruction), Diagnostics.NONE);
            instructions.add(instruction);
        }
        return instructions;
    }

    private static double score(String module, String script) {
        Grammar grammar = Catalogue.panel(module).family().detection().grammar();
        Bench.parse(script).replay(grammar);
        return grammar.score();
    }

    @ParameterizedTest
    @CsvSource({
        "st7789-240x320, 11 d00 13 d00 3A d55 B2 d0C d0C d00 d33 d33 36 d00 21 d00 29 d00 2C",
        "pcd8544-84x48, 21 B8 14 20 0C d00*504",
        "ssd1306-128x64, 8D 14 20 00 AF d00*1024",
    })
    void aShortOrPaddedInitConvinces(String module, String script) {
        assertThat(score(module, script)).isGreaterThan(CONVINCING);
    }

    @Test
    void aTableOfTheFontIsNoChineseText() {
        String script = "38 0C 01 06 "
                + IntStream.range(0x20, 0x100)
                        .mapToObj(code ->
                                (code % 16 != 0 ? "" : code % 32 == 0 ? "80 " : "C0 ") + "d%02X ".formatted(code))
                        .collect(joining());
        assertThat(score("hd44780-16x2", script))
                .isGreaterThan(CONVINCING)
                .isGreaterThan(score("st7920-128x64", script));
    }
}
