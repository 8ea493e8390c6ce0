package org.lcdtrace.internal.protocols.controllers.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

class Hd44780Test {
    private static final String INIT = "38 0C 01 06 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01     | Clear display: all spaces, address 0
            03     | Return home: address 0, no shift
            05     | Entry mode set I/D=0 S=1: decrement, display shifts
            0E     | Display control D=1 C=1 B=0: display on, cursor on, blink off
            1C     | Cursor or display shift S/C=1 R/L=1: display right
            24     | Function set DL=0 N=0 F=1: 4-bit, 1 line, 5x10
            4B     | Set CGRAM address A=0x0B: glyph 1, row 3
            C5     | Set DDRAM address A=0x45
            s80    | Read busy flag BF=1 AC=0x00: busy
            d41    | Write data: DDRAM 0x00 'A'
            48 d1F | Write data: CGRAM 0x08
            81 r20 | Read data: DDRAM 0x01
            00     | Undefined command: taken to do nothing
            """)
    void everyInstructionReadsLikeTheDatasheet(String script, String line) {
        assertThat(new Bench("hd44780-16x2", INIT + script).last.describe()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8x1  | 30 "abcdefghi"                     | abcdefgh
            16x1 | "abcdefghi" C0 "X"                 | abcdefghX
            16x1 | 30 "abcdefghi"                     | abcdefgh
            16x2 | "a" C1 "b"                         | a/_b
            16x4 | "a" C0 "b" 90 "c" D0 "d"           | a/b/c/d
            20x1 | 30 93 "ab"                         | ___________________a
            20x2 | D3 "ab"                            | /___________________a
            20x4 | 93 "ac" D3 "bd"                    | ___________________a/___________________b/c/d
            24x2 | 97 "ab"                            | _______________________a
            40x2 | A7 "ab"                            | _______________________________________a/b
            40x4 | "a" @2 38 0C 01 06 "c" C0 "d"      | a//c/d
            16x2 | E7 "ab"                            | b
            16x2 | A8 "a" E9 "b"                      | _b/a
            16x2 | C0 04 "ab" 18                      | /
            16x2 | 04 "a" 1C "b"                      | _a/b
            20x1 | 30 CF "ab"                         | b
            20x1 | 30 D1 "a"                          | _a
            16x2 | 30 "a" C0 "b"                      | a
            16x2 | "abc" C0 "xyz" 18                  | bc/yz
            16x2 | "ab" 1C "c"                        | _abc
            16x2 | "ab" 10 10 "X" 14 "Y"              | XbY
            16x2 | 82 07 "ab"                         | ab
            16x2 | 07 40 d00 d00 81 06 "a"            | _a
            16x2 | "ab" 18 02 "X"                     | Xb
            16x2 | 04 18 01 "ab"                      | ab
            16x2 | 82 04 02 "a" 81 "bc"               | cb
            16x2 | "ab" 08                            | /
            16x2 | "ab" 08 0C                         | ab
            16x2 | d00 d09 d5C d7E dB1 dDF dE4 dFF    | ₀₁¥→ｱﾟμ█
            8x1  | 30 "ab" ?? "c"                     | ��������
            """)
    void textLandsWhereTheAddressTableSays(String size, String script, String text) {
        assertThat(new Bench("hd44780-" + size, INIT + script).text()).isEqualTo(text.equals("/") ? "" : text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16x2 | "T"                             | 0 | 0 | #####/..#..
            16x2 | 0E "T"                          | 0 | 7 | .....#####.....
            16x2 | 0D "T"                          | 0 | 7 | ...............
            16x2 | 48 d11 dEA 80 d01 d09           | 0 | 0 | #...##...#/.#.#..#.#./??????????
            16x2 | 7F d1F d03 80 d00               | 0 | 0 | ...##
            16x2 | 4F d01 80 d01 10 0E             | 0 | 7 | #####
            8x1  | 34 50 d00*10 d15 80 d03         | 0 | 9 | ...../#.#.#
            8x1  | 34 0E dF0                       | 0 | 9 | #........./.....#####
            16x2 | 34 dF0                          | 0 | 8 | #..../#..../.....
            16x2 | 3C dF0                          | 0 | 8 | .....
            """)
    void dotsFollowTheRomTheCgramAndTheCursor(String size, String script, int x, int y, String dots) {
        assertThat(new Bench("hd44780-" + size, INIT + script).dots(x, y, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "ab" 80 r61 r62 s02           | none
            "ab" s01 s02 s85              | none
            "ab" 80 r61 r63 81 r63        | read-mismatch
            "ab" s07                      | read-mismatch
            "abc" 80 "x" r00 r63          | none
            "abc" 80 "x" 14 r63           | none
            "a" s01 r41                   | write-became-read
            40 d1F 40 rFF                 | none
            A8                            | invalid-address
            30 D0                         | invalid-address
            00                            | undefined-command
            40 d04 "Hello"                | text-in-cgram
            """)
    void readsAndFaults(String script, String findings) {
        assertThat(new Bench("hd44780-16x2", INIT + script).findings()).isEqualTo(findings);
    }

    @Test
    void memoryStartsUnknownAndAReadMakesItKnown() {
        Bench bench = new Bench("hd44780-8x2", "\"lost\" 82 \"a\" C0 r62");
        assertThat(bench.text()).isEqualTo("��a�����/b�������");
        assertThat(bench.emulator.assumptions()).anyMatch(line -> line.contains("taken to be on, with no cursor"));
        assertThat(new Bench("hd44780-8x2", "38 08 01 \"a\"").findings()).isEqualTo("display-off");
    }

    @Test
    void romA02HasItsOwnCharacters() {
        Bench bench = new Bench(
                "hd44780-16x2",
                INIT + "d10 d5C d80 d93 d9F dAC dB8 dE9 dFF",
                setup -> setup.withOption(Hd44780Family.ROM, "a02"));
        assertThat(bench.text()).isEqualTo("▶\\Бπ∩Юωéÿ");
    }
}
