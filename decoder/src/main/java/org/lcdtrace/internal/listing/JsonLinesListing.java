package org.lcdtrace.internal.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.report.JsonCheckWriter;
import org.lcdtrace.internal.traces.time.Times;

/** Instructions as JSON, one on each line. */
final class JsonLinesListing implements Listing {
    private final JsonGenerator json;

    JsonLinesListing(PrintWriter out) throws IOException {
        json = generator(out);
    }

    static JsonGenerator generator(PrintWriter out) throws IOException {
        return JsonCheckWriter.generator(out)
                .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
                .setRootValueSeparator(null);
    }

    @Override
    public void add(Instruction instruction) {
        try {
            json.writeStartObject();
            json.writeNumberField("number", instruction.number);
            json.writeNumberField("time_ns", Times.nanos(instruction.time));
            json.writeStringField("chip", instruction.chipNames());
            json.writeStringField("kind", Listing.kind(instruction));
            json.writeNumberField(
                    "byte",
                    instruction.reset || instruction.unknown != 0 ? null : BigDecimal.valueOf(instruction.value));
            json.writeStringField("instruction", instruction.operation.title());
            json.writeStringField("fields", instruction.fields());
            json.writeStringField("effect", instruction.effect());
            json.writeNumberField("address", instruction.address < 0 ? null : BigDecimal.valueOf(instruction.address));
            json.writeStringField(
                    "character", instruction.character == 0 ? null : Character.toString(instruction.character));
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
