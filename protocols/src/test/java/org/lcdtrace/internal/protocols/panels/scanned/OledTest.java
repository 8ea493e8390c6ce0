package org.lcdtrace.internal.protocols.panels.scanned;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

class OledTest {
    private static Bench bench(String module, String script) {
        return new Bench(module, script.replace("INIT", "RST 8D 14 A1 C8 AF").replace("BLANK", "20 00 d00*1024 20 02"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ssd1306 | 05 | Set lower column address: column ?5
    ssd1306 | 17 | Set higher column address: column 7?
    ssd1306 | 20 01 | Set memory addressing mode parameter 1: vertical
    ssd1306 | 21 04 7F | Set column address parameter 2: columns 4 to 127
    ssd1306 | 22 00 FF | Set page address parameter 2: pages 0 to 7
    ssd1306 | 23 30 | Set fade out and blinking parameter 1: blink
    ssd1306 | 26 00 01 00 03 00 FF | Continuous horizontal scroll setup parameter 6: pages 1 to 3
    ssd1309 | 27 00 01 00 03 00 00 7F | Continuous horizontal scroll setup parameter 7: pages 1 to 3
    ssd1306 | 29 00 00 00 07 01 | Continuous vertical and horizontal scroll setup parameter 5: pages 0 to 7, 1 row a step
    ssd1315 | 2A 01 00 00 07 02 00 7F | Continuous vertical and horizontal scroll setup parameter 7: pages 0 to 7, 2 rows a step
    ssd1315 | 2C 00 00 01 01 00 7F | Content scroll setup parameter 6: pages 0 to 1
    ssd1306 | 2E | Deactivate scroll
    ssd1306 | 2F | Activate scroll
    sh1106 | 33 | Set pump voltage: 9.0 V
    ssd1306 | 48 | Set display start line: line 8
    ssd1306 | 81 CF | Set contrast control parameter 1: 207 of 255
    ssd1306 | 8D 14 | Charge pump setting parameter 1: on
    sh1106 | 8D | Command of a related chip: this one has no 8D
    ssd1306 | A1 | Set segment re-map: the last column is SEG0
    ssd1306 | A3 08 38 | Set vertical scroll area parameter 2: 8 fixed rows, 56 that scroll
    ssd1306 | A5 | Entire display on: every dot on
    ssd1306 | A7 | Set normal/inverse display: inverse
    ssd1306 | A8 1F | Set multiplex ratio parameter 1: 32 rows
    ssd1315 | AD 30 | Internal IREF setting parameter 1: internal
    sh1106 | AD 8B | Set DC-DC off/on parameter 1: on
    ssd1306 | AF | Set display on/off: on
    ssd1306 | B3 | Set page start address: page 3
    sh1106 | CF | Set COM output scan direction: towards COM0
    ssd1306 | D3 10 | Set display offset parameter 1: 16 rows
    ssd1306 | D5 81 | Set display clock divide ratio parameter 1: oscillator 8, divided by 2
    ssd1306 | D6 01 | Set zoom in parameter 1: on
    ssd1306 | D9 F1 | Set pre-charge period parameter 1: phases of 1 and 15 clocks
    ssd1306 | DA 32 | Set COM pins hardware configuration parameter 1: alternative, halves swapped
    ssd1306 | DB 40 | Set VCOMH deselect level parameter 1
    ssd1309 | DC 00 | Set GPIO parameter 1
    sh1106 | E0 | Read-modify-write
    ssd1306 | E3 | NOP
    sh1106 | EE | End: of the read-modify-write
    ssd1309 | FD 16 | Set command lock parameter 1: locked
    ssd1309 | FD 16 AF | Ignored: the chip is locked
    """)
    void everyRowOfTheTableIsNamed(String chip, String script, String described) {
        Bench bench = new Bench(chip + "-128x64", script);
        assertThat(bench.last.describe()).isEqualTo(described);
        assertThat(bench.findings()).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    page mode wraps in its page | ssd1306-128x64 | INIT B0 17 0F d01 d03 | 0 | 0 | #?/#?/.?
    horizontal window | ssd1306-128x64 | INIT 20 00 21 01 02 22 00 01 d80 d00 d00 d01 | 1 | 7 | #./.#
    vertical window | ssd1306-128x64 | INIT 20 01 21 01 02 22 00 01 d80 d01 d00 d00 | 1 | 7 | #./#.
    the window wraps | ssd1306-128x64 | INIT 20 00 21 00 00 22 00 00 d00 d01 | 0 | 0 | #?
    page commands in horizontal mode | ssd1306-128x64 | INIT 20 00 B1 10 03 d01 | 3 | 8 | #
    turned by A0 and C0 | ssd1306-128x64 | INIT A0 C0 d01 | 127 | 62 | ./#
    a remap spares what is drawn | ssd1306-128x64 | INIT d01 A0 | 0 | 0 | #
    start line | ssd1306-128x64 | INIT d04 42 | 0 | 0 | #/.
    offset | ssd1306-128x64 | INIT d04 D3 02 | 0 | 0 | #/.
    multiplex | ssd1306-128x64 | INIT d01 A8 2F | 0 | 15 | ./#
    sequential pads on this glass | ssd1306-128x64 | INIT BLANK B0 d03 DA 02 | 0 | 0 | #/./#/.
    a glass of 32 rows | ssd1306-128x32 | INIT A8 1F DA 02 d05 | 0 | 0 | #/./#
    a narrow glass | ssd1306-72x40 | INIT A8 27 11 0C d01 | 0 | 0 | #?
    zoom | ssd1306-128x64 | INIT d01 D6 01 | 0 | 0 | #/#/.
    inverse | ssd1306-128x64 | INIT d01 A7 | 0 | 0 | .?/#?
    all on | ssd1306-128x64 | INIT A5 | 9 | 9 | ##
    off | ssd1306-128x64 | INIT d01 AE | 0 | 0 | ..
    a scroll hides what moves | ssd1306-128x64 | INIT BLANK B0 d01 26 00 00 00 01 00 FF 2F 2E | 0 | 7 | ?/.
    a vertical scroll hides all | ssd1306-128x64 | INIT BLANK 29 00 00 00 00 01 2F | 0 | 40 | ?
    the SH1106 starts at column 2 | sh1106-128x64 | INIT B0 10 02 d01 | 0 | 0 | #?
    read-modify-write | sh1106-128x64 | INIT B0 10 02 d01 02 E0 r00 r01 d03 EE d02 | 0 | 0 | .?/#?
    mid-stream windows are horizontal | ssd1306-128x64 | 22 00 FF 21 00 00 d00 d01 | 0 | 8 | #
    """)
    void theGlassFollowsTheRegisters(String what, String module, String script, int x, int y, String dots) {
        assertThat(bench(module, script).dots(x, y, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ssd1306-128x64 | AE D5 80 A8 3F DA 12 AF d01 | display-off | 8D 14
    ssd1306-128x64 | AE D5 80 A8 3F AD 8B DA 12 AF d01 | display-off | the SH1106's way
    ssd1309-128x64 | AE D5 80 A8 3F DA 12 AF d01 | none |
    ssd1306-128x64 | 81 7F B0 10 00 d01 | none |
    ssd1306-128x64 | RST 8D 14 d01 | display-off | display on (AF)
    sh1106-128x64 | INIT 21 00 7F 22 00 07 d00 | wrong-controller | SSD1306's window
    sh1106-128x64 | INIT B0 10 00 d00*128 B1 10 00 d00*128 | wrong-controller | columns 0 to 127
    sh1106-128x64 | INIT 20 10 2E B0 10 00 d00*132 B1 10 00 d00*132 | none |
    ssd1306-128x64 | INIT B0 10 02 d00*128 B1 10 02 d00*128 | wrong-controller | as for an SH1106
    ssd1306-128x32 | INIT A8 3F DA 12 d01 | com-layout | needs A8 1F and DA 02
    ssd1306-128x64 | INIT A8 1F DA 02 d01 | com-layout | needs A8 3F and DA 12
    ssd1306-72x40 | INIT A8 27 10 00 d55 | off-glass | columns 28 to 99
    sh1106-128x64 | INIT B0 10 02 d01 02 r00 r03 | read-mismatch | expected 0x01
    ssd1306-128x64 | A8 03 | invalid-address | at least 16
    ssd1306-128x64 | B8 | undefined-command | B8
    """)
    void wellKnownFaultsAreNamed(String module, String script, String finding, String words) {
        Bench bench = bench(module, script);
        assertThat(bench.findings()).isEqualTo(finding);
        assertThat(bench.said.toString()).contains(words == null ? "" : words);
    }
}
