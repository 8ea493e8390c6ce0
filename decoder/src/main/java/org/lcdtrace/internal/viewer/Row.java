package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.text.PlainText;

/** One line of the folded listing. */
record Row(int first, int last, long start, long end, Kind kind, String hex, String text, List<Fault> faults) {
    /** What the page filters and colours by. */
    enum Kind {
        COMMAND,
        DATA,
        READ,
        POLL;

        static Kind of(Instruction first) {
            if (first.read) {
                return first.isStatusRead() ? POLL : READ;
            }
            return (first.reset || first.isCommand()) ? COMMAND : DATA;
        }
    }

    /** Stands for this row and those up to a later one, where a report has no room for them. */
    Row through(Row later) {
        return new Row(
                first,
                later.last,
                start,
                later.end,
                Kind.DATA,
                "…",
                PlainText.count(later.last - first + 1L, "transfer") + " of data, left out: 'lcdtrace view' has them",
                faults.isEmpty() ? later.faults : faults);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("first", first);
        json.writeNumberField("last", last);
        PartJson.time(json, "start", start);
        PartJson.time(json, "end", end);
        json.writeStringField("kind", Labels.of(kind));
        json.writeStringField("hex", hex);
        json.writeStringField("text", text);
        if (!faults.isEmpty()) {
            json.writeArrayFieldStart("faults");
            for (Fault fault : faults) {
                fault.write(json);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
