package org.lcdtrace.internal.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** A record for each violation and finding, in place of the instructions. */
public final class FaultListing implements Listing {
    private final Consumer<Occurrence> writer;
    private final long from;

    private FaultListing(Consumer<Occurrence> writer, long from) {
        this.writer = writer;
        this.from = from;
    }

    /** Faults before the time are left out, unless they hold for the whole capture. */
    public static Listing of(Listing.Format format, PrintWriter out, long from) throws IOException {
        return new FaultListing(
                switch (format) {
                    case TEXT -> text(out);
                    case CSV -> csv(out);
                    case JSONL -> jsonLines(out);
                    default ->
                        throw new InputException(
                                "--only faults is written as text, csv or jsonl. Give one of those as --format.");
                },
                from);
    }

    private static Consumer<Occurrence> text(PrintWriter out) {
        out.println(line("#", "time", "severity", "fault"));
        return fault -> out.println(line(
                number(fault),
                fault.isEverywhere() ? "throughout" : Times.moment(fault.time()),
                Labels.of(fault.severity()),
                fault.rule() + fault.onPins() + ": " + PlainText.of(fault.detail())));
    }

    private static String line(String number, String time, String severity, String fault) {
        return Style.right(number, 7) + Style.right(time, 16) + "  " + Style.left(severity, 10) + fault;
    }

    private static String number(Occurrence fault) {
        Step step = fault.instruction();
        return step == null ? "" : Long.toString(step.number);
    }

    private static Consumer<Occurrence> csv(PrintWriter out) {
        CsvBuffer cells = new CsvBuffer(out);
        out.write("number,time_ns,severity,rule,pins,message\n");
        return fault -> {
            cells.word(number(fault));
            cells.nanos(fault.time());
            cells.word(Labels.of(fault.severity()));
            cells.word(fault.rule());
            cells.text(fault.pinNames());
            cells.text(fault.detail());
            cells.endRecord();
            cells.flush();
        };
    }

    private static Consumer<Occurrence> jsonLines(PrintWriter out) throws IOException {
        JsonGenerator json = JsonLinesListing.generator(out);
        return fault -> {
            try {
                json.writeStartObject();
                json.writeNumberField("number", number(fault).isEmpty() ? null : new BigDecimal(number(fault)));
                json.writeNumberField("time_ns", Times.nanos(fault.time()));
                json.writeStringField("severity", Labels.of(fault.severity()));
                json.writeStringField("rule", fault.rule());
                json.writeStringField("pins", fault.pinNames());
                json.writeStringField("message", fault.detail());
                json.writeEndObject();
                json.writeRaw('\n');
                json.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    @Override
    public void add(Instruction instruction) {}

    @Override
    public void fault(Occurrence fault) {
        if (fault.isEverywhere() || fault.time() + Times.NANO > from) {
            writer.accept(fault);
        }
    }
}
