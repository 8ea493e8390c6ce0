package org.lcdtrace.internal.protocols.panels.scanned;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;

class Sh1107Test {
    private static Bench bench(String size, String script) {
        return new Bench("sh1107-" + size, script.replace("INIT", "RST AF"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        05    | Set lower column address: column ?5
        17    | Set higher column address: column 7?
        20    | Set memory addressing mode: page
        21    | Set memory addressing mode: vertical
        81 2F | Set contrast control parameter 1: 47 of 255
        A1    | Set segment re-map: the last row is SEG0
        A5    | Entire display on: every dot on
        A7    | Set normal/inverse display: inverse
        A8 7F | Set multiplex ratio parameter 1: 128 columns
        AD 8A | Set DC-DC off/on parameter 1: off
        AF    | Set display on/off: on
        BF    | Set page address: page 15
        C8    | Set COM output scan direction: towards COM0
        D3 60 | Set display offset parameter 1: 96 columns
        D5 51 | Set display clock divide ratio parameter 1: oscillator 5, divided by 2
        D9 22 | Set pre-charge period parameter 1: phases of 2 and 2 clocks
        DB 35 | Set VCOMH deselect level parameter 1
        DC 7F | Set display start line parameter 1: column 127
        E0    | Read-modify-write
        E3    | NOP
        EE    | End: of the read-modify-write
        DA    | Command of a related chip: this one has no DA
        """)
    void everyRowOfTheTableIsNamed(String script, String described) {
        Bench bench = bench("128x128", script);
        assertThat(bench.last.describe()).isEqualTo(described);
        assertThat(bench.findings()).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        page mode wraps in its page    | 128x128 | INIT BF 17 0F d01 d03         | 0   | 120 | #?/#?/.?
        vertical mode keeps its column | 128x128 | INIT 21 BF d01 d02            | 0   | 0   | .?/#?
        A1 turns the rows              | 128x128 | INIT A1 d01                   | 0   | 126 | ./#
        C8 turns the columns           | 128x128 | INIT C8 d01 d00               | 126 | 0   | .#
        DC scrolls sideways            | 128x128 | INIT d00 d01 DC 01            | 0   | 0   | #?
        A8 counts columns              | 128x128 | INIT A8 3F A5                 | 63  | 100 | #.
        inverse                        | 128x128 | INIT d01 A7                   | 0   | 0   | .?/#?
        off                            | 128x128 | INIT d01 AE                   | 0   | 0   | ..
        EE restores the page           | 128x128 | INIT 21 E0 d00 EE d01         | 0   | 0   | #
        a row from column 96           | 128x128 | INIT 16 00 d01 d00*127        | 0   | 0   | #.
        a narrow glass                 | 64x128  | INIT A8 3F D3 60 d01          | 0   | 0   | #?
        the same, turned               | 64x128  | INIT D3 60 A1 C8 d01          | 62  | 127 | ?#
        80 columns by D3               | 80x128  | INIT A8 4F D3 68 d01          | 0   | 0   | #?
        80 columns from column 24      | 80x128  | INIT 11 08 d01                | 0   | 0   | #?
        a glass that is mounted turned | 96x96   | INIT A1 C8 d01 d00*95         | 0   | 0   | #.
        mid-stream                     | 64x128  | B0 12 00 d01 d00*63           | 0   | 0   | #.
        """)
    void theGlassFollowsTheRegisters(String what, String size, String script, int x, int y, String dots) {
        assertThat(bench(size, script).dots(x, y, dots)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        128x128 | INIT AD 8A 81 8D DA 12 40 d01  | none              | ''
        128x128 | RST d01                        | display-off       | display on (AF)
        128x128 | INIT 21 d01*128                | row-overrun       | Send 20
        128x128 | INIT d01*512                   | row-overrun       | B1 10 00
        128x128 | INIT 21 00 00 22 00 07 d01     | wrong-controller  | SSD1306's window
        128x128 | INIT A8 3F d01                 | com-layout        | Send A8 7F
        64x128  | INIT d01*64                    | wrong-offset      | Send D3 60
        128x128 | INIT s07 AE s47                | none              | ''
        128x128 | INIT s06                       | read-mismatch     | 07
        128x128 | INIT d01 00 r00 r03            | read-mismatch     | expected 0x01
        128x128 | 18                             | undefined-command | 18
        """)
    void wellKnownFaultsAreNamed(String size, String script, String finding, String words) {
        Bench bench = bench(size, script);
        assertThat(bench.findings()).isEqualTo(finding);
        assertThat(bench.said.toString()).contains(words);
    }
}
