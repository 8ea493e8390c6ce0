package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.index.FaultIndex;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.diagnosis.Voltage;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Limit;

/** An occurrence as the page shows it, with the number of its instruction or 0. */
record Fault(
        String rule,
        String text,
        long from,
        long to,
        @Nullable Limit limit,
        int pins,
        long number,
        @Nullable Voltage voltage) {
    static Fault listed(Occurrence occurrence) {
        Step instruction = occurrence.instruction();
        return new Fault(
                occurrence.rule(),
                occurrence.detail() + ", " + Wording.place(occurrence),
                occurrence.from(),
                occurrence.to(),
                occurrence.limit(),
                occurrence.pins(),
                instruction == null ? 0 : instruction.number,
                occurrence.voltage());
    }

    static Fault of(FaultIndex.Detail detail, int number) {
        Occurrence like = detail.like();
        return new Fault(
                like.rule(), like.detail(), detail.from(), detail.to(), like.limit(), like.pins(), number, null);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", rule);
        json.writeStringField("text", text);
        PartJson.time(json, "from", from);
        PartJson.time(json, "to", to);
        if (limit == null) {
            json.writeNullField("limit");
        } else {
            PartJson.time(json, "limit", limit.picos());
        }
        json.writeNumberField("pins", pins);
        json.writeNumberField("number", number);
        json.writeFieldName("voltage");
        if (voltage == null) {
            json.writeNull();
        } else {
            write(voltage, json);
        }
        json.writeEndObject();
    }

    private static void write(Voltage voltage, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("times");
        for (long time : voltage.trace().times()) {
            PartJson.time(json, time);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("volts");
        for (float volts : voltage.trace().volts()) {
            json.writeNumber(volts);
        }
        json.writeEndArray();
        json.writeFieldName("limits");
        json.writeArray(new double[] {voltage.low(), voltage.high()}, 0, 2);
        json.writeEndObject();
    }
}
