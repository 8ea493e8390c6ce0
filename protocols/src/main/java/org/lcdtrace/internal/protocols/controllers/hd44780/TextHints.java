package org.lcdtrace.internal.protocols.controllers.hd44780;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.ENTRY_SHIFT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.INCREMENT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.SHIFT;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.RepeatWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The hints about the basic instructions, which the ST7920 shares. */
public final class TextHints {
    private final RepeatWatch clears = RepeatWatch.ofClears("01");
    private final RepeatWatch switchingOff = RepeatWatch.ofSwitchingOff("08");
    private @Nullable Instruction clear;
    private @Nullable Instruction shift;
    private @Nullable Instruction firstWrite;
    private boolean emptied;

    /** Takes a command of the basic set, and its name in the chip's own table. */
    public void command(Instruction command, Operation operation) {
        Hd44780Operation basic = Hd44780Operation.ofCommand(command.value);
        if (basic == Hd44780Operation.CLEAR) {
            clear = command.copyAs(operation);
            emptied = true;
            clears.blanked(command, operation);
        } else if (basic == Hd44780Operation.SHIFT && (shift != null || Hex.bit(command.value, 3))) {
            shift = command.copyAs(operation);
        } else if (basic == Hd44780Operation.DISPLAY_CONTROL && !Hex.bit(command.value, 2)) {
            switchingOff.blanked(command, operation);
        }
    }

    public void written(Instruction instruction, Operation operation) {
        firstWrite = firstWrite == null ? instruction.copyAs(operation) : firstWrite;
        emptied = false;
        clears.drawn();
        switchingOff.drawn();
    }

    @Nullable
    Instruction firstWrite() {
        return firstWrite;
    }

    boolean sawClear() {
        return clear != null;
    }

    /** Takes the shift that brings a line back to where it was. */
    public void finish(Registers registers, int wholeTurn, Diagnostics diagnostics) {
        clears.finish(diagnostics);
        switchingOff.finish(diagnostics);
        Advice advice = new Advice(diagnostics, registers);
        boolean shifts = registers.isOn(ENTRY_SHIFT);
        if (shifts || registers.get(INCREMENT) == 0) {
            advice.give(
                    Hints.ENTRY_MODE,
                    ENTRY_SHIFT,
                    "entry mode " + Hex.of(4 | registers.get(INCREMENT) << 1 | registers.get(ENTRY_SHIFT), 2)
                            + (shifts ? " shifts the display at every character" : " writes from right to left"));
        } else if (registers.get(SHIFT) % wholeTurn != 0) {
            advice.give(
                    Hints.SCROLLED.advising(
                            "Send return home (02), which undoes the shift. To move only the cursor, send 10 or 14."),
                    shift,
                    "the display is shifted, and is never shifted back");
        }
        if (emptied && firstWrite != null) {
            advice.give(Hints.CLEARED_LAST, clear, "the text is cleared (01) after it is written, and none follows");
        }
    }
}
