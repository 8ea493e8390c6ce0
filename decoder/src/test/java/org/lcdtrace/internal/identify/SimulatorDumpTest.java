package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.ExpectedScreen;
import org.lcdtrace.internal.identify.bus.Bystanders;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.rows.Recording;

class SimulatorDumpTest {
    private static final List<String> KILN = List.of("Kiln 840ﾟC", "Ramp 3 of 5");

    private static ParallelHost host() {
        return ParallelHost.eightBits("E", "RS");
    }

    /** Adds a clock that runs all through the capture, for several times the first look ahead. */
    private static Wires clocked(Wires wires, String name) {
        wires.add(name, 0);
        long half = wires.now / 400_000 / Wires.NS * Wires.NS;
        for (long time = half; time < wires.now; time += 2 * half) {
            wires.pulse(time, half, name, 1);
        }
        return wires;
    }

    @Test
    void aClockDoesNotUseUpTheLookAhead() {
        Host late = host().pause(200 * Wires.MS);
        Wires wires = clocked(Drivers.kiln(late).command(0x94).text("Row 3").wires, "clk");
        try (Session session = Runs.open(wires.vcd())) {
            assertThat(session.setup().panel().name()).isEqualTo("hd44780-20x4");
        }
        Recording rows = new Recording();
        IntStream.range(0, 5000).forEach(row -> rows.add(10L * row, (row & 3) | (row / 1200 % 2) << 2));
        List<Channel> channels =
                List.of(Channel.named("count[0]", 0), Channel.named("count[1]", 1), Channel.named("out", 2));
        assertThat(new Bystanders(rows, channels).find(0, -1, true)).isEqualTo(0b011);
    }

    @Test
    void namedPinsNeedNoFurtherEvidence() {
        Host host = host();
        IntStream.range(0, 1500).forEach(i -> host.command(0x38));
        assertThat(Runs.text(Runs.analyse(Drivers.kiln(host).wires.vcd()))).isEqualTo(KILN);
    }

    @Test
    void aVectorBesideNamedControlPinsIsTheDataBus() {
        String dump = Drivers.startHd44780(host()).text("7").wires.vcd().replaceAll("DB(\\d)", "dout [$1]");
        assertThat(Runs.text(Runs.analyse(dump))).startsWith("7");
    }

    @Test
    void aCopyInAnotherScopeIsTheSameSignalAndAnExactNameWins() {
        String dump = Drivers.kiln(host())
                .wires
                .vcd()
                .replace(
                        "$upscope $end",
                        "$var wire 1 y E_in $end $upscope $end $scope module lcd2 $end $var wire 1 z E $end $upscope $end");
        assertThat(Runs.text(Runs.analyse(dump.replaceAll("(?m)^([01])!$", "$1!\n$1z"))))
                .isEqualTo(KILN);
        assertThatThrownBy(() -> Runs.analyse(dump)).hasMessageContaining("E could be");
    }

    @Test
    void big5IsReadWithItsOptionAndSuggestedWithout() {
        Host host =
                Drivers.startSt7920(new SerialHost("SCLK", "SID")).data(0xB7, 0xC5, 0xAB, 0xD7, 0xB3, 0x5D, 0xA9, 0x77);
        Result result = Runs.analyse(host, "st7920-128x64", "rom=big5");
        assertThat(Runs.text(result)).startsWith("溫度設定");
        assertThat(result.findings()).isEmpty();
        assertThat(result.picture().count(Picture.ON)).isBetween(200, 500);
        assertThat(Runs.analyse(host, "st7920-128x64").assumptions()).anyMatch(line -> line.contains("--rom big5"));
        assertThat(Runs.analyse(host, "st7920-128x64", "rom=a02").warnings())
                .containsExactly("The st7920 has no use for --rom a02.");
    }

    @Test
    void anExpectedTextMayBeInAnAsianCodePage(@TempDir Path folder) throws IOException {
        Map<String, Result> results = Map.of(
                "windows-31j", Runs.analyse(Drivers.startHd44780(host()).data(0xB5, 0xDD, 0xC4, 0xDE), "hd44780-16x2"),
                "GBK", Runs.analyse(Drivers.startSt7920(host()).data(0xCE, 0xC2, 0xB6, 0xC8), "st7920-128x64"));
        for (Map.Entry<String, Result> entry : results.entrySet()) {
            Result result = entry.getValue();
            result.expect(ExpectedScreen.read(Files.write(
                    folder.resolve("screen.txt"), result.picture().text(), Charset.forName(entry.getKey()))));
            assertThat(result.findings()).as(entry.getKey()).isEmpty();
        }
    }
}
