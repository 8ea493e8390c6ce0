package org.lcdtrace.internal.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;

class OscilloscopeTest {
    private static Wires pulses(long width) {
        ParallelHost host = ParallelHost.eightBits("E", "RS");
        host.wires.now = US;
        host.width = width;
        host.gap = 45 * US;
        return host.text("abc").wires.only(List.of("E", "RS")::contains);
    }

    private static Result analyse(Wires wires, long ramp, double high, double noise, String... options) {
        return Runs.analyse(
                wires.scope(4 * NS, ramp * NS, pin -> high, noise),
                Stream.concat(Stream.of("module=hd44780-16x2"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static RuleResult rule(Result result, Rule rule) {
        return result.timing().stream()
                .filter(found -> found.rule() == rule)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"20,0.04,0", "200,0.04,3", "900,0.3,3"})
    void aSlowNoisyEdgeIsOneEdgeAndIsTimedBetweenTheInputLevels(long ramp, double noise, long slow) {
        Result result = analyse(pulses(3000), ramp, 5, noise);
        assertThat(result.instructions()).isEqualTo(3);
        assertThat(Runs.faults(result)).isEqualTo(slow == 0 ? Map.of() : Map.of("rise-time", slow, "fall-time", slow));
        assertThat((double) rule(result, Rule.RISE_TIME).worst() / NS)
                .isCloseTo((double) ramp * 1.6 / 5, within(5 + (double) ramp * noise / 3));
        assertThat(result.notChecked()).noneMatch(item -> item.contains("rise") || item.contains("voltage"));
    }

    /** Ramps of 100 ns make the pulse 12 ns longer than its width above 2.2 V, and 76 ns longer above 0.6 V. */
    @ParameterizedTest
    @CsvSource({"450,PASS", "420,INCONCLUSIVE", "390,INCONCLUSIVE", "360,FAIL"})
    void anIntervalPassesBetweenTheInnerCrossingsAndFailsBetweenTheOuter(long width, Outcome outcome) {
        assertThat(rule(analyse(pulses(width), 100, 5, 0), Rule.ENABLE_HIGH).outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aWeakSignalDecodesAndIsAnErrorOnceTheSupplyIsKnown() {
        Result weak = analyse(pulses(900), 20, 1.2, 0.04);
        assertThat(weak.instructions()).isEqualTo(3);
        assertThat(weak.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.severity()).isEqualTo(Severity.WARNING));
        assertThat(analyse(pulses(900), 20, 1.2, 0.04, "vdd=5").verdict()).isEqualTo(Outcome.FAIL);
        assertThat(analyse(pulses(900), 20, 1.2, 0.04, "threshold=1.5").instructions())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"5,FAIL", "3.3,PASS"})
    void aProbedSupplySetsTheInputLevels(double supply, Outcome verdict, @TempDir Path folder) throws IOException {
        Host host = new SerialHost("SCLK", "SID", "CS").command(0x30, 0x0C);
        Path capture = Files.writeString(
                folder.resolve("scope.csv"),
                host.wires.add("VDD", 1).scope(20 * NS, 20 * NS, pin -> pin.equals("VDD") ? supply : 3.3, 0.04));
        Path page = folder.resolve("report.html");
        assertThat(Runs.cli("report", capture, "--module", "st7920-128x64", "-o", page)
                        .err())
                .contains(verdict.name());
        String packed = Files.readString(page).replaceFirst("(?s).*\"summary\":\"([^\"]*)\".*", "$1");
        byte[] summary =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed))).readAllBytes();
        assertThat(Pattern.compile("\"limits\":\\[[\\d.]+,3\\.(5|49)")
                        .matcher(new String(summary, UTF_8))
                        .find())
                .isEqualTo(verdict == Outcome.FAIL);
    }

    @Test
    void aSigrokSessionsAnalogChannelsAreRead(@TempDir Path folder) throws IOException {
        ByteBuffer enable = ByteBuffer.allocate(4000).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 1000)
                .forEach(i -> enable.putFloat((float) Math.max(0, Math.min(5, Math.min(i - 100, 500 - i) / 4.0))));
        Path session = folder.resolve("scope.sr");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(session))) {
            for (Map.Entry<String, byte[]> entry : Map.of(
                            "metadata",
                            "capturefile=logic-1\nsamplerate=125 MHz\nprobe1=RS\nanalog2=E\nunitsize=1\n"
                                    .getBytes(UTF_8),
                            "logic-1-1",
                            new byte[1000],
                            "analog-1-2-1",
                            enable.array())
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        assertThat(Runs.cli("check", session, "--module", "hd44780-16x2", "--all")
                        .out())
                .contains("rise-time: 48 ns, at most 25 ns", "voltage levels of RS");
    }
}
