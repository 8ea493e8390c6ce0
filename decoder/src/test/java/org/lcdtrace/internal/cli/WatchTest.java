package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;

/** The time limit only ends a test that would hang. How soon a frame shows is for the benchmark. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchTest {
    private static final List<String> READINGS = List.of("First", "Other", "Third");

    @TempDir
    Path folder;

    private Process process;

    @AfterEach
    void stop() {
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
    }

    private BufferedReader watch(Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "watch",
                "--format=text"));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        process = new ProcessBuilder(command).start();
        return process.inputReader(UTF_8);
    }

    /** A file as it is after each frame, with nothing after that frame's last edge. */
    private static List<String> stages(Function<Wires, String> format) {
        Host host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"));
        List<String> stages = new ArrayList<>();
        for (String reading : READINGS) {
            stages.add(format.apply(host.command(0x80).text(reading).wires).replaceFirst("#\\d+\n$", ""));
            host.pause(20 * Wires.MS);
        }
        return stages;
    }

    /** A letter for each sample at 2 MHz. */
    private static String samples(Wires wires) {
        StringBuilder samples = new StringBuilder();
        char level = 0;
        for (String row : wires.csv(2e6, 0).lines().skip(1).toList()) {
            String[] cells = row.split(",");
            samples.append(String.valueOf(level)
                    .repeat((int) Math.round(2e6 * Double.parseDouble(cells[0])) - samples.length()));
            level = (char) IntStream.range(1, cells.length)
                    .map(i -> Integer.parseInt(cells[i]) << (i - 1))
                    .sum();
        }
        return samples.append(level).toString();
    }

    private static void eachFrameShowsBeforeTheNextIsSent(List<String> stages, OutputStream in, BufferedReader out)
            throws IOException {
        for (int i = 0; i < stages.size(); i++) {
            in.write(stages.get(i)
                    .substring(i == 0 ? 0 : stages.get(i - 1).length())
                    .getBytes(UTF_8));
            in.flush();
            String reading = "\t" + READINGS.get(i);
            assertThat(out.lines().filter(line -> line.contains(reading)).findFirst())
                    .isPresent();
        }
    }

    private String summary() throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vcd", "csv", "binary"})
    void framesComeThroughAPipeThatStaysOpen(String format) throws IOException, InterruptedException {
        BufferedReader out = format.equals("binary") ? watch("-", "--binary=8", "--samplerate=2M") : watch("-");
        List<String> stages = stages(
                format.equals("vcd")
                        ? Wires::vcd
                        : format.equals("csv") ? wires -> wires.csv(1e8, 0) : WatchTest::samples);
        eachFrameShowsBeforeTheNextIsSent(stages, process.getOutputStream(), out);
        process.getOutputStream().close();
        assertThat(summary()).contains("detected --module hd44780-16x2", "│Third", "Outlook     PASS");
        assertThat(process.waitFor()).isZero();
        assertThat(out.readLine()).isNull();
    }

    @Test
    void aGrowingFileIsFollowedUntilASignalBringsTheSummary() throws IOException {
        Path file = Files.createFile(folder.resolve("growing.vcd"));
        try (OutputStream writer = Files.newOutputStream(file)) {
            eachFrameShowsBeforeTheNextIsSent(stages(Wires::vcd), writer, watch(file, "--module=hd44780-16x2"));
        }
        assertThat(process.isAlive()).isTrue();
        process.toHandle().destroy();
        assertThat(summary()).contains("following", "│Third", "Outlook     PASS");
    }

    @Test
    void aFinishedCaptureGivesTheFramesOfScreen() {
        Path packed = Runs.sample("ssd1306-128x32-u8g2.vcd.gz");
        Runs.Run watched = Runs.cli("watch", packed, "--format=dots", "--module=ssd1306-128x32");
        assertThat(watched.out())
                .endsWith(Runs.cli("screen", packed, "--format=dots").out());
        assertThat(watched.err())
                .contains(Runs.cli("check", packed, "--module=ssd1306-128x32").out());
    }

    @Test
    void aTerminalIsRedrawnInPlaceWithTheLatestFaultsAndThenRestored() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.width = 200;
        Drivers.kiln(host)
                .command(0x08)
                .pause(40 * Wires.MS)
                .command(0x0C, 0x80)
                .text("Oven");
        Runs.Run run = Runs.cliWith(host.wires.vcd(), "o", Map.of("NO_COLOR", "1"), "watch", "-", "--format=text");
        String[] parts = run.out().split("\u001B\\[\\?1049l");
        assertThat(parts[0]).startsWith("\u001B[?1049h").contains("\u001B[H", "│Oven 840", "fps", "enable-high at");
        assertThat(parts[1]).contains("Outlook     FAIL");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aFaultThatOnlyTheWholeCaptureProvesIsShownAsItStands() throws IOException {
        String dark = Files.readString(Runs.sample("faults/ssd1306-128x32-no-charge-pump.vcd"));
        String out = Runs.cliWith(dark, "o", Map.of(), "watch", "-", "--module=ssd1306-128x32")
                .out();
        assertThat(out.substring(0, out.indexOf("\u001B[?1049l"))).contains("display-off", "charge pump");
    }

    @Test
    void aClockThatRunsLongBeforeTheTrafficDoesNotHideIt() {
        StringBuilder samples = new StringBuilder("Time [s],clk,E,RS,DB4,DB5,DB6,DB7\n");
        int ticks = 1_100_000;
        for (int tick = 0; tick < ticks; tick++) {
            samples.append(tick).append("e-8,").append(tick % 2).append(",0,0,0,0,0,0\n");
        }
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.pause(20 * Wires.MS);
        List<String> traffic = Drivers.kiln(host).wires.csv(24e6, 0).lines().toList();
        assertThat(traffic.get(0)).isEqualTo("Time [s],E,RS,DB4,DB5,DB6,DB7");
        traffic.stream()
                .skip(2)
                .forEach(row -> samples.append(row.replaceFirst(",", ",0,")).append('\n'));
        Runs.Run run = Runs.cliWith(samples.toString(), "", Map.of(), "watch", "-", "--format=text");
        assertThat(run.out()).contains("Kiln 840");
        assertThat(run.status()).isZero();
    }

    @Test
    void whatCannotBeWatchedIsRefused() {
        Wires wires = Drivers.kiln(ParallelHost.fourBits("E", "RS")).wires;
        Map.of(
                        "Time [s],A,B\n0,0,1\n1,1,0\n",
                        "does not look like",
                        "",
                        "empty",
                        wires.cut(0, Wires.MS).scope(Wires.US, Wires.US, pin -> 5, 0.1),
                        "analog")
                .forEach((capture, words) -> {
                    Runs.Run run = Runs.cliWith(capture, "", Map.of(), "watch", "-");
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(words);
                });
    }
}
