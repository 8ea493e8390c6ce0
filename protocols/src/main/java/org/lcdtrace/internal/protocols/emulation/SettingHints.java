package org.lcdtrace.internal.protocols.emulation;

import java.util.IdentityHashMap;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;

/** Remembers the last command of each kind, so that a hint about the final state points at the command behind it. */
public final class SettingHints {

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
