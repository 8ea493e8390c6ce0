package org.lcdtrace.internal.protocols.panels.scanned;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.controllers.Bench;
import org.lcdtrace.internal.protocols.signal.Pin;

class Pcd8544Test {
    private static Bench bench(String script) {
        return new Bench(
                "pcd8544-84x48", script.replace("INIT", "21 13 C0 20 0C"), setup -> setup.withProbed(Pin.RST.mask()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    00 | NOP
    27 | Function set: powered down, vertical, extended set
    0D | Display control: inverse
    45 | Set Y address of RAM: bank 5
    D3 | Set X address of RAM: column 83
    21 06 | Temperature control: coefficient 2
    21 13 | Bias system: BS 3
    21 C0 | Set VOP: 6.90 V
    """)
    void everyRowOfTheTableIsNamed(String script, String described) {
        assertThat(bench(script).last.describe()).isEqualTo(described);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    RST INIT D3 d00 d01 | 0 | 8 | #? | none
    RST INIT 22 45 d00 d01 | 1 | 0 | #? | none
    RST INIT 45 D3 d00 d01 | 0 | 0 | #? | none
    RST INIT d01 0D | 0 | 0 | ./# | none
    RST INIT 09 | 5 | 5 | # | none
    RST INIT d01 24 | 0 | 0 | . | none
    INIT d01 | 0 | 0 | # | no-reset
    21 B0 20 40 80 d01 | 0 | 0 | # | none
    RST 20 0C d01 | 0 | 0 | # | display-off
    RST 21 C0 0C d01 | 0 | 0 | . | undefined-command extended-set display-off
    RST INIT 46 | 0 | 0 | ? | invalid-address
    """)
    void theGlassAndTheFindingsFollowTheCommands(String script, int x, int y, String dots, String findings) {
        assertThat(bench(script).dots(x, y, dots)).isEqualTo(dots);
        assertThat(bench(script).findings()).isEqualTo(findings);
    }
}
