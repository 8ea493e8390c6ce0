package org.lcdtrace.internal.protocols.panels.scanned;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

class St7565Test {
    private static Bench bench(String chip, String script) {
        return new Bench(chip + "-128x64", script.replace("INIT", "RST A0 C8 2F AF"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    st7565 | 04 | Column address set lower bits: column ?4
    st7565 | 18 | Column address set upper bits: column 8?
    st7565 | 27 | Regulator resistor ratio set: 7 of 7
    st7565 | 2E | Power control set: booster on, regulator on, follower off
    st7565 | 60 | Display start line set: line 32
    st7565 | 81 18 | Electronic volume set parameter 1: 24 of 63
    st7567 | 84 | Release N-line inversion
    st7567 | 85 03 | Set N-line inversion parameter 1
    st7565 | A1 | ADC select: reverse
    st7565 | A3 | LCD bias set: 1/7
    st7565 | A4 | Display all points on/off: shows the RAM
    st7565 | A7 | Display normal/reverse: reverse
    st7565 | AC | Static indicator off
    st7565 | AD 00 | Static indicator on parameter 1
    st7565 | AE | Display on/off: off
    st7565 | B8 | Page address set: page 8
    st7565 | C8 | Common output mode select: reverse
    st7565 | E0 | Read-modify-write
    st7565 | E2 | Reset
    st7565 | E3 | NOP
    st7565 | EE | End: of the read-modify-write
    st7565 | F8 00 | Booster ratio set parameter 1
    uc1701 | FA 93 | Set advanced program control 0 parameter 1: column wrap on, page wrap on
    uc1701 | FC 00 | Set advanced program control or test parameter 1
    st7567 | FD | SPI read: RAM
    st7567 | FF 72 | Extension command
    st7567 | FF 72 FE | Extension command set: leave
    """)
    void everyRowOfTheTableIsNamed(String chip, String script, String described) {
        assertThat(bench(chip, script).last.describe()).isEqualTo(described);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    the first directions are upright | st7565 | INIT d01 | 0 | 0 | #?
    so are the opposite ones | st7565 | RST A1 C0 2F AF d01 | 0 | 0 | #?
    a whole row gives the first column | st7565 | INIT 04 d01 d00*127 B1 | 0 | 0 | #.
    a later turn turns the picture | st7565 | INIT d00 d01 A1 C0 B0 10 04 d01 | 127 | 63 | #
    start line | st7565 | INIT d02 41 | 0 | 0 | #/.
    reverse | st7565 | INIT d01 A7 | 0 | 0 | ./#
    power save | st7565 | INIT d01 AE A5 | 0 | 0 | ..
    the column stops | st7565 | INIT d01 18 03 d00 d00 | 0 | 0 | #
    the column wraps | st7567 | INIT d01 18 03 d00 d00 | 0 | 0 | .
    the page wraps too | uc1701 | INIT FA 93 d01 18 03 d00 d01 | 0 | 8 | #
    a software reset homes | st7565 | RST 2F AF B3 d01 E2 d01 | 0 | 0 | #
    read-modify-write | st7565 | INIT d01 00 E0 r00 r01 d02 EE | 0 | 0 | ./#
    """)
    void theGlassFollowsTheRegisters(String what, String chip, String script, int x, int y, String dots) {
        Bench bench = bench(chip, script);
        assertThat(bench.dots(x, y, dots)).isEqualTo(dots);
        assertThat(bench.findings()).isEqualTo("none");
    }

    @Test
    void powerThatIsNeverSwitchedOnIsNamed() {
        assertThat(bench("st7565", "E2 A2 A0 27 AF d01").said.toString()).contains("power circuits", "2F");
    }
}
