package org.lcdtrace.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.Wires;

class ReplTest {
    @TempDir
    Path folder;

    private static Runs.Run repl(Object capture, String commands) {
        return Runs.cliWith(commands.replace("; ", "\n"), "", Map.of(), "repl", capture);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            goto 12; screen text                  | Kil
            goto 9.1ms                            | DDRAM 0x04 ' '
            goto start; state                     | Unknown:
            goto 10; step 3; back                 | 12      8.955
            next violation                        | ! address-setup: 42 ns, needs 140 ns on RS
            prev violation; prev violation        | Set DDRAM address A=0x40
            next clear                            | Clear display
            goto 0; next frame                    | DDRAM 0x4A '5'
            next finding                          | No 'finding' in this capture.
            find "3 of"                           | DDRAM 0x48 'f'
            find bytes 38 34                      | DDRAM 0x06 '4'
            goto 10; list 3                       | >!     10
            mem ddram 0x40 4                      | 0040  52 61 6D 70
            goto 12; list                         | Write data ×10
            mem cgram 0 2                         | 0000  ?? ??
            diff 9 11                             | DDRAM: 2 bytes: 0000=20→4B 0001=20→69
            goto 10; wave                         | address-setup 42 ns (≥ 140 ns) fail
            goto 10; wave 40us; wave in           | (10 µs)
            violations address-setup 1            | and in 2 more instructions
            timing address-setup                  | the limit, ≥ 140 ns
            blame 0 0                             | ! address-setup
            blame cell 3 1                        | DDRAM 0x43 'p'
            set module hd44780-8x2; screen text   | Ramp 3 o
            set timing hd44780u-5v                | UNKNOWN
            info                                  | Outlook     FAIL
            help blame                            | last wrote a dot
            """)
    void commandsAnswer(String commands, String answer) {
        Runs.Run run = repl(Runs.sample("hd44780-16x2-short-setup.csv"), commands);
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines().skip(2).collect(joining("\n")))
                .contains(answer)
                .doesNotContain("\u001B");
    }

    @Test
    void mistakesAreAnsweredAndEndNothing() {
        Runs.Run run = repl(
                Runs.sample("hd44780-16x2-kiln.vcd"),
                "gto 3; goto; goto 999; blame 500 0; mem rom; set module x; set pins E=nope; open nowhere; find 'open; set fosc 190k; screen text; quit; screen dots");
        assertThat(run.err().lines().filter(line -> line.startsWith("lcdtrace: ")))
                .hasSize(9);
        assertThat(run.out()).contains("Ramp 3 of 5").doesNotContain("#.");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void anyMomentEqualsAPassThatStopsThere() {
        Path capture = Runs.sample("t6963c-240x128-u8g2.vcd.gz");
        for (String time : List.of("500ms", "720.25ms", "900ms")) {
            assertThat(repl(capture, "goto start; goto " + time + "; screen dots")
                            .out())
                    .endsWith(Runs.cli("screen", capture, "--format", "dots", "--at", time)
                            .out());
        }
    }

    static List<Path> faultySamples() throws IOException {
        try (Stream<Path> faults = Files.list(Runs.sample("faults"))) {
            return Stream.concat(faults.sorted(), Stream.of(Runs.sample("hd44780-16x2-short-setup.csv")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("faultySamples")
    void exportedJsonIsThatOfCheck(Path capture) {
        Path exported = folder.resolve("report.json");
        repl(capture, "export '" + exported + "'");
        assertThat(exported)
                .content(UTF_8)
                .isEqualTo(Runs.cli("check", capture, "--format", "json").out());
    }

    @Test
    void exportedViolationsKeepTheirInstructionAmongHundredsOfOthers() throws IOException {
        I2cHost host = new I2cHost().fast();
        for (int write = 0; write < 20; write++) {
            host.transaction(host.address << 1, 0);
        }
        host.nibble(3, 5 * Wires.MS).nibble(3, Wires.MS).nibble(3, Wires.MS).nibble(2, Wires.MS);
        host.command(0x28, 0x0C, 0x06, 0x80).text("Too fast for a PCF8574");
        exportedJsonIsThatOfCheck(Files.writeString(folder.resolve("fast.vcd"), host.wires.vcd()));
        assertThat(folder.resolve("report.json")).content(UTF_8).contains("\"instruction_number\" : 1,");
    }

    @Test
    void exportWritesEachKindOfFile() {
        List<String> names = Stream.of("png", "pbm", "txt", "dots", "gif", "html", "json", "csv", "jsonl", "options")
                .map(kind -> "a b." + kind)
                .toList();
        repl(
                Runs.sample("hd44780-16x2-kiln.vcd"),
                "goto 300ms; "
                        + names.stream()
                                .map(name -> "export '" + folder.resolve(name) + "'")
                                .collect(joining("; ")));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(folder.resolve("a b.txt")).content(UTF_8).startsWith("Kiln 825");
    }
}
