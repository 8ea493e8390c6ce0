package org.lcdtrace.internal.protocols.advice;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/** Watches for a display that is dark at the end, and for the event that made it so. Immutable, so emulators' copies can share it. */
public final class DarkDisplayWatch {

    public static final DarkDisplayWatch START = new DarkDisplayWatch(false, false, null, null);

    private final boolean everLit;

    /** Firmware that has drawn in the dark and then lit the display does so on purpose; the capture may end in between. */
    private final boolean hidesDrawing;

    private final @Nullable Event darkening;
    private final @Nullable Instruction firstDarkWrite;

    /** A reset has no command. */
    private record Event(String words, @Nullable Instruction command) {}

    private DarkDisplayWatch(
            boolean everLit, boolean hidesDrawing, @Nullable Event darkening, @Nullable Instruction firstDarkWrite) {
        this.everLit = everLit;
        this.hidesDrawing = hidesDrawing;
        this.darkening = darkening;
        this.firstDarkWrite = firstDarkWrite;
    }

    public DarkDisplayWatch switchedOn() {
        return everLit && darkening == null
                ? this
                : new DarkDisplayWatch(true, hidesDrawing || (everLit && firstDarkWrite != null), null, null);
    }

    /** Notes a command that darkens the display. The words follow "is", as in "switched off" or "put to sleep". */
    public DarkDisplayWatch switchedOff(Instruction command, Operation operation, String words) {
        return isLit()
                ? new DarkDisplayWatch(
                        true,
                        hidesDrawing,
                        new Event(words + " by command " + command.hex(), command.copyAs(operation)),
                        null)
                : this;
    }

    /** Notes a reset that leaves the display off. */
    public DarkDisplayWatch wasReset() {
        return isLit() ? new DarkDisplayWatch(true, false, new Event("reset after its init", null), null) : this;
    }

    private boolean isLit() {
        return everLit && darkening == null;
    }

    /** Notes a write to a display that is known to be off. Drivers wipe a display after switching it off, which is no drawing. */
    public DarkDisplayWatch writtenInTheDark(Instruction write, Operation operation) {
        boolean wipes = everLit && (write.payload() == 0 || write.payload() == ' ');
        return isLit() || wipes || firstDarkWrite != null
                ? this
                : new DarkDisplayWatch(everLit, hidesDrawing, darkening, write.copyAs(operation));
    }

    /** Whether a run that is written in the dark may hold a write that it would note. */
    public boolean mayNote(WriteRun run) {
        return !isLit() && firstDarkWrite == null && !(everLit && run.count(0) == run.size);
    }

    public void finish(Diagnostics diagnostics, String what, String instruction) {
        Event event = darkening;
        if (event == null) {
            if (firstDarkWrite != null) {
                diagnostics.report(
                        Findings.DISPLAY_OFF,
                        firstDarkWrite,
                        () -> what + " is written to, but never gets " + instruction);
            }
            return;
        }
        Instruction command = event.command;
        String fix = command != null
                ? "Send " + instruction + " after it, or leave that command out."
                : "Keep the reset pin high and the supply steady after the init, and look for other code that drives that pin. Or repeat the init.";
        String cause = what + " is " + event.words;
        if (firstDarkWrite != null && !hidesDrawing) {
            diagnostics.report(
                    Findings.DISPLAY_OFF.advising(fix),
                    command != null ? command : firstDarkWrite,
                    () -> cause + ", and is then drawn on but never gets " + instruction + " again");
        } else if (diagnostics.complainsOf(Symptom.BLANK)) {
            if (command != null) {
                diagnostics.report(Hints.LEFT_OFF.advising(fix), command, () -> cause + ", and stays off");
            } else {
                diagnostics.report(Hints.LEFT_OFF.advising(fix), 0, 0, 0, () -> cause + ", and stays off");
            }
        }
    }
}
