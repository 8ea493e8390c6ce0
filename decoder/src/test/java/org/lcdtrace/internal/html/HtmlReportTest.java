package org.lcdtrace.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.viewer.Parts;

/** How the report spends its room. */
class HtmlReportTest {
    private static final Timeline TIMELINE = new Timeline();
    private static Parts parts;
    private static int whole;

    /** Random text, which compresses badly, with one fault at its end. */
    @BeforeAll
    static void analyse() {
        Random random = new Random(1);
        ParallelHost host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS"));
        for (int frame = 0; frame < 1000; frame++) {
            host.command(0x80)
                    .text(random.ints(16, 'A', 'Z')
                            .mapToObj(Character::toString)
                            .collect(joining()));
        }
        host.width = 300;
        try (Session session = Runs.open(host.text("!").wires.vcd(), "module=hd44780-16x2")) {
            parts = new Parts(session.run(TIMELINE), TIMELINE);
        }
        whole = size(HtmlReport.choose(parts, Integer.MAX_VALUE));
    }

    @AfterAll
    static void close() {
        TIMELINE.close();
    }

    private static int size(Map<String, byte[]> chosen) {
        return Page.offline(chosen).getBytes(UTF_8).length;
    }

    private static String text(Map<String, byte[]> chosen, String key) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(requireNonNull(chosen.get(key))))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** The room for the page, the summary and the rows. */
    private static int forRows() {
        Map<String, byte[]> chosen = HtmlReport.choose(parts, Integer.MAX_VALUE);
        chosen.keySet().removeIf(key -> !key.matches("summary|picture/last|writers|rows/.*"));
        return size(chosen) + HtmlReport.FOR_NOTES;
    }

    @Test
    void withRoomNothingIsLeftOut() throws IOException {
        Map<String, byte[]> chosen = HtmlReport.choose(parts, whole + HtmlReport.FOR_NOTES + 100);

        assertThat(chosen).containsKeys("rows/4", "state/0", "spans/3", "picture/last", "writers", "dots/2", "edges/0");
        assertThat(text(chosen, "summary")).doesNotContain("lcdtrace view");
    }

    @Test
    void itNeverOutgrowsItsRoomAndSaysWhatIsLeftOut() throws IOException {
        int least = size(HtmlReport.choose(parts, 0)) + 100;
        for (int most = least; most < whole; most += (whole - least) / 7) {
            Map<String, byte[]> chosen = HtmlReport.choose(parts, most);
            assertThat(size(chosen)).isLessThanOrEqualTo(most);
            assertThat(text(chosen, "summary")).contains("'lcdtrace view' has them");
        }
    }

    @Test
    void theBlockOfAListedFaultComesBeforeEarlierOnes() {
        Map<String, byte[]> all = HtmlReport.choose(parts, Integer.MAX_VALUE);
        int around = parts.aroundFaults().get(0).stream()
                .mapToInt(key -> all.getOrDefault(key, new byte[0]).length * 4 / 3 + 30)
                .sum();

        assertThat(HtmlReport.choose(parts, forRows() + around))
                .containsKeys("rows/0", "state/4", "spans/4")
                .doesNotContainKey("state/0");
    }

    @Test
    void whereTheRowsDoNotFitTheCommandsStay() throws IOException {
        Map<String, byte[]> chosen = HtmlReport.choose(parts, forRows() - 5000);

        assertThat(text(chosen, "rows/0")).contains("Write data");
        assertThat(text(chosen, "rows/4"))
                .contains("Set DDRAM address", "16 transfers of data, left out", "enable-high")
                .doesNotContain("Write data");
        assertThat(text(chosen, "summary")).contains("The data between the commands from #");
    }

    @Test
    void aReportOfMoreThanItsTimelineHoldsSaysSoAndKeepsTheLastPicture() throws IOException {
        try (Timeline timeline = new Timeline(12);
                Session session = Runs.open(Files.readString(Runs.sample("hd44780-16x2-short-setup.csv")))) {
            Map<String, byte[]> parts = HtmlReport.choose(new Parts(session.run(timeline), timeline), 1_000_000);
            assertThat(parts).containsKeys("picture/last", "writers", "rows/0", "edges/0");
            assertThat(new String(
                            new GZIPInputStream(new ByteArrayInputStream(parts.get("summary"))).readAllBytes(), UTF_8))
                    .contains("All that comes after #12", "broken 3 times");
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 65536", "4000, 72100"})
    void ofTooLongACaptureItKeepsTheStartAndReachesPastTheListedFaults(int faultyFrame, int last) {
        ParallelHost host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS"));
        long usual = host.width;
        for (int frame = 0; frame < 4800; frame++) {
            host.width = frame == faultyFrame ? 300 : usual;
            host.command(0x80);
            host.width = usual;
            host.text("sixteen letters.");
        }
        try (Timeline timeline = new Timeline(80_000);
                Session session = Runs.open(host.wires.vcd(), "module=hd44780-16x2")) {
            Result result = session.run(timeline);
            timeline.endAt(Parts.startAndFaults(result, timeline));
            Parts cut = new Parts(result, timeline);

            assertThat(cut.indexedUpTo().orElseThrow()).isBetween(last, last + 20);
            assertThat(cut.edgeBlockTime(cut.edgeBlocks() - 1)).isLessThanOrEqualTo(timeline.time(timeline.size() + 1));
            assertThat(timeline.frameEnds.length()).isLessThanOrEqualTo(timeline.size() + 1);
        }
    }
}
