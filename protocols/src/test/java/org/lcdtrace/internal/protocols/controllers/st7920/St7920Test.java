package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

class St7920Test {
    private static final String INIT = "RST 30 0C 01 06 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01              | Display clear: all spaces, address 0
            02              | Return home: address 0, no shift
            06              | Entry mode set I/D=1 S=0: increment
            0F              | Display control D=1 C=1 B=1: display on, cursor on, blink on
            10              | Cursor or display shift S/C=0 R/L=0: cursor left
            30              | Function set DL=1 RE=0: 8-bit, basic set
            52              | Set CGRAM address A=0x12: glyph 1, row 2
            98              | Set DDRAM address A=0x18
            s00             | Read busy flag BF=0 AC=0x00: ready
            "温"            | Write data: DDRAM 0x00 low '温'
            80 r00 r20      | Read data: DDRAM 0x00 high
            34 01           | Standby: blank until the next instruction
            34 03           | Scroll or RAM address select SR=1: scroll address enabled
            34 05           | Reverse R=1: toggles line 1
            34 08           | Sleep SL=0: withdrawn from the datasheet; taken to do nothing
            34 36           | Function set DL=1 RE=1 G=1: 8-bit, extended set, graphics on
            34 03 45        | Set scroll address A=5
            34 9F           | Set GDRAM address Y=31
            34 9F 88        | Set GDRAM address X=8
            34 9F 88 d00    | Write data: GDRAM Y 31, X 8 high
            """)
    void everyInstructionReadsLikeTheDatasheet(String script, String line) {
        assertThat(new Bench("st7920-128x64", INIT + script).last.describe()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            128x64 | "a" 90 "b" 88 "c" 98 "d"        | a/b/c/d
            128x64 | 87 "abcd"                       | ______________ab//cd
            128x32 | "a" 90 "b" 88 "c"               | a/b
            256x32 | 88 "c" 90 "b"                   | ________________c/b
            128x64 | "温度25" d03 d7F                | 温度25♥⌂
            128x64 | d00 d04 "a"                     | ₂a
            128x64 | "ab" 88 "cd" 18                 | ______________cd//______________ab
            128x64 | "ab" 1C 14 "c"                  | __ab__c
            128x64 | 81 04 "abcd"                    | cdab
            128x64 | 81 07 "ab"                      | ab
            128x64 | "ab" 18 02 "X"                  | Xb
            128x64 | "a" 90 "b" A0 "c" 34 03 50      | b/c
            128x64 | "a" 34 02 50                    | a
            128x64 | "a" 34 01                       | /
            128x64 | "a" 34 01 34                    | a
            128x64 | "a" 08                          | /
            """)
    void textLandsWhereTheAddressTableSays(String size, String script, String text) {
        assertThat(new Bench("st7920-" + size, INIT + script).text()).isEqualTo(text.equals("/") ? "" : text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            34 36 81 80 dC0 d01                        | 0   | 1  | ##.............#?
            34 36 80 88 d80                            | 0   | 32 | #.......?
            34 36 82 8F d00 d00 d80                    | 0   | 2  | #.
            34 80 80 d80                               | 0   | 0  | .........
            34 36 80 80 d80 30                         | 0   | 0  | #.
            34 36 80 80 d80 30 01                      | 0   | 0  | #.
            40 dF0 d0F 80 d00 d00 34 36 80 80 dCC d00  | 0   | 0  | ..####......####
            34 36 A1 80 d80 03 42                      | 0   | 31 | #.
            34 04                                      | 0   | 15 | ##/..
            34 04                                      | 0   | 47 | ##/..
            34 04 04                                   | 0   | 15 | ../..
            81 0E                                      | 15  | 15 | .################.
            "一"                                       | 0   | 7  | ..#############.
            "a" dCE                                    | 8   | 0  | ????????.
            d01                                        | 0   | 2  | ########/#......#/......../..#..#..
            "a" d7F                                    | 8   | 8  | .##...##/.##...##/.#######/........
            """)
    void graphicsAreFoldedAndXoredWithText(String script, int x, int y, String dots) {
        assertThat(new Bench("st7920-128x64", INIT + script).dots(x, y, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            34 36 30 36                 | none
            36                          | mode-change
            24                          | mode-change
            "ab" 80 rFF r61 r62         | none
            "ab" 80 rFF r62             | read-mismatch
            C0                          | invalid-address
            34 80 90                    | invalid-address
            34 80 d00                   | invalid-address
            34 03 30 40                 | invalid-address
            34 10                       | undefined-command
            """)
    void readsAndFaults(String script, String findings) {
        assertThat(new Bench("st7920-128x64", INIT + script).findings()).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource({
        "gb2312, dA1 dA1, ................",
        "gb2312, dAA dA1, ????????????????",
        "big5,   dA1 d40, ................",
        "big5,   dA3 dBC, ????????????????",
        "big5,   dC6 dA1, ????????????????",
        "big5,   dC7 dFC, ????????????????"
    })
    void aWideCodeWithNoGlyphIsUnknownAndASpaceIsBlank(String rom, String code, String dots) {
        Bench bench = new Bench("st7920-128x64", INIT + code, setup -> setup.withOption(WideRom.OPTION, rom));
        assertThat(bench.dots(0, 7, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource({"dCE dC2, true", "d41 d42, false", "dCE dC2 01, false", "A0 dCE dC2, false"})
    void aStandInOnTheGlassIsAnAssumption(String script, boolean listed) {
        List<String> assumptions = new Bench("st7920-128x64", INIT + script).emulator.assumptions();
        assertThat(assumptions.stream().anyMatch(line -> line.contains("stand-in")))
                .isEqualTo(listed);
    }

    @Test
    void theInstructionSetIsInferredInMidStream() {
        Bench graphics = new Bench("st7920-128x64", "88 dFF dFF 81 80 d80");
        assertThat(graphics.dots(0, 0, "??/#.")).isEqualTo("??/#.");
        assertThat(graphics.findings()).isEqualTo("none");
        assertThat(new Bench("st7920-128x32", "d41 90 \"ab\"").text()).endsWith("/ab" + "�".repeat(14));
    }
}
