package org.lcdtrace.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

class EdgePartsTest {
    private static long[] column(String part, String name) {
        Matcher list = Pattern.compile(name + "\":\\[([^]]*)").matcher(part);
        assertThat(list.find()).isTrue();
        return Arrays.stream(list.group(1).split(","))
                .mapToLong(number -> Math.round(Double.parseDouble(number) * Times.NANO))
                .toArray();
    }

    @Test
    void theBlocksGiveBackEveryRowAndTheOverviewCountsThem() {
        Host host = Drivers.drawPages(
                Drivers.startSsd1306(new SpiHost("SCLK", "MOSI", "DC")), Drivers.picture(128, 32, 1), 0);
        try (Timeline timeline = new Timeline();
                Session session = Runs.open(host.wires.vcd(), "module=ssd1306-128x32")) {
            EdgeParts parts = new EdgeParts(session.run(timeline), timeline);
            Recording rows = timeline.edges.read(0, Long.MAX_VALUE, Integer.MAX_VALUE);
            long[] begins = parts.edgeBlocks();
            int row = 0;
            for (int block : IntStream.range(0, begins.length).toArray()) {
                String part = new String(PartJson.bytes(json -> parts.edges(block, json)), UTF_8);
                long[] gaps = column(part, "gaps");
                long[] levels = column(part, "levels");
                long time = begins[block];
                for (int i = 0; i < gaps.length; i++, row++) {
                    time += gaps[i];
                    assertThat(time).isEqualTo(rows.time(row));
                    assertThat(levels[i] / Times.NANO).isEqualTo(ChangeBatch.levels(rows.state(row)));
                }
            }
            assertThat(begins).hasSizeGreaterThan(1);
            assertThat(row).isEqualTo(rows.size());
            assertThat(Arrays.stream(parts.overview(64))
                            .map(lane -> Arrays.stream(lane).sum()))
                    .as("a clock has 16 edges a byte")
                    .contains(16L * timeline.size());
        }
    }
}
