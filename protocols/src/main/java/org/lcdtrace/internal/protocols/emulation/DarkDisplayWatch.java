package org.lcdtrace.internal.protocols.emulation;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;

/** Watches for a display that is drawn on but never lit. Immutable, so emulators' copies can share it. */
public final class DarkDisplayWatch {
    public static final DarkDisplayWatch START = new DarkDisplayWatch(false, null);

    private final boolean lit;
    private final @Nullable Instruction firstDarkWrite;

    private DarkDisplayWatch(boolean lit, @Nullable Instruction firstDarkWrite) {
        this.lit = lit;
        this.firstDarkWrite = firstDarkWrite;
    }

    public DarkDisplayWatch switchedOn() {
        return lit ? this : new DarkDisplayWatch(true, null);
    }

    /** Notes a write to a display that is known to be off. */
    public DarkDisplayWatch writtenInTheDark(Instruction write, Operation operation) {
        return lit || firstDarkWrite != null ? this : new DarkDisplayWatch(false, write.copyAs(operation));
    }

    public void finish(Diagnostics diagnostics, String what, String instruction) {
        if (firstDarkWrite != null) {
            diagnostics.report(
                    Findings.DISPLAY_OFF, firstDarkWrite, () -> what + " is written to, but never gets " + instruction);
        }
    }
}
