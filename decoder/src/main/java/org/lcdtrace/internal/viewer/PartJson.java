package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.traces.time.Times;

/** What the parts share in how they are written. */
final class PartJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Writes one value. */
    interface Content {
        void write(JsonGenerator json) throws IOException;
    }

    private PartJson() {}

    static byte[] bytes(Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            content.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The page counts in nanoseconds. */
    static void time(JsonGenerator json, long picos) throws IOException {
        if (picos % Times.NANO == 0) {
            json.writeNumber(picos / Times.NANO);
        } else {
            json.writeNumber((double) picos / Times.NANO);
        }
    }

    static void time(JsonGenerator json, String name, long picos) throws IOException {
        json.writeFieldName(name);
        time(json, picos);
    }

    static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    static void numbers(JsonGenerator json, String name, long... numbers) throws IOException {
        json.writeFieldName(name);
        json.writeArray(numbers, 0, numbers.length);
    }

    static void box(JsonGenerator json, @Nullable Box box) throws IOException {
        if (box == null) {
            json.writeNull();
        } else {
            json.writeArray(new int[] {box.x(), box.y(), box.width(), box.height()}, 0, 4);
        }
    }
}
