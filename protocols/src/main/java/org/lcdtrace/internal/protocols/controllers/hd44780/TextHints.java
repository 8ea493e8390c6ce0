package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.RepeatWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.SettingHints;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The hints about the basic instructions, which the ST7920 shares. */
public final class TextHints {
    private final SettingHints settings = new SettingHints();
    private final RepeatWatch clears = RepeatWatch.ofClears("01");
    private final RepeatWatch switchingOff = RepeatWatch.ofSwitchingOff("08");
    private @Nullable Operation clear;
    private @Nullable Operation entry;
    private @Nullable Operation shift;
    private @Nullable Operation write;
    private int entryMode;
    private boolean emptied;

    /** Takes a command of the basic set, and its name in the chip's own table. */
    public void command(Instruction command, Operation operation) {
        settings.note(command, operation);
        switch (Hd44780Operation.ofCommand(command.value)) {
            case CLEAR -> {
                clear = operation;
                emptied = true;
                entryMode |= 2;
                clears.blanked(command, operation);
            }
            case ENTRY_MODE -> {
                entry = operation;
                entryMode = command.value;
            }
            case SHIFT -> shift = Hex.bit(command.value, 3) ? operation : shift;
            case DISPLAY_CONTROL -> {
                if (!Hex.bit(command.value, 2)) {
                    switchingOff.blanked(command, operation);
                }
            }
            default -> {}
        }
    }

    public void written(Instruction instruction, Operation operation) {
        if (write == null) {
            write = operation;
            settings.note(instruction, operation);
        }
        emptied = false;
        clears.drawn();
        switchingOff.drawn();
    }

    void atFirstWrite(Finding hint, String detail, Diagnostics diagnostics) {
        if (write != null) {
            settings.report(hint, write, detail, diagnostics);
        }
    }

    public SettingHints settings() {
        return settings;
    }

    public void finish(boolean shifted, Diagnostics diagnostics) {
        clears.finish(diagnostics);
        switchingOff.finish(diagnostics);
        if (entry != null && (entryMode & 3) != 2) {
            settings.report(
                    Hints.ENTRY_MODE,
                    entry,
                    "entry mode " + Hex.of(entryMode, 2)
                            + (Hex.bit(entryMode, 0)
                                    ? " shifts the display at every character"
                                    : " writes from right to left"),
                    diagnostics);
        } else if (shifted && shift != null) {
            settings.report(
                    Hints.SCROLLED.advising(
                            "Send return home (02), which undoes the shift. To move only the cursor, send 10 or 14."),
                    shift,
                    "the display is shifted, and is never shifted back",
                    diagnostics);
        }
        if (emptied && clear != null && write != null) {
            settings.report(
                    Hints.CLEARED_LAST,
                    clear,
                    "the text is cleared (01) after it is written, and none follows",
                    diagnostics);
        }
    }
}
