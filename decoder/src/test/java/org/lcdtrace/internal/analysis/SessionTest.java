package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.timing.Outcome;

class SessionTest {
    private static final String HD44780 = "hd44780-16x2";
    private static final String ST7920 = "st7920-128x64";

    @Test
    void severitiesCanBeLoweredOrSwitchedOff() {
        Host host = Drivers.startedHd44780().command(0x01).text("a");
        assertThat(Runs.analyse(host, HD44780).fails(false)).isTrue();
        Result lowered = Runs.analyse(host, HD44780, "severity=busy=warning");
        assertThat(List.of(lowered.fails(false), lowered.fails(true))).containsExactly(false, true);
        assertThat(Runs.analyse(host, HD44780, "severity=busy=off").notChecked())
                .contains("busy (switched off)");
    }

    @Test
    void psbPicksTheSerialBusUnderTheModulesParallelNames() {
        SerialHost host = new SerialHost("SCLK", "SID", "CS", "PSB", "DB4", "DB5", "DB6", "DB7");
        Map<String, String> names = new LinkedHashMap<>(Map.of("SCLK", "E", "SID", "R/W", "CS", "RS"));
        host.wires.names().forEach(name -> names.putIfAbsent(name, name));
        String capture =
                Drivers.startSt7920(host).text("ok").wires.renamed(names).vcd();
        assertThat(Runs.text(Runs.analyse(capture, "module=" + ST7920))).startsWith("ok");
    }

    @Test
    void roundedTimesLowerTheResolutionInsteadOfInventingViolations() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.addressSetup = 200;
        String rounded = Pattern.compile("(?m)^0\\.\\d+")
                .matcher(Drivers.kiln(host).wires.csv(24e6, 0))
                .replaceAll(time -> new BigDecimal(time.group())
                        .setScale(6, RoundingMode.HALF_UP)
                        .toPlainString());
        Result result = Runs.analyse(rounded, "module=" + HD44780, "samplerate=24M");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("rounded to 1000 ns"));
        assertThat(result.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(Runs.text(result)).endsWith("Ramp 3 of 5");
    }
}
