package org.lcdtrace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void theOutlookTellsABrokenDisplayFromAWorkingOne() {
        assertThat(KILN.check().outlook()).isEqualTo(Outlook.HEALTHY);
        Report report =
                Lcdtrace.capture(Runs.sample("hd44780-16x2-short-setup.csv")).check();
        assertThat(report.outlook()).isEqualTo(Outlook.FAULTY);
        assertThat(report.faultTimes()).containsOnlyKeys("address-setup");
        assertThat(report.faultTimes().get("address-setup")).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void commandsHaveTheirParametersButNoPixels() {
        assertThat(parameters("ssd1306-128x32-u8g2.vcd.gz", 0xA8)).containsOnly(List.of(0x1F));
        assertThat(parameters("t6963c-240x128-u8g2.vcd.gz", 0x43)).containsOnly(List.of(30, 0));
        assertThat(parameters("st7789-135x240-adafruit.sr", 0x3A)).containsOnly(List.of(0x55));
        assertThat(parameters("st7789-135x240-adafruit.sr", 0x2C)).containsOnly(List.of());
    }

    private static List<List<Integer>> parameters(String sample, int code) {
        List<Command> commands = new ArrayList<>();
        Lcdtrace.capture(Runs.sample(sample)).forEachCommand(commands::add);
        return commands.stream()
                .filter(command -> command.instruction().value().orElse(-1) == code)
                .map(Command::parameters)
                .toList();
    }

    @Test
    void eachFrameIsTheScreenAtItsTime() {
        Map<Long, Screen> frames = new LinkedHashMap<>();
        KILN.forEachFrame((screen, time) -> frames.put(time, screen));
        assertThat(frames)
                .hasSizeGreaterThan(1)
                .allSatisfy((time, screen) ->
                        assertThat(screen.dots()).isEqualTo(KILN.screenAt(time).dots()));
    }

    @Test
    void aSavedScreenIsReadBackAndNeverReplacesTheCapture(@TempDir Path folder) throws IOException {
        Path capture = Files.copy(Runs.sample("hd44780-16x2-kiln.vcd"), folder.resolve("kiln.vcd"));
        Screen screen = Lcdtrace.capture(capture).check().screen();
        screen.savePng(folder.resolve("kiln.png"));
        assertThat(KILN.check(folder.resolve("kiln.png")).isClean()).isTrue();
        assertThatThrownBy(() -> screen.savePng(capture))
                .isInstanceOf(LcdtraceException.class)
                .hasMessageContaining("is an input");
        assertThat(capture).hasSameBinaryContentAs(Runs.sample("hd44780-16x2-kiln.vcd"));
    }
}
