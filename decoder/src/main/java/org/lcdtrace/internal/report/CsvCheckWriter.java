package org.lcdtrace.internal.report;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** A row for every violation and finding, written as the capture is read. */
final class CsvCheckWriter implements CheckWriter {
    private final CsvRecords csv;

    CsvCheckWriter(PrintWriter out) {
        csv = new CsvRecords(
                out,
                "capture",
                "time_ns",
                "rule",
                "severity",
                "measured_ns",
                "limit_ns",
                "pins",
                "instruction_number",
                "instruction",
                "message");
    }

    @Override
    public Observer observer(String capture) {
        String name = PlainText.of(capture);
        return new Observer() {
            @Override
            public Consumer<Occurrence> occurrences() {
                return occurrence -> write(name, occurrence);
            }

            @Override
            public boolean printsAsItGoes() {
                return true;
            }
        };
    }

    private void write(String capture, Occurrence occurrence) {
        Limit limit = occurrence.limit();
        Step instruction = occurrence.instruction();
        csv.write(
                capture,
                Times.nanos(occurrence.time()),
                occurrence.rule(),
                Labels.of(occurrence.severity()),
                limit == null ? "" : Times.nanos(occurrence.measured()),
                limit == null ? "" : Times.nanos(limit.picos()),
                occurrence.pinNames(),
                instruction == null ? "" : instruction.number,
                instruction == null ? "" : instruction.describe(),
                occurrence.detail());
    }

    @Override
    public void checked(Result result) {}

    @Override
    public void unreadable(String capture, String message) {
        csv.write(PlainText.of(capture), "", "unreadable", "error", "", "", "", "", "", message.replace('\n', ' '));
    }

    @Override
    public void finish() {}
}
