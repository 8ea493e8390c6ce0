package org.lcdtrace.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.Times;

/** A record for each transfer, for programs. */
public final class RecordListings {
    private RecordListings() {}

    static String kind(Instruction instruction) {
        if (instruction.reset) {
            return "reset";
        }
        if (instruction.registerUnknown || instruction.directionUnknown) {
            return "unknown";
        }
        return instruction.data ? (instruction.read ? "read" : "write") : (instruction.read ? "status" : "command");
    }

    public static Listing csv(PrintWriter out) {
        return new CsvListing(out);
    }

    public static Listing jsonLines(PrintWriter out) throws IOException {
        JsonGenerator json = JsonCheckWriter.generator(out)
                .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
                .setRootValueSeparator(null);
        return instruction -> {
            try {
                json.writeStartObject();
                json.writeNumberField("number", instruction.number);
                json.writeNumberField("time_ns", Times.nanos(instruction.time));
                json.writeStringField("chip", instruction.chipNames());
                json.writeStringField("kind", kind(instruction));
                json.writeNumberField(
                        "byte",
                        instruction.reset || instruction.unknown != 0 ? null : BigDecimal.valueOf(instruction.value));
                json.writeStringField("instruction", instruction.operation.title());
                json.writeStringField("fields", instruction.fields());
                json.writeStringField("effect", instruction.effect());
                json.writeNumberField(
                        "address", instruction.address < 0 ? null : BigDecimal.valueOf(instruction.address));
                json.writeStringField(
                        "character", instruction.character == 0 ? null : Character.toString(instruction.character));
                json.writeEndObject();
                json.writeRaw('\n');
                json.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
