package org.lcdtrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.Outlook;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class OutlookTest {
    private static final Path SWAPPED = Runs.sample("faults/hd44780-16x2-data-swapped.vcd");

    private static String module(Path sample) {
        return sample.getFileName().toString().replaceFirst("(\\d+x\\d+).*", "$1");
    }

    private static Runs.Run check(Wires wires, String module) {
        return Runs.cliWith(wires.vcd(), "", Map.of(), "check", "-", "--module", module);
    }

    static Stream<Path> faults() throws IOException {
        return Files.list(Runs.sample("faults")).sorted();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultSampleFitsOneScreenEndsOnItsFaultAndNeverPasses(Path sample) throws IOException {
        List<String> lines = Runs.cliWith(
                        Files.readString(sample), "", Map.of(), "check", "-", "--module", module(sample))
                .lines();
        Result result = Runs.analyse(Files.readString(sample), "module=" + module(sample));
        assertThat(lines).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
        assertThat(String.join(" ", lines.subList(Math.max(0, lines.size() - 8), lines.size())))
                .contains(result.cause()
                        .map(Cause::name)
                        .orElseGet(() -> result.findings().get(0).name()));
        assertThat(String.join(" ", lines)
                        + Runs.cli("check", sample, "--module", module(sample), "--all")
                                .out())
                .doesNotContain("PASS");
        assertThat(Runs.cli("check", sample).out())
                .as("with no options")
                .contains("Outlook")
                .doesNotContain("PASS");
    }

    @Test
    void theVerdictAndTheStatusKeepTheirMeaningAndFailOnGatesOnTheRest() {
        Runs.Run json = Runs.cli("check", SWAPPED, "--module=hd44780-16x2", "--format=json");
        assertThat(json.out()).contains("\"verdict\" : \"pass\"", "\"outlook\" : \"faulty\"");
        assertThat(json.status()).isZero();
        Runs.Run gated = Runs.cli("check", SWAPPED, "--module=hd44780-16x2", "--fail-on=cause", "--format=junit");
        assertThat(gated.status()).isEqualTo(1);
        assertThat(gated.out()).contains("<failure message=\"faulty: Timing is met, but the display will not work");
        Path habit = Runs.sample("faults/st7920-128x64-re-and-g-together.vcd");
        assertThat(Stream.of("error", "cause", "warning")
                        .map(level -> Runs.cli("check", habit, "--module=st7920-128x64", "--fail-on", level)
                                .status()))
                .containsExactly(0, 0, 1);
    }

    @Test
    void aWorkingDisplayIsHealthyAndOneWithTooFewProbesUnknown() {
        Wires kiln = Drivers.kiln(ParallelHost.fourBits("E", "RS")).wires;
        assertThat(check(kiln, "hd44780-16x2").out())
                .contains("Outlook     PASS", "Tightest")
                .doesNotContain("Assumed");
        assertThat(check(kiln.only(List.of("E", "RS")::contains), "hd44780-16x2")
                        .out())
                .contains("UNKNOWN: Too few pins");
    }

    @Test
    void aFastClockIsOneLineWithBothFrequencies() {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC");
        host.high = 12;
        host.low = 13;
        host.dataSetup = 12;
        assertThat(check(Drivers.fill(Drivers.startSt7789(host), 0, 0, 9, 9, 0x1234).wires, "st7789-240x320")
                        .out())
                .contains("40 MHz; the limit is 15.15 MHz", "MARGINAL")
                .doesNotContain("clock-high:", "clock-low:");
    }

    @Test
    void aDarkGlassIsDrawnAsItWouldShow() {
        Host dark = ParallelHost.eightBits("E", "RS")
                .command(0x38, 0x08, 0x01)
                .pause(2 * Wires.MS)
                .text("Hello");
        assertThat(check(dark.wires, "hd44780-16x2").out()).contains("what it would show", "│Hello");
    }

    @Test
    void framesThatLackABitAtTheLimitOfTheSampleRateAreNotTheFirmwaresFault() {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
        host.high = 120;
        host.low = 400;
        Wires wires = Drivers.drawPages(Drivers.startSsd1306(host), Drivers.picture(128, 32, 1), 0).wires;
        assertThat(Runs.analyse(wires.csv(8.3e6, 0), "module=ssd1306-128x32", "samplerate=8.3M")
                        .outlook())
                .isEqualTo(Outlook.UNKNOWN);
    }
}
