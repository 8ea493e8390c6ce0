package org.lcdtrace.internal.protocols.controllers.pagemode;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** Reports what the end of a capture shows, each finding at the instruction that brought it about. */
public final class Advice {
    private final Diagnostics diagnostics;
    private final CommandHistory history;
    private final Instruction fallback;

    Advice(Diagnostics diagnostics, CommandHistory history, Instruction fallback) {
        this.diagnostics = diagnostics;
        this.history = history;
        this.fallback = fallback;
    }

    public boolean complainsOf(Symptom symptom) {
        return diagnostics.complainsOf(symptom);
    }

    /** Whether it would be reported, which a hint is only after a complaint. */
    boolean wants(Finding finding) {
        return finding.topic() != Finding.Topic.HINT
                || finding.symptoms().stream().anyMatch(diagnostics::complainsOf);
    }

    /** Blames the command that last changed a register. */
    public void give(Finding finding, PageRegister register, String detail, String fix) {
        give(finding, history.changeOf(register), detail, fix);
    }

    void give(Finding finding, @Nullable Instruction at, String detail, String fix) {
        if (wants(finding)) {
            diagnostics.report(finding.advising(fix), at == null ? fallback : at, () -> detail);
        }
    }

    /** Blames the latest drawing, or the latest command if there is none. */
    public void give(Finding finding, String detail, String fix) {
        give(finding, fallback, detail, fix);
    }
}
