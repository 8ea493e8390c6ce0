package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.FIRST_LINE_GROUP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LINE_GROUPS;

import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The lines that a chip is set to drive, which must be no fewer than its glass has (ILI9341 p166, ILI9486L p151). */
record DrivenLines(Registers registers, Placement placement) {
    private static final int GROUP = 8;
    private static final Finding TOO_FEW =
            ChipFindings.COM_LAYOUT.causing("The rest of the glass is not driven, and does not show what is drawn.");
    private static final Finding MAYBE_TOO_FEW = Hints.PANEL_DRIVE.showingAs(Symptom.PARTIAL, Symptom.GARBLED);

    private int glassLines() {
        return placement.glass().height();
    }

    private int count() {
        return GROUP * (registers.get(LINE_GROUPS) + 1);
    }

    boolean areFewerThan(int lines) {
        return registers.isKnown(LINE_GROUPS) && count() < lines;
    }

    /** Takes a line in the chip's own order. If there are enough, the glass is taken to be wired to those that are driven. */
    boolean leaveOut(int line) {
        int first = GROUP * registers.get(FIRST_LINE_GROUP);
        return areFewerThan(glassLines()) && (line < first || line >= first + count());
    }

    /** Too few for a size of glass that was only guessed are a hint. */
    void report(boolean isProven, Advice advice) {
        Instruction setter = registers.setter(LINE_GROUPS);
        if (setter == null || !areFewerThan(glassLines())) {
            return;
        }
        String command = Hex.of(setter.opcode, 2);
        advice.give(
                isProven ? TOO_FEW : MAYBE_TOO_FEW,
                setter,
                "command " + command + " has the chip drive only " + count() + " lines, and the glass "
                        + (isProven ? "has " : "may have ") + glassLines(),
                "Send " + Hex.of((placement.ramHeight() - 1) / GROUP, 2) + " as parameter " + setter.parameter + " of "
                        + command + ", to drive all " + placement.ramHeight() + " lines.");
    }
}
