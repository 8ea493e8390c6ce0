package org.lcdtrace.internal.protocols.advice;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.RegisterKey;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** Reports what the end of a capture shows, each finding at the command that brought it about. */
public final class Advice {
    private final Diagnostics diagnostics;
    private final Registers registers;
    private final @Nullable Instruction fallback;

    /** For a chip whose findings stand only if there is a command to blame. */
    public Advice(Diagnostics diagnostics, Registers registers) {
        this(diagnostics, registers, null);
    }

    /** Takes the instruction to blame where no other is. */
    public Advice(Diagnostics diagnostics, Registers registers, @Nullable Instruction fallback) {
        this.diagnostics = diagnostics;
        this.registers = registers;
        this.fallback = fallback;
    }

    public boolean complainsOf(Symptom symptom) {
        return diagnostics.complainsOf(symptom);
    }

    public boolean wants(Finding finding) {
        return diagnostics.wants(finding);
    }

    /** Blames the command that last set a register. */
    public void give(Finding finding, RegisterKey blamed, String detail) {
        give(finding, registers.setter(blamed), detail);
    }

    public void give(Finding finding, RegisterKey blamed, String detail, String fix) {
        give(finding.advising(fix), blamed, detail);
    }

    public void give(Finding finding, @Nullable Instruction blamed, String detail, String fix) {
        give(finding.advising(fix), blamed, detail);
    }

    public void give(Finding finding, String detail, String fix) {
        give(finding.advising(fix), fallback, detail);
    }

    public void give(Finding finding, @Nullable Instruction blamed, String detail) {
        Instruction at = blamed != null ? blamed : fallback;
        if (at != null && wants(finding)) {
            diagnostics.report(finding, at, () -> detail);
        }
    }
}
