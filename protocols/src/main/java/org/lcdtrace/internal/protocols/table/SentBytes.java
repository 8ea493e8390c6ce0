package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The bytes that each setting was last sent with, for showing the state. */
final class SentBytes {
    private static final int MOST_SHOWN = 40;

    private record Latest(CommandRow row, @Nullable String bytes) {}

    /** By opcode, in the order that they were first sent, so that a line of the state keeps its place. */
    private final Map<Integer, Latest> latest = new LinkedHashMap<>();

    private String underWay = "";

    SentBytes copy() {
        SentBytes copy = new SentBytes();
        copy.latest.putAll(latest);
        copy.underWay = underWay;
        return copy;
    }

    /** Takes an opcode or a parameter, and whether the chip has kept what it has had of that command. */
    void add(CommandRow row, Instruction instruction, boolean kept) {
        if (!row.isSetting() || instruction.parameter > MOST_SHOWN + 1) {
            return;
        }
        String next = instruction.parameter > MOST_SHOWN ? "…" : instruction.hex();
        underWay = instruction.parameter == 0 ? "" : instruction.parameter == 1 ? next : underWay + " " + next;
        if (kept && (instruction.parameter > 0 || row.fields.isEmpty())) {
            latest.put(instruction.opcode, new Latest(row, underWay));
        }
    }

    /** After a reset, all that it may have undone is unknown. */
    void forget() {
        latest.replaceAll((opcode, sent) -> sent.row.fields.isEmpty() ? new Latest(sent.row, null) : sent);
    }

    /** Its parameters, or else its opcode. */
    String of(Instruction setter) {
        Latest sent = setter.parameter == 0 ? null : latest.get(setter.opcode);
        return sent == null || sent.bytes == null ? setter.hex() : sent.bytes;
    }

    /** A line for each command whose fields the file does not name. */
    List<StateLine> withoutFields() {
        List<StateLine> lines = new ArrayList<>();
        latest.forEach((opcode, sent) -> {
            if (sent.row.fields.isEmpty()) {
                lines.add(new StateLine(
                        withOpcode(sent.row.title(), Hex.of(opcode, 2)), "".equals(sent.bytes) ? "sent" : sent.bytes));
            }
        });
        return lines;
    }

    /** As in "Set contrast (81)", or "Porch setting (PORCTRL, B2)". */
    static String withOpcode(String title, String opcode) {
        return title.endsWith(")")
                ? title.substring(0, title.length() - 1) + ", " + opcode + ")"
                : title + " (" + opcode + ")";
    }
}
