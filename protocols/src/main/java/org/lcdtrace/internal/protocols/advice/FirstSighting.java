package org.lcdtrace.internal.protocols.advice;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** The first instruction that showed a fault which only the whole capture can confirm. */
public final class FirstSighting {
    private @Nullable Instruction first;
    private Finding finding = Findings.OFF_GLASS;
    private String detail = "";
    private boolean excused;

    /** Whether it is still worth describing one. */
    public boolean isOpen() {
        return first == null && !excused;
    }

    public void see(Finding kind, Instruction instruction, Operation operation, Supplier<String> description) {
        if (isOpen()) {
            first = instruction.copyAs(operation);
            finding = kind;
            detail = description.get();
        }
    }

    /** The traffic has shown that it was meant. */
    public void excuse() {
        excused = true;
    }

    /** Returns whether there was one. */
    public boolean report(Diagnostics diagnostics) {
        if (first == null || excused) {
            return false;
        }
        diagnostics.report(finding, first, () -> detail);
        return true;
    }
}
