package org.lcdtrace.internal.protocols.panels.colour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.SentCommand;

class ColourTest {
    /** X(a,b) and Y(a,b) set a window, in decimal. */
    private static Bench bench(String module, String script) {
        String plain = script.replace("INIT", "RST 11 3A d55 36 dC0 29")
                .replace("RED", "dF8 d00")
                .replace("BLUE", "d00 d1F");
        return new Bench(
                module,
                Pattern.compile("([XY])\\((\\d+),(\\d+)\\)")
                        .matcher(plain)
                        .replaceAll(found -> (found.group(1).equals("X") ? "2A" : "2B")
                                + word(found.group(2))
                                + word(found.group(3))));
    }

    private static String word(String decimal) {
        return " d" + Hex.of(Integer.parseInt(decimal) >> 8, 2) + " d" + Hex.of(Integer.parseInt(decimal) & 0xFF, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    a window wraps | st7789-240x320 | INIT X(1,2) Y(0,1) 2C RED RED RED RED BLUE | 0 | 0 | ?????? 0000FF FF0000/?????? FF0000 FF0000
    18 bits after a reset | st7789-240x320 | RST 11 36 dC0 29 2C dFC d80 d04 | 0 | 0 | FF8204 ??????
    12 bits | st7735-128x160 | INIT 3A d03 2C dF0 d00 dF8 | 0 | 0 | FF0000 00FF88
    half a pixel is dropped | st7789-240x320 | INIT 2C RED d00 00 3C BLUE | 0 | 0 | FF0000 0000FF ??????
    no write-continue on the ST7735 | st7735-128x160 | INIT 2C RED 3C BLUE | 0 | 0 | FF0000 ??????
    MADCTL 00 is half a turn | st7789-240x320 | INIT 36 d00 2C RED BLUE | 238 | 319 | 0000FF FF0000
    MV runs down | st7789-240x320 | INIT 36 dA0 2C RED BLUE | 239 | 0 | FF0000/0000FF
    the ILI9341 is upright at 40 | ili9341-240x320 | INIT 36 d48 2C RED | 0 | 0 | FF0000
    the square glass | st7789-240x240 | INIT Y(80,80) 2C RED | 0 | 0 | FF0000
    the narrow glass | st7789-135x240 | INIT X(53,53) Y(40,40) 2C RED | 0 | 0 | FF0000
    a green tab | st7735-128x160 | INIT X(2,129) Y(1,160) 2C RED | 0 | 0 | FF0000
    a small one | st7735-80x160 | INIT X(26,105) Y(1,160) 2C RED | 0 | 0 | FF0000
    the first inversion is the glass's | st7789-240x320 | INIT 21 2C RED | 0 | 0 | FF0000
    a later one shows | st7789-240x320 | INIT 21 2C RED 20 | 0 | 0 | 00FFFF ??????
    as does a later BGR | st7789-240x320 | INIT 2C RED 36 dC8 | 0 | 0 | 0000FF
    idle | st7789-240x320 | INIT 2C d83 dE0 39 | 0 | 0 | FF0000
    partial | ili9341-240x320 | INIT 36 d40 X(0,0) 2C RED RED RED 30 d00 d01 d00 d01 12 | 0 | 0 | 000000/FF0000/000000
    scroll | ili9341-240x320 | INIT 36 d40 X(0,0) 2C RED BLUE RED 33 d00 d01 d00 d02 d01 d3D 37 d00 d02 | 0 | 0 | FF0000/FF0000/0000FF
    normal mode ends it | ili9341-240x320 | INIT 36 d40 2C RED 37 d00 d05 13 | 0 | 0 | FF0000
    sleep | st7789-240x320 | INIT 2C RED 10 | 0 | 0 | 000000
    a soft reset keeps RAM and format | st7789-240x320 | INIT 2C RED 01 11 29 X(1,1) 2C BLUE | 0 | 0 | FF0000 0000FF
    low byte first | st7789-240x320 | INIT B0 d00 dF8 2C d00 dF8 | 0 | 0 | FF0000
    mid-stream at 16 bits | st7789-240x320 | X(0,1) Y(0,0) 2C RED BLUE 2C | 0 | 0 | FF0000 0000FF
    mid-stream at 18 bits | st7789-240x320 | X(0,1) Y(0,0) 2C dFC d00*4 dFC | 0 | 0 | FF0000 0000FF
    mid-stream at 12 bits | st7789-240x320 | X(0,1) Y(0,0) 2C dF0 d00 d0F 2C | 0 | 0 | FF0000 0000FF
    surplus pixels are dropped without WEMODE | ili9341-240x320 | INIT 36 d40 F6 d00 X(0,1) Y(0,0) 2C RED RED BLUE | 0 | 0 | FF0000 FF0000
            write-continue after a new window | st7789-240x320 | INIT 2C RED X(5,9) 3C BLUE | 0 | 0 | ?????? ??????
            a fill before the init does not set the colour order | st7789-240x320 | 36 dC0 X(0,0) Y(0,0) 2C RED 11 36 dC8 29 2C BLUE | 0 | 0 | 0000FF
            no window, no picture | st7789-240x320 | 2C RED | 0 | 0 | ??????
    """)
    void theGlassFollowsTheCommands(String what, String module, String script, int x, int y, String colours) {
        assertThat(bench(module, script).colours(x, y, colours)).isEqualTo(colours);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    RST 3A d55 29 2C RED | display-off | sleep out (11)
    RST 11 3A d55 2C RED | display-off | display on (29)
    RST 11 36 dC0 29 X(0,3) Y(80,83) 2C d55*32 2C | pixel-format | fill the window at 16 bits a pixel, but the chip is set to 18
    INIT Y(80,80) 2C RED d00 2C | pixel-format | ends inside a pixel
    INIT X(0,1) Y(80,80) 2C RED BLUE RED 2C | pixel-format | overrun
    INIT X(0,1) Y(80,80) 2C RED RED RED 2C RED | none |
    INIT X(0,239) Y(0,239) 2C RED | off-glass | the glass is x 0-239, y 80-319
    INIT X(0,239) Y(0,319) 2C d00*960 | none |
    INIT X(0,1) Y(80,80) 2C RED X(5,9) 3C BLUE | invalid-address | follows a new window
            RST 36 dC0 X(0,3) Y(80,83) 2C d55*32 11 3A d55 29 2C d00*32 | none |
            RST 36 dC0 X(0,3) Y(80,83) 2C d55*32 11 3A d55 29 | pixel-format | fill the window at 16 bits
            INIT X(9,1) 2C RED | invalid-address | ends before it starts
    INIT EF d03 d80 B2 d0C*5 | none |
    """)
    void faultsAreNamed(String script, String finding, String words) {
        Bench bench = bench("st7789-240x240", script);
        assertThat(bench.findings()).isEqualTo(finding);
        assertThat(bench.said.toString()).contains(words == null ? "" : words);
    }

    @Test
    void vendorCommandsAreNamedAndAGuessedFormatIsListed() {
        assertThat(bench("st7789-240x240", "B2").last.describe()).isEqualTo("Porch setting (PORCTRL)");
        assertThat(bench("ili9341-240x320", "EF").last.describe()).isEqualTo("Unlisted command");
        assertThat(bench("st7789-240x320", "X(0,1) Y(0,0) 2C d00*6 2C").emulator.assumptions())
                .anyMatch(line -> line.contains("18 bits a pixel, judging by the window's size."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
ili9488-320x480 | INIT 36 d48 3A d61 2C d21 d17 | 0 | 0 | FF0000 0000FF 00FF00 FFFFFF
ili9488-320x480 | X(0,9) Y(0,0) 2C dFC d00 d00 | 0 | 0 | FF0000 ??????
ili9486-320x480 | RST 11 29 00 3A d00 d55 00 36 d48 d48 2A d00*3 d01 d00*3 d02 2B d00*8 00 2C RED | 0 | 0 | ?????? FF0000
st7796-320x480 | INIT 36 d48 X(319,319) Y(479,479) 2C RED | 319 | 479 | FF0000
st7796-320x480 | INIT 36 d48 3A d01 B6 d00 d40 2C RED | 0 | 479 | FF0000
hx8357-320x480 | INIT B6 d25 d60 2C RED | 0 | 0 | FF0000
gc9a01-240x240 | INIT 36 d08 B6 d00 d20 2C RED | 0 | 0 | FF0000
gc9a01-240x240 | INIT 36 d40 X(0,0) 2C RED BLUE RED 33 d00 d01 d00 d02 37 d00 d02 | 0 | 0 | FF0000/FF0000/0000FF
gc9a01-240x240 | INIT 36 d40 X(0,0) 2C RED BLUE RED 33 d00 d01 d00 d02 d00 dED 37 d00 d02 | 0 | 0 | FF0000/FF0000/0000FF
st7796-320x480 | INIT 36 d48 B6 d80 d02 d27 X(0,0) Y(319,320) 2C RED RED | 0 | 319 | FF0000/??????
st7796-320x480 | INIT 36 d48 X(0,0) Y(319,320) B6 d80 d02 d27 2C RED RED B6 d80 d02 d3B | 0 | 319 | FF0000/FF0000
st7789-240x320 | INIT E4 d1D d01 X(0,0) Y(311,312) 2C RED RED | 0 | 311 | FF0000/??????
st7789-240x240 | INIT E4 d1D d00 d00 X(0,0) Y(80,81) 2C RED RED | 0 | 0 | FF0000/FF0000
ili9163-128x160 | INIT B7 d01 B8 d01 2C RED | 127 | 159 | FF0000
ili9342-320x240 | INIT 36 d08 X(319,319) 2C RED | 319 | 0 | FF0000
""")
    void eachVariantDrawsInItsOwnWay(String module, String script, int x, int y, String colours) {
        assertThat(bench(module, script).colours(x, y, colours)).isEqualTo(colours);
    }

    /** At 18 bits the two lowest lines are unused (ST7789VW p78). */
    @ParameterizedTest
    @CsvSource({"0x03,FF0000", "0x04,??????"})
    void onlyTheBitsThatAFormatUsesNeedBeKnown(int unknown, String colour) {
        Bench bench = bench("st7789-240x320", "INIT 3A d66 2C dFC d00");
        Instruction blue = new Instruction();
        blue.data = true;
        blue.unknown = unknown;
        bench.emulator.execute(blue, Diagnostics.NONE);
        assertThat(bench.colours(0, 0, colour)).isEqualTo(colour);
    }

    /** ILI9486L p151, ST7796S p223, ILI9341 p166 and ST7789VW p303. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ili9486-320x480 | B6 d02 d02 d27         | only 320 lines, and the glass has 480 | 3B as parameter 3 of B6
    ili9488-320x480 | B6 d02 d02 d3A         | only 472 lines, and the glass has 480 | 3B as parameter 3 of B6
    st7796-320x480  | B6 d80 d02 d27         | only 320 lines, and the glass has 480 | 3B as parameter 3 of B6
    ili9341-240x320 | B6 d08 d82 d1D d04     | only 240 lines, and the glass has 320 | 27 as parameter 3 of B6
    ili9342-320x240 | B6 d08 d82 d13         | only 160 lines, and the glass has 240 | 1D as parameter 3 of B6
    st7789-240x280  | E4 d1D d00 d00         | only 240 lines, and the glass has 280 | 27 as parameter 1 of E4
    ili9486-320x480 | B6 d02 d02 d3B         | |
    ili9486-320x480 | B6 d02 d02             | |
    ili9486-320x480 | B6 d02 d02 d27 RST     | |
    st7796-320x480  | B6 d80 d02 d27 B6 d80 d02 d3B | |
    ili9341-240x320 | B6 d08 d82 d27         | |
    ili9342-320x240 | B6 d08 d82 d1D         | |
    st7789-240x240  | E4 d1D d00 d00         | |
    hx8357-320x480  | B6 d25 d00 d00         | |
    """)
    void theLinesThatAreDrivenMustCoverTheGlass(String module, String script, String detail, String fix) {
        Bench bench = bench(module, "INIT " + script);
        assertThat(bench.findings.contains("com-layout")).isEqualTo(detail != null);
        if (detail != null) {
            assertThat(bench.said.toString()).contains(detail, fix);
        }
    }

    /** ILI9486L p100 and p200, ILI9341 p114, ST7796S p176 and ST7789VW p202. */
    @ParameterizedTest
    @CsvSource({"ili9486-320x480,??????", "ili9341-240x320,FF0000", "st7796-320x480,FF0000", "st7789-240x320,FF0000"})
    void onlyTheIli9486LosesItsRamInAReset(String module, String colour) {
        String upright = module.startsWith("st7789") ? "36 dC0" : "36 d40";
        for (String reset : List.of("RST", "01")) {
            String script = upright + " X(0,0) Y(0,0) 2C dFC d00 d00 " + reset + " 11 29 X(1,1)";
            assertThat(bench(module, script).colours(0, 0, colour)).as(reset).isEqualTo(colour);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
ili9488 | INIT 2C RED | pixel-format
ili9486 | INIT 3A d66 X(0,3) Y(0,3) 2C d55*32 00 | pixel-format
ili9488 | INIT 3A d66 X(0,3) Y(0,3) 2C d55*48 00 | none
ili9486 | RST 11 29 3A d00 d55 2A d00*8 2B d00*8 2C RED | none
st7796 | INIT 2C RED | none
""")
    void someChipsTakeNo16BitsOverSpi(String chip, String script, String finding) {
        Bench bench = bench(chip + "-320x480", script);
        assertThat(bench.findings()).isEqualTo(finding);
        assertThat(bench.said.toString().contains("COLMOD (3A) 66")).isEqualTo(!finding.equals("none"));
    }

    @ParameterizedTest
    @CsvSource({"ST7796, F0, 1, C3", "ILI9488, F7, 4, 822C51A9", "HX8357, B9, 3, 5783FF", "ILI9342, C8, 3, 4293FF"})
    void aKeyProvesItsChip(String name, String opcode, int count, String parameters) {
        Chip chip = Chip.builtIn(name.toLowerCase(Locale.ROOT));
        int code = Integer.parseInt(opcode, 16);
        assertThat(new InitSignature(List.of(new SentCommand(code, count, Long.parseLong(parameters, 16))))
                        .proves(chip))
                .isTrue();
        assertThat(new InitSignature(List.of(new SentCommand(code, count, 0))).proves(chip))
                .isFalse();
    }
}
