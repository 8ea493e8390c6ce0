package org.lcdtrace.internal.protocols.controllers.t6963c;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.signal.Pin;

class T6963cTest {
    /** Text at 0 and graphics at 0x800, 16 bytes a row, both cleared; RAM glyphs at 0x1800; the pointer at 0. */
    private static final String INIT =
            "d00 d00 40 d10 d00 41 d00 d08 42 d10 d00 43 d03 d00 22 80 9C d00 d00 24 B0 d00*3072 B2 d00 d00 24 ";

    private static Bench run(String script) {
        return new Bench("t6963c-128x64", INIT + script);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d05 d02 21     | Set cursor pointer X=5 Y=2
            d03 d00 22     | Set offset register 0x03: glyphs at 0x1800
            d34 d12 24     | Set address pointer 0x1234
            d00 d10 40     | Set text home address 0x1000
            d20 d00 41     | Set text area 32 columns
            d00 d08 42     | Set graphic home address 0x0800
            d20 d00 43     | Set graphic area 32 columns
            89             | Mode set CG=1 MD=1: XOR, all glyphs from RAM
            96             | Display mode GRPH=0 TEXT=1 CUR=1 BLK=0: graphics off, text on, cursor on
            A7             | Cursor pattern N=7: 8 lines
            B0             | Set data auto write
            B1             | Set data auto read
            B0 B3          | Auto reset
            B0 d21         | Write data: RAM 0x0000 'A'
            d21 C2         | Data write 0x21, decrement: RAM 0x0000 'A'
            C5             | Data read pointer stays: RAM 0x0000
            d00 d08 24 E0  | Screen peek: RAM 0x0800
            d00 d08 24 E8  | Screen copy: RAM 0x0800
            d00 d08 24 FB  | Bit set/reset set bit 3: RAM 0x0800
            sA3            | Read status STA3-0=0011: ready
            B0 sA3         | Read status STA3-0=0011: busy
            """)
    void everyCommandReadsLikeTheDatasheet(String script, String line) {
        assertThat(run(script).last.describe()).isEqualTo(line);
    }

    /** 0x34 is T, whose top row is ...#####. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d34 C0 d00 d08 24 d3C C0                  | 0 | ..######
            d34 C0 d00 d08 24 d3C C0 81               | 0 | ..#...##
            d34 C0 d00 d08 24 d3C C0 83               | 0 | ...###..
            d34 C0 d00 d08 24 d3C C0 94               | 0 | ...#####
            d34 C0 d00 d08 24 d3C C0 83 98            | 0 | ..####..
            d34 C0 90                                 | 0 | ........
            d34 C0 RST                                | 0 | ........
            d34 C0 RST 9C                             | 0 | ...#####
            d34 C0 d34 C0 d00 d08 24 d05 C0 d03 C0 84 | 0 | ###.............
            d34 C0 d00 d08 24 d08 C0 84               | 0 | ...#####
            d34 C0 d00 d08 24 d01 C0 84               | 0 | ????????
            d80 C0 d00 d1C 24 dA5 C0                  | 0 | #.#..#.#/????????
            d00 d18 24 dA5 C0 88                      | 0 | #.#..#.##.#..#.#
            d01 d00 21 A1 9E                          | 5 | ........../........##/........##
            d01 d08 24 dF0 C2 d0F C4 d81 C4           | 0 | #......#####....
            d00 d08 24 FF F8 F9 F1                    | 0 | #......#
            d00 d08 24 d11 d22 d80 C0                 | 0 | #.......
            d34 C0 d00 d08 24 E8 98                   | 0 | ...#####
            d00 d08 24 C1 r81                         | 0 | #......#
            """)
    void layersAreMixedAsTheModeSays(String script, int y, String dots) {
        assertThat(run(script).dots(0, y, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B0 d01 d02 B2 d00 d00 24 B1 r01 r02 B2   | none
            B0 d01 d02 B2 d00 d00 24 B1 r01 r03 B2   | read-mismatch
            d34 C0 d00 d08 24 dC0 C4 E0 rDF          | none
            d34 C0 d00 d08 24 dC0 C4 E0 rC0          | read-mismatch
            E0                                       | invalid-address
            d00 d80 24                               | invalid-address
            d10 24                                   | missing-parameter
            C0                                       | missing-parameter
            B0 9C B2                                 | command-in-auto-mode
            82                                       | undefined-command
            d0F d00 43                               | row-width
            """)
    void readsAndFaults(String script, String findings) {
        assertThat(run(script).findings()).isEqualTo(findings);
    }

    @Test
    void textUsesTheRomsOffsetCodes() {
        assertThat(run("B0 d2B d49 d00 d18 d60 d7F d81 B2").text()).isEqualTo("Ki_8Çƒ₁");
    }

    @Test
    void rom0201HasKatakanaInPlaceOfLowerCase() {
        Bench bench = new Bench(
                "t6963c-128x64",
                INIT + "B0 d42 d21 d3C d40 d41 d43 d44 d45 d46 d51 d7F d81 B2",
                setup -> setup.withOption(T6963cRom.OPTION, "0201"));
        String yen = "......../......../...#####/...#.#.#/...#####/...#...#/...#...#/........";
        assertThat(bench.text()).isEqualTo("円A¥千万→←█ｦｱﾟ₁");
        assertThat(bench.dots(0, 0, yen)).isEqualTo(yen);
    }

    @Test
    void sixDotCellsShowTheLowBits() {
        Bench bench = new Bench(
                "t6963c-96x64", INIT + "d34 C0 d01 d08 24 dE1 C0", setup -> setup.withTie(Pin.MODE_STRAP, true));
        assertThat(bench.dots(0, 0, ".######....#")).isEqualTo(".######....#");
    }

    @Test
    void statusChecksAreDemandedOnlyWhereReadsWouldShow() {
        String script = "sA3 80 sA3 98 90 sA0 98";
        assertThat(new Bench("t6963c-128x64", script).findings()).isEqualTo("none");
        assertThat(new Bench("t6963c-128x64", script, setup -> setup.withTie(Pin.RD, true)).findings())
                .isEqualTo("no-status-check no-status-check");
    }

    @Test
    void autoModeHomeAndRowWidthAreInferredInMidStream() {
        String rows = IntStream.range(61, 64)
                .mapToObj(row ->
                        "d%02X d%02X 24 B0 dFF*16 B2 ".formatted((0x800 + 20 * row) & 0xFF, (0x800 + 20 * row) >> 8))
                .collect(joining());
        Bench bench = new Bench("t6963c-128x64", "d55 d55 B2 " + rows);
        assertThat(bench.findings()).isEqualTo("none");
        assertThat(bench.dots(0, 60, "?/#/#/#")).isEqualTo("?/#/#/#");
        assertThat(bench.emulator.assumptions())
                .anyMatch(line -> line.contains("graphic layer is taken to start at 0x0800 with 20 bytes a row"));
    }
}
