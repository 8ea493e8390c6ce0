package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.StateLine;

/** The registers before a block, and how they and the active window change in it. */
final class StatePart {
    private final JsonGenerator json;
    private final Controller emulator;
    private List<StateLine> shown;
    private final Map<Long, Optional<Box>> windows = new LinkedHashMap<>();
    private Optional<Box> window;

    private StatePart(Controller emulator, long number, JsonGenerator json) {
        this.emulator = emulator;
        this.json = json;
        shown = emulator.registers();
        window = Optional.ofNullable(emulator.window());
        windows.put(number, window);
    }

    static void write(Timeline timeline, Rows rows, int block, JsonGenerator json) throws IOException {
        int first = rows.first(block);
        int last = rows.last(block);
        StatePart state = new StatePart(timeline.stateAfter(first - 1), first - 1L, json);
        json.writeStartObject();
        state.writeRegisters();
        json.writeArrayFieldStart("changes");
        Instruction instruction = new Instruction();
        for (int number = first; number <= last; number++) {
            timeline.execute(number, state.emulator, instruction);
            if (number == last || rows.endsRow(number)) {
                state.writeChanges(number);
            }
        }
        json.writeEndArray();
        state.writeWindows();
        json.writeEndObject();
    }

    private void writeRegisters() throws IOException {
        json.writeArrayFieldStart("registers");
        for (StateLine register : shown) {
            json.writeStartArray();
            json.writeString(register.name());
            json.writeString(register.value());
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void writeChanges(long number) throws IOException {
        List<StateLine> before = shown;
        shown = emulator.registers();
        for (int i = 0; i < shown.size(); i++) {
            StateLine register = shown.get(i);
            if (i >= before.size()
                    || !register.name().equals(before.get(i).name())
                    || !Objects.equals(register.value(), before.get(i).value())) {
                json.writeStartArray();
                json.writeNumber(number);
                json.writeString(register.name());
                json.writeString(register.value());
                json.writeEndArray();
            }
        }

        Optional<Box> now = Optional.ofNullable(emulator.window());
        if (!now.equals(window)) {
            window = now;
            windows.put(number, now);
        }
    }

    private void writeWindows() throws IOException {
        json.writeArrayFieldStart("windows");
        for (Map.Entry<Long, Optional<Box>> change : windows.entrySet()) {
            json.writeStartArray();
            json.writeNumber(change.getKey());
            PartJson.box(json, change.getValue().orElse(null));
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
