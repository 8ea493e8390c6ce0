package org.lcdtrace.internal.protocols.controllers.st7032;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.synth.ControlByteHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class St7032Test {
    private static final String INIT = "38 39 14 70 56 6C 38 0C 01 06 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        39        | Function set DL=1 N=1 DH=0 IS=1: 2 lines, extended instructions
        34        | Function set DL=1 N=0 DH=1 IS=0: 1 line of double height, normal instructions
        1C        | Cursor or display shift S/C=1 R/L=1: display right
        4B        | Set CGRAM address A=0x0B: glyph 1, row 3
        39 1C     | Bias and oscillator BS=1 F=4: bias 1/4
        39 4B     | Set icon address A=0x0B
        39 4F d01 d02 | Write data: icon RAM 0x00
        39 41 r00 | Read data: icon RAM 0x01
        39 5D     | Power, icons and contrast Ion=1 Bon=1 C5=0 C4=1: icons on, booster on
        39 6B     | Follower control Fon=1 Rab=3: follower on, gain 1.8
        39 7A     | Contrast set: low four bits 10
        39 01     | Clear display: all spaces, address 0
        39 02     | Return home: address 0, no shift
        39 04     | Entry mode set I/D=0 S=0: decrement
        39 0E     | Display control D=1 C=1 B=0: display on, cursor on, blink off
        39 40 C5 d41 | Write data: DDRAM 0x45 'A'
        """)
    void everyInstructionReadsLikeTheDatasheet(String script, String line) {
        assertThat(new Bench("st7032-16x2", INIT + script).last.describe()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        st7032   | 38 0C 01 06 "a"                     | display-off
        st7032   | 38 14 70 56 6C 0C 01 06 "a"         | display-off
        st7032   | 39 6C 0C 01 06 "a" 60               | display-off
        st7032   | 39 6C 38 01 06 "a"                  | display-off
        st7032   | 39 6C 0C 01 06 40 d1F*8 80 d00      | extended-set
        st7032   | 39 6C 0C 01 06 40 d10 80 "a"        | none
        st7032   | 39 74 56 38 01 "a"                  | none
        aip31068 | 28 0C 01 06 "a"                     | none
        """)
    void faults(String chip, String script, String findings) {
        assertThat(new Bench(chip + "-16x2", script).findings()).isEqualTo(findings);
    }

    @Test
    void eachChipHasItsRom() {
        assertThat(new Bench("st7032-16x2", INIT + "d07 d0F d1E d41 d82 d9F dB1 dE0 dFF").text())
                .isEqualTo("₇©ΩAé¿ｱá‾");
        assertThat(new Bench("aip31068-16x2", "39 0C 01 d0F dE0 dFF").text()).isEqualTo("₇α█");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            09 | #####/#..../#..../#..../#..../#..../#..../.....
            37 | #####/....#/...#./..#../.#.../.#.../.#.../.....
            5B | .###./.#.../.#.../.#.../.#.../.#.../.###./.....
            77 | ...../...../#...#/#...#/#.#.#/#.#.#/.#.#./.....
            FE | ..###/..#../..#../..#../#.#../.##../..#../.....
            """)
    void theDotsAreTheSt7032sOwn(String code, String dots) {
        assertThat(new Bench("st7032-16x2", INIT + "d" + code).dots(0, 0, dots)).isEqualTo(dots);
    }

    @Test
    void doubleHeightStretchesTheFirstLine() {
        String top = "#####/#####/..#../..#../..#../..#../..#../..#../..#..";
        assertThat(new Bench("st7032-16x2", INIT + "34 \"T\"").dots(0, 0, top)).isEqualTo(top);
    }

    @ParameterizedTest
    @CsvSource({"st7032-16x2", "aip31068-16x2"})
    void otherDevicesArePassedOverAndAClearTakesTime(String module) {
        ControlByteHost host = new ControlByteHost();
        host.address = 0x3E;
        host.command(0x01).pause(2000 * Wires.US).text("Hi");
        host.bus.transaction(0x62 << 1, 0x00, 0x01);
        for (int i = 0; i < 9; i++) {
            host.bus.transaction(0x3C << 1, 0x40, 0x55);
        }
        assertThat(Replay.of(host, module).text()).containsExactly("Hi", "");
        assertThat(Replay.faults(host.command(0x01).text("a"), module)).containsOnlyKeys("busy");
    }

    @Test
    void bothTakeSpi() {
        assertThat(Replay.of(
                                new SpiHost("SCLK", "MOSI", "CS", "DC")
                                        .command(0x01)
                                        .text("Hi"),
                                "st7032-8x2")
                        .text())
                .containsExactly("Hi", "");
        assertThat(Replay.of(new SpiHost("SCLK", "MOSI", "CS").command(0x01).text("Hi"), "aip31068-8x2", "bus=spi-9")
                        .text())
                .containsExactly("Hi", "");
    }
}
