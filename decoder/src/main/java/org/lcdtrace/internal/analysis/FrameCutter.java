package org.lcdtrace.internal.analysis;

import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.traces.time.Times;

/**
 * The one definition of a frame: the traffic up to where the bus goes quiet or the drawing starts over, from the first
 * use of the memory on. An end shows only in the next instruction.
 */
public final class FrameCutter {
    /** Longer than the waits inside a redraw, such as the 10 ms that some chips need after a clear. */
    public static final long QUIET = 15 * Times.MILLI;

    private final DrawnPlaces drawn;
    private long lastTime;
    private boolean begun;

    /** What comes before the memory is first used is the set-up, and no frame. */
    private boolean setUp;

    FrameCutter(Controller emulator) {
        drawn = new DrawnPlaces(emulator.memories().stream().anyMatch(Memory::holdsPixels));
    }

    /** Takes an instruction only if it is a write in the middle of a run. Nearly all are, and they end and begin nothing. */
    boolean carriesOn(Instruction instruction, Operation.Role role) {
        if (role != Operation.Role.WRITE || instruction.start - lastTime >= QUIET || !drawn.carriesOn(instruction)) {
            return false;
        }
        lastTime = instruction.time;
        return true;
    }

    /** Takes any instruction but a poll, as does {@link #add}. */
    boolean endsBefore(Instruction instruction, Operation.Role role) {
        return begun
                && (instruction.start - lastTime >= QUIET
                        || (role == Operation.Role.CLEAR && hasDrawn())
                        || (role == Operation.Role.WRITE && drawn.startsOver(instruction)));
    }

    void add(Instruction instruction, Operation.Role role) {
        if (role == Operation.Role.WRITE) {
            drawn.add(instruction);
        } else {
            drawn.endRun();
        }
        lastTime = instruction.time;
        setUp = setUp || role == Operation.Role.WRITE || role == Operation.Role.CLEAR || role == Operation.Role.READ;
        begun = setUp;
    }

    /** Whether a frame is under way. */
    boolean hasBegun() {
        return begun;
    }

    boolean hasDrawn() {
        return !drawn.isEmpty();
    }

    void cut() {
        begun = false;
        drawn.clear();
    }
}
