package org.lcdtrace.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;

class PartsTest {
    private final Timeline timeline = new Timeline();

    @AfterEach
    void close() {
        timeline.close();
    }

    private Parts parts(Host host, String module) {
        try (Session session = Runs.open(host.wires.vcd(), "module=" + module)) {
            return new Parts(session.run(timeline), timeline);
        }
    }

    private static String text(Parts parts, String key) {
        return new String(requireNonNull(parts.json(key)), UTF_8).replace('"', '\'');
    }

    @Test
    void aCommandWithItsParametersIsOneRowAndSoIsARunOfPixelsOverSeveralBlocks() {
        Host host = Drivers.fill(Drivers.startSt7789(new SpiHost("SCLK", "MOSI", "DC")), 0, 80, 240, 70, 0xF800);
        Parts parts = parts(Drivers.fill(host, 9, 99, 1, 1, 0x001F), "st7789-240x240");

        assertThat(parts.blocks()).isEqualTo(3);
        assertThat(text(parts, "rows/0")).contains("00 50 00 95", "Pixel data, 33,600 bytes");
        assertThat(text(parts, "rows/1")).isEqualTo("[]");
        assertThat(text(parts, "rows/2")).contains("Pixel data, 2 bytes").doesNotContain("33,600");
        assertThat(text(parts, "summary"))
                .contains("'rows':0,'commands':0,'faults':0", "'rows':4,'commands':3,'faults':0", "'colour':true");
    }

    @Test
    void aFaultIsInItsRowAndTheSummaryAndNamesTheBlockAroundIt() {
        ParallelHost host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS"));
        for (int frame = 0; frame < 500; frame++) {
            host.command(0x80).text("frame " + (1000 + frame));
        }
        host.width = 300;
        Parts parts = parts(host.text("!"), "hd44780-16x2");

        assertThat(text(parts, "summary"))
                .contains(
                        "'word':'FAIL'",
                        "'problems':[{'rule':'enable-high'",
                        "'state':'error'",
                        "'cell':[5,8]",
                        "'below':true");
        assertThat(text(parts, "rows/0")).contains("frame 1000").doesNotContain("faults");
        assertThat(text(parts, "rows/1"))
                .containsOnlyOnce("'faults':[{'rule':'enable-high','text':'300 ns, needs ")
                .contains("'number':" + timeline.size());
        assertThat(parts.aroundFaults().get(0))
                .contains("state/1", "spans/1", "dots/1", "edges/" + (parts.edgeBlocks() - 1));
    }

    @Test
    void stateAndSpansFollowTheInstructions() {
        Parts parts = parts(
                Drivers.startHd44780(ParallelHost.eightBits("E", "RS"))
                        .text("K")
                        .command(0x08),
                "hd44780-16x2");

        assertThat(text(parts, "state/0"))
                .contains("['Display control',null]", "[" + timeline.size() + ",'Display control','08: D=0 C=0 B=0 ");
        assertThat(text(parts, "spans/0")).startsWith("{'gaps':[0,").endsWith(",75,8]}");
        assertThat(Stream.of("rows/1", "rows/-1", "rows/99999999999", "rows", "other/0")
                        .map(parts::json))
                .containsOnlyNulls();
    }

    @Test
    void aChipWithoutATableHasMeasuredRows() {
        Host host = Drivers.fill(Drivers.startSt7789(new SpiHost("SCLK", "MOSI", "DC")), 0, 0, 8, 8, 0xF800);

        assertThat(text(parts(host, "unknown"), "summary"))
                .contains("'state':'measured','limit':''")
                .doesNotContain("'state':'pass'");
    }
}
