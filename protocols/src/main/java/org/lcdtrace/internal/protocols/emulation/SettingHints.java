package org.lcdtrace.internal.protocols.emulation;

import java.util.IdentityHashMap;
import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** Remembers the last command of each kind, so that a hint about the final state points at the command behind it. */
public final class SettingHints {
    public static final Finding SCROLLED = Finding.hint(
            "scrolled",
            70,
            "All that is drawn shows at another place.",
            "Undo the scroll.",
            Symptom.SHIFTED,
            Symptom.PARTIAL);
    public static final Finding ENTRY_MODE = Finding.hint(
            "entry-mode",
            80,
            "Text runs backwards, or moves as it is written.",
            "Send entry mode 06.",
            Symptom.MIRRORED,
            Symptom.SHIFTED,
            Symptom.GARBLED,
            Symptom.PARTIAL,
            Symptom.BLANK);
    public static final Finding NEVER_CLEARED = Finding.hint(
            "never-cleared",
            70,
            "The RAM holds noise after power-on, and that shows.",
            "Write 00 to all of it in the init.",
            Symptom.GARBLED,
            Symptom.DARK);
    public static final Finding LAYER_OFF = Finding.hint(
            "layer-off",
            80,
            "What is drawn there does not show.",
            "Switch that layer on.",
            Symptom.BLANK,
            Symptom.PARTIAL);
    public static final Finding DRAWN_NEGATIVE = Finding.hint(
            "drawn-negative",
            70,
            "Dots that should be clear are set.",
            "Undo the inversion.",
            Symptom.NEGATIVE,
            Symptom.DARK);
    public static final List<Finding> ALL = List.of(
            SCROLLED,
            ENTRY_MODE,
            NEVER_CLEARED,
            LAYER_OFF,
            DRAWN_NEGATIVE,
            RepeatWatch.BLANKED,
            DarkDisplayWatch.LEFT_OFF);

    private final IdentityHashMap<Operation, Instruction> last = new IdentityHashMap<>();

    public void note(Instruction command, Operation operation) {
        Instruction kept = last.computeIfAbsent(operation, unused -> new Instruction());
        kept.load(command);
        kept.number = command.number;
        kept.argument = command.argument;
        kept.address = command.address;
        kept.operation = operation;
    }

    public boolean saw(Operation operation) {
        return last.containsKey(operation);
    }

    /** Reports at the last command of that kind, if there was one and the user complains of what the hint explains. */
    public void report(Finding hint, Operation operation, String detail, Diagnostics diagnostics) {
        Instruction command = last.get(operation);
        if (command != null && hint.symptoms().stream().anyMatch(diagnostics::complainsOf)) {
            diagnostics.report(hint, command.copy(), () -> detail);
        }
    }
}
