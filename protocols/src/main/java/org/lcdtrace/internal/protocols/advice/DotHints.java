package org.lcdtrace.internal.protocols.advice;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/** What the bytes of a graphic layer say about flicker and about a negative picture. */
public final class DotHints {
    private final RepeatWatch wipes = RepeatWatch.ofClears("all bytes are written as 00");
    private final int screenBytes;
    private final Operation write;
    private int zeros;
    private long bytes;
    private long dots;
    private @Nullable Instruction firstFull;

    public DotHints(int screenBytes, Operation write) {
        this.screenBytes = screenBytes;
        this.write = write;
    }

    public void written(Instruction instruction, int value) {
        count(value);
        if (value == 0xFF && firstFull == null) {
            firstFull = instruction.copyAs(write);
        } else if (zeros == screenBytes) {
            wipes.blanked(instruction, write);
            bytes = 0;
            dots = 0;
        }
    }

    /** Takes a whole run, unless one of its writes may have to be remembered. Then it returns false, and does nothing. */
    public boolean written(WriteRun run) {
        boolean mayBlank = (zeros < screenBytes ? zeros : 0) + run.size >= screenBytes;
        if (mayBlank || (firstFull == null && run.count(0xFF) > 0)) {
            return false;
        }
        for (int i = 0; i < run.size; i++) {
            count(run.values[i]);
        }
        return true;
    }

    private void count(int value) {
        zeros = value == 0 ? zeros + 1 : 0;
        bytes += zeros < screenBytes ? 1 : 0;
        dots += Integer.bitCount(value);
        if (value != 0) {
            wipes.drawn();
        }
    }

    public void finish(Diagnostics diagnostics) {
        wipes.finish(diagnostics);
        boolean complains = diagnostics.complainsOf(Symptom.NEGATIVE) || diagnostics.complainsOf(Symptom.DARK);
        if (complains && firstFull != null && 2 * bytes >= screenBytes && 3 * dots > 2 * Byte.SIZE * bytes) {
            diagnostics.report(
                    Hints.DRAWN_NEGATIVE.advising(
                            "A 1 is a dark dot: clear with 00 instead of FF, and invert the bitmap's bytes."),
                    firstFull,
                    () -> "the firmware sends an inverted picture, with " + 100 * dots / (Byte.SIZE * bytes)
                            + "% of the dots set");
        }
    }
}
