package org.lcdtrace.internal.listing;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.text.PlainText;

/** One line of a folded listing, from its first instruction to the number and the time of its last. */
public record Fold(Instruction first, long last, long end, String hex, String title, String effect, long polls) {
    static Fold of(Instruction instruction) {
        return new Fold(
                instruction,
                instruction.number,
                instruction.time,
                instruction.hex(),
                title(instruction),
                instruction.effect(),
                0);
    }

    static String title(Instruction instruction) {
        return instruction.operation.title() + " " + instruction.fields();
    }

    public String pollNote() {
        return polls == 0 ? "" : "  (+ " + PlainText.count(polls, "poll") + ")";
    }
}
