package org.lcdtrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.SpiHost;

class UnknownChipReportTest {
    @TempDir
    Path folder;

    /** Rings of 128x64 dots in rows, under commands that no chip has. */
    private Path rings(String name, int radius) throws IOException {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
        host.command(0xE9, 0xF7, 0x5B, 0xEC);
        for (int y = 0; y < 64; y++) {
            host.command(0xF9, y, 0xEB);
            for (int first = 0; first < 128; first += 8) {
                int bits = 0;
                for (int x = first; x < first + 8; x++) {
                    bits = bits << 1 | (radius == 0 ? 0 : (int) Math.hypot(x - 40, y - 25) / radius % 2);
                }
                host.data(bits);
            }
        }
        return Files.writeString(folder.resolve(name), host.wires.vcd());
    }

    private static String words(Runs.Run run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void timingIsMeasuredAndThePictureIsCalledAGuess() throws IOException {
        Runs.Run check = Runs.cli("check", rings("a.vcd", 7), "--module", "unknown");
        assertThat(check.status()).isZero();
        assertThat(words(check))
                .contains("A guess", "reaches 1 MHz", "data-setup 300 ns", "UNKNOWN")
                .doesNotContain("PASS", "Cause");
        assertThat(Runs.cli("check", rings("a.vcd", 7), "--module", "unknown", "--format", "json")
                        .out())
                .contains("\"timing\" : [ ]", "\"data-setup\" : 300", "\"outlook\" : \"unknown\"");
    }

    @Test
    void aTableThatTheUserFillsInIsJudged() throws IOException {
        Path table = Files.writeString(
                folder.resolve("mine.csv"),
                Runs.cli("modules", "--table", "unknown").out().replace("data-setup,,,0", "data-setup,,,400"));
        Runs.Run check = Runs.cli("check", rings("a.vcd", 7), "--module", "unknown", "--timing", table);
        assertThat(check.status()).isEqualTo(1);
        assertThat(words(check)).contains("data-setup", "needs 400 ns");
        assertThat(words(Runs.cli("check", rings("a.vcd", 7), "--module", "unknown", "--timing", "ssd1306")))
                .contains("only its timing is judged");
    }

    @Test
    void aBlankScreenIsNoPicture() throws IOException {
        Path blank = rings("blank.vcd", 0);
        assertThat(words(Runs.cli("check", blank, "--module", "unknown"))).contains("No picture was found");
        Runs.Run screen = Runs.cli("screen", blank, "--module", "unknown", "-o", folder.resolve("a.png"));
        assertThat(screen.status()).isEqualTo(2);
        assertThat(folder.resolve("a.png")).doesNotExist();
    }

    @Test
    void theOtherCommandsWork() throws IOException {
        Path good = rings("a.vcd", 7);
        assertThat(Runs.cli("decode", good, "--module", "unknown", "--format", "c")
                        .out())
                .contains("0xE9", "0xF7");
        assertThat(Runs.cli("diff", good, rings("b.vcd", 5), "--module", "unknown")
                        .out())
                .contains("DIFFERENT", "screens differ");
        assertThat(Runs.cli("report", good, "--module", "unknown", "-o", folder.resolve("a.html"))
                        .status())
                .isZero();
        assertThat(Runs.cliWith("blame 41 25\n", "", Map.of(), "repl", good, "--module", "unknown")
                        .out())
                .contains("goto 488");
    }
}
