package org.lcdtrace.internal.protocols.advice;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.traces.time.Times;

/** Watches for something that blanks the glass again and again, which the eye sees as flicker. */
public final class RepeatWatch {
    private static final int FEWEST = 3;

    private final String what;
    private final String how;
    private final String fix;
    private boolean drawn;
    private int count;
    private long firstAt;
    private long lastAt;
    private @Nullable Instruction first;

    private RepeatWatch(String what, String how, String fix) {
        this.what = what;
        this.how = how;
        this.fix = fix;
    }

    public static RepeatWatch ofClears(String how) {
        return new RepeatWatch(
                "the screen is cleared",
                how,
                "Clear once, in the init. Then set the address and write over the old content, padded with blanks.");
    }

    public static RepeatWatch ofSwitchingOff(String command) {
        return new RepeatWatch(
                "the display is switched off", command, "Run the init once, and leave the display on while drawing.");
    }

    /** Only a blanking that follows some drawing counts, so the repeats within one init do not. */
    public void drawn() {
        drawn = true;
    }

    public void blanked(Instruction instruction, Operation operation) {
        if (drawn) {
            drawn = false;
            lastAt = instruction.time;
            if (count++ == 0) {
                firstAt = lastAt;
                first = instruction.copyAs(operation);
            }
        }
    }

    public void finish(Diagnostics diagnostics) {
        if (first != null && count >= FEWEST && diagnostics.complainsOf(Symptom.FLICKER)) {
            diagnostics.report(
                    Hints.REPEATED_BLANKING.advising(fix),
                    first,
                    () -> what + " (" + how + ") on every pass: " + count + " times, once in "
                            + Times.duration((double) (lastAt - firstAt) / (count - 1)));
        }
    }
}
