package org.lcdtrace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;

class LcdtraceTest {
    private static final Lcdtrace KILN =
            Lcdtrace.capture(Runs.sample("hd44780-16x2-kiln.vcd")).module("hd44780-16x2");

    @Test
    void aReportGivesTheVerdictTheRulesAndTheScreen() {
        Report report =
                Lcdtrace.capture(Runs.sample("hd44780-16x2-short-setup.csv")).check();
        assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(report.module()).isEqualTo("hd44780-16x2");
        assertThat(report.errors()).isEqualTo(Map.of("address-setup", 3L));
        assertThat(report.timing().get(0).slackNanos()).hasValue(-99);
        assertThat(report.screen().text()).containsExactly("Kiln 840ﾟC      ", "Ramp 3 of 5     ");
        assertThat(KILN.check(Runs.sample("expected/hd44780-16x2-kiln.txt")).isClean())
                .isTrue();
    }

    @Test
    void instructionsStreamAndEachLeadsToItsScreen() {
        List<DecodedInstruction> writes = new ArrayList<>();
        KILN.forEachInstruction(writes::add);
        writes.removeIf(instruction -> !instruction.isData());
        assertThat(writes.get(1).value()).hasValue('i');
        assertThat(KILN.screenAt(writes.get(1).picoseconds()).text().get(0)).isEqualToIgnoringWhitespace("Ki");
        assertThat(KILN.screenAt("1ms").dot(0, 0)).isEqualTo(Screen.Dot.UNKNOWN);
        assertThat(KILN.screenAt("1s").dot(0, 0)).isEqualTo(Screen.Dot.ON);
    }

    @Test
    void badInputThrowsThePublicException() {
        assertThatThrownBy(() -> KILN.option("fosc", "slow"))
                .isInstanceOf(LcdtraceException.class)
                .hasMessageContaining("not a frequency");
        assertThatThrownBy(() -> KILN.pins("E=nope").check())
                .isInstanceOf(LcdtraceException.class)
                .hasMessageContaining("no channel is 'nope'");
    }
}
