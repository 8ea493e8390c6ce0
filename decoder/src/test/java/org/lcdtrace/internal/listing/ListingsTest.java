package org.lcdtrace.internal.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.text.Cells;
import org.lcdtrace.internal.traces.time.Times;

class ListingsTest {
    @TempDir
    Path folder;

    private static String decode(String capture, String... options) {
        Object[] args = Stream.concat(Stream.of("decode", "-", "--module=hd44780-16x2"), Stream.of(options))
                .toArray();
        return Runs.cliWith(capture, "", Map.of(), args).out();
    }

    private static Wires shortSetup() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.addressSetup = 60;
        return Drivers.kiln(host).wires;
    }

    /** The times at which the dump gives a signal a value, in picoseconds. */
    private static List<Long> times(String dump, String change) {
        List<Long> times = new ArrayList<>();
        long now = 0;
        for (String line : dump.lines().toList()) {
            if (line.startsWith("#")) {
                assertThat(Long.parseLong(line.substring(1))).isGreaterThanOrEqualTo(now);
                now = Long.parseLong(line.substring(1));
            } else if (line.equals(change)) {
                times.add(now);
            }
        }
        return times;
    }

    @Test
    void aDumpHasThePinsAsTheyWereAndEachViolationWhereItIs() {
        String capture = shortSetup().vcd();
        String dump = decode(capture, "--format=vcd");
        assertThat(decode(dump, "--format=csv")).isEqualTo(decode(capture, "--format=csv"));
        List<Occurrence> violations = Runs.analyse(capture).faults().violations(Rule.ADDRESS_SETUP);
        assertThat(times(dump, "1e"))
                .hasSize(3)
                .isEqualTo(violations.stream().map(Occurrence::from).toList());
        assertThat(times(dump, "0e"))
                .containsAll(violations.stream().map(Occurrence::to).toList());
        assertThat(times(dump, "saddress-setup v")).isEqualTo(times(dump, "1e"));
        assertThat(times(dump, "sWrite_data:_DDRAM_0x00_'K' i"))
                .containsExactly(violations.get(0).to())
                .isEqualTo(times(dump, "b01001011 b"));
    }

    @Test
    void aDumpForSigrokHasOnlySingleWiresAndCoarseTicks() {
        String capture = shortSetup().vcd();
        String dump = decode(capture, "--format=sigrok");
        assertThat(dump).contains(" ns $end", "payload7");
        assertThat(dump.lines()).allMatch(line -> line.matches("[01x].|#\\d+|\\$var wire 1 .*|\\$(?!var).*"));
        assertThat(times(dump, "1e")).hasSize(3);
        assertThat(decode(dump, "--format=csv")).isEqualTo(decode(capture, "--format=csv"));
    }

    @Test
    void aDumpMayStartLaterOrBeforeZero() {
        String capture = shortSetup().vcd();
        String late = decode(capture, "--format=vcd", "--from=9.95ms");
        assertThat(times(late, "bx b")).containsExactly(9950 * Wires.US);
        assertThat(late).contains("'R'").doesNotContain("'K'");
        String early = capture.replace("$scope", "$timezero -5000000 $end\n$scope");
        assertThat(decode(decode(early, "--format=vcd"), "--format=csv"))
                .contains("\n1,-4")
                .isEqualTo(decode(early, "--format=csv"));
    }

    @Test
    void aTableHasEachWriteWithItsWaitAndNoReads() {
        Host host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS", "RW"))
                .command(0x01)
                .status(0x80)
                .pause(2 * Wires.MS)
                .text("*");
        String table = decode(host.command(0x80).data(new int[70]).wires.vcd(), "--format=c")
                .replaceAll(" +", " ");
        assertThat(table)
                .containsSubsequence(
                        "{LCD_NIBBLE, 1, 0x30, 5004}",
                        "{LCD_NIBBLE, 1, 0x20,",
                        "{LCD_COMMAND, 1, 0x28,",
                        "{LCD_COMMAND, 1, 0x01, 22",
                        "{LCD_DATA, 1, 0x2A, 104}",
                        "6 more data bytes left out",
                        "{LCD_END")
                .doesNotContain("busy");
        assertThat(decode(host.wires.vcd(), "--format=c", "--raw")).doesNotContain("left out");
    }

    @Test
    void aTableCompilesWhateverTheFileIsCalled() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/cc")), "needs a C compiler");
        Path capture = Files.writeString(
                Files.createDirectories(folder.resolve("a*/*??")).resolve("x.vcd"),
                shortSetup().vcd());
        Path table = folder.resolve("init.c");
        assertThat(Runs.cli("decode", capture, "--format=c", "-o", table).status())
                .isZero();
        Process compiler = new ProcessBuilder(
                        "/usr/bin/cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-fsyntax-only", table.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(compiler.getInputStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(compiler.waitFor()).isZero();
    }

    @Test
    void aCsvReaderGetsBackWhatEachInstructionSays() {
        for (String sample :
                List.of("t6963c-240x128-u8g2.vcd.gz", "st7920-128x64-serial.vcd.gz", "ssd1306-128x32-u8g2.vcd.gz")) {
            StringWriter written = new StringWriter();
            Listing listing = new CsvListing(new PrintWriter(written));
            List<String> effects = new ArrayList<>();
            try (Session session = Session.open(Captures.open(Runs.sample(sample), ReadOptions.NONE), Settings.NONE)) {
                session.run(new Observer() {
                    @Override
                    public void executed(Instruction instruction) {
                        listing.add(instruction);
                        effects.add(Times.nanos(instruction.time).toPlainString()
                                + instruction.fields()
                                + instruction.effect());
                    }
                });
            }
            listing.finish();
            assertThat(written.toString()
                            .lines()
                            .skip(1)
                            .map(line -> Cells.split(line, ','))
                            .map(cells -> cells.get(1) + cells.get(6) + cells.get(7)))
                    .containsExactlyElementsOf(
                            effects.stream().map(String::strip).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            longs = {0, 1, 10, 999, 1000, 1050, -1, -1200, 123_456_789_012L, 99_000, 100_000, 999_999_999_999_999_999L})
    void nanosecondsAreWrittenExactly(long picos) {
        StringWriter written = new StringWriter();
        CsvBuffer cells = new CsvBuffer(new PrintWriter(written));
        cells.nanos(picos);
        cells.endRecord();
        cells.flush();
        assertThat(written).hasToString(Times.nanos(picos).toPlainString() + "\n");
    }
}
