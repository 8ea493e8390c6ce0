package org.lcdtrace.internal.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.report.CheckWriter;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.TextReport;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

class DeterminismTest {
    private static String everything(String capture, int batchRows, boolean threaded) throws IOException {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        try (Session session = Runs.open(capture, "module=st7920-128x64")) {
            Result result = session.run(
                    CheckWriter.Format.CSV
                            .writer(out, Style.PLAIN, false, FailOn.ERROR, true)
                            .observer("capture"),
                    batchRows,
                    threaded);
            new TextReport(result, Style.PLAIN).lines().forEach(out::println);
            result.picture().dotRows().forEach(out::println);
        }
        return text.toString();
    }

    @Test
    void threadsAndBatchSizesChangeNothing() throws IOException {
        SerialHost host = new SerialHost("SCLK", "SID", "CS");
        Drivers.startSt7920(host).command(0x34, 0x36);
        for (int frame = 0; frame < 6; frame++) {
            host.selectHold =
                    frame == 5 ? 50 : 100; // the worst violation comes after the rows that are looked ahead at
            Drivers.drawSt7920(host, Drivers.picture(128, 64, frame));
        }
        String capture = host.wires.vcd();
        assertThat(capture.lines().filter(line -> line.startsWith("#")).count())
                .isGreaterThan(LookAhead.START_ROWS + 10_000);
        String plain = everything(capture, ChangeBatch.DEFAULT_ROWS, false);
        assertThat(plain).contains("Worst       select-hold").contains(Drivers.picture(128, 64, 5));
        assertThat(everything(capture, ChangeBatch.DEFAULT_ROWS, true)).isEqualTo(plain);
        assertThat(everything(capture, 7, true)).isEqualTo(plain);
    }

    @Test
    void aFaultThatTheReadingThreadMeetsReachesTheCaller() {
        String edges = IntStream.range(1, LookAhead.START_ROWS + 20_000)
                .mapToObj(i -> "#" + i + "000\n" + i % 2 + "!\n")
                .collect(joining());
        String capture = new SerialHost("SCLK", "SID").wires.vcd().replace("#50000\n", "") + edges + "#5\n1!\n";
        try (Session session = Runs.open(capture, "module=st7920-128x64")) {
            assertThatThrownBy(() -> session.run(Observer.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("'#5' is earlier");
        }
    }
}
