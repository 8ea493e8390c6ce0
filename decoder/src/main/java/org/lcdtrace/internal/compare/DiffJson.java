package org.lcdtrace.internal.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.PictureChange;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.report.JsonCheckWriter;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.time.Times;

/** A comparison for programs, in schema 1. Fields may be added; none is ever removed or renamed. */
public final class DiffJson {
    private static final int LISTED = 20;
    private static final int LISTED_BYTES = 64;

    private final JsonGenerator json;

    private DiffJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Comparison comparison, PrintWriter out) throws IOException {
        JsonGenerator json = JsonCheckWriter.generator(out).useDefaultPrettyPrinter();
        new DiffJson(json).comparison(comparison);
        json.flush();
        out.println();
    }

    private void comparison(Comparison comparison) throws IOException {
        json.writeStartObject();
        json.writeNumberField("schema", JsonCheckWriter.SCHEMA);
        json.writeBooleanField("same", comparison.agrees());
        json.writeBooleanField("same_instructions", comparison.sameInstructions());
        json.writeBooleanField("same_rules", comparison.breaches().isEmpty());
        json.writeBooleanField("same_screen", comparison.sameScreen());
        json.writeNumberField("different_dots", comparison.differentDots());
        json.writeStringField(
                "picture_change", comparison.change().map(PictureChange::words).orElse(null));
        capture("good", comparison.good());
        capture("bad", comparison.bad());
        array("differences", comparison.differences(), difference -> {
            array("good", difference.good(), this::item);
            array("bad", difference.bad(), this::item);
        });
        array("rules", comparison.breaches(), breach -> {
            json.writeStringField("rule", breach.rule());
            json.writeStringField("only_in", breach.inGood() ? "good" : "bad");
            json.writeStringField("severity", Labels.of(breach.severity()));
            json.writeNumberField("count", breach.count());
            json.writeStringField("message", breach.first().detail());
        });
        array("waits", comparison.waits(), wait -> {
            item(wait.after());
            both(wait.good(), wait.bad());
        });
        array("slacks", comparison.slacks(), slack -> {
            json.writeStringField("rule", slack.good().rule().label());
            both(slack.good().slack(), slack.bad().slack());
        });
        json.writeEndObject();
    }

    private void capture(String name, Result result) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("capture", result.name());
        json.writeStringField("module", result.setup().panel().name());
        json.writeStringField("options", result.session().options());
        json.writeNumberField("instructions", result.instructions());
        json.writeStringField("verdict", Labels.of(result.verdict()));
        json.writeStringField("outlook", Labels.of(result.outlook()));
        Picture picture = result.picture();
        json.writeArrayFieldStart("screen");
        for (String row : picture.hasGaps() ? picture.text() : picture.dotRows()) {
            json.writeString(row);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void item(Item item) throws IOException {
        json.writeNumberField("instruction_number", item.number());
        json.writeNumberField("time_ns", Times.nanos(item.time()));
        json.writeStringField("instruction", item.title());
        json.writeStringField("bytes", item.hex(0, LISTED_BYTES));
    }

    private void both(long good, long bad) throws IOException {
        json.writeNumberField("good_ns", Times.nanos(good));
        json.writeNumberField("bad_ns", Times.nanos(bad));
    }

    /** Writes the fields of one object. */
    private interface Fields<T> {
        void of(T value) throws IOException;
    }

    private <T> void array(String name, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values.subList(0, Math.min(LISTED, values.size()))) {
            json.writeStartObject();
            fields.of(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
