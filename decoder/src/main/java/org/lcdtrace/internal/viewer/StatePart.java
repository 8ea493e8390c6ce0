package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;

/** The registers before a block, and how they and the active window change in it. */
final class StatePart {
    private final JsonGenerator json;
    private final Controller emulator;
    private final Map<String, Optional<String>> shown = new HashMap<>();

    private StatePart(Controller emulator, JsonGenerator json) {
        this.emulator = emulator;
        this.json = json;
    }

    static void write(Timeline timeline, Rows rows, int block, JsonGenerator json) throws IOException {
        int first = rows.first(block);
        int last = rows.last(block);
        StatePart state = new StatePart(timeline.stateAfter(first - 1), json);
        json.writeStartObject();
        state.writeRegisters();
        json.writeArrayFieldStart("changes");
        timeline.replay(first, last, instruction -> {
            state.emulator.execute(instruction, Diagnostics.NONE);
            if (instruction.number == last || rows.endsRow((int) instruction.number)) {
                state.writeChanges(instruction.number);
            }
        });
        json.writeEndArray();
        json.writeArrayFieldStart("windows");
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeRegisters() throws IOException {
        json.writeArrayFieldStart("registers");
        for (Controller.Register register : emulator.registers()) {
            shown.put(register.name(), Optional.ofNullable(register.value()));
            json.writeStartArray();
            json.writeString(register.name());
            json.writeString(register.value());
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void writeChanges(long number) {
        try {
            for (Controller.Register register : emulator.registers()) {
                Optional<String> value = Optional.ofNullable(register.value());
                if (!value.equals(shown.put(register.name(), value))) {
                    json.writeStartArray();
                    json.writeNumber(number);
                    json.writeString(register.name());
                    json.writeString(register.value());
                    json.writeEndArray();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
