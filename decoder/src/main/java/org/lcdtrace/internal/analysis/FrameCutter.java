package org.lcdtrace.internal.analysis;

import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.WriteRun;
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

    /** What comes before the memory is first used is the set-up, and no frame. */
    private boolean setUp;

    FrameCutter(Controller emulator) {
        drawn = new DrawnPlaces(emulator.memories().stream().anyMatch(Memory::holdsPixels));
    }

    /** Takes any instruction but a poll. Returns whether it begins a frame. */
    boolean add(Instruction instruction) {
        Operation.Role role = instruction.operation.role();
        boolean begins = setUp
                ? instruction.start - lastTime >= QUIET || (role == Operation.Role.CLEAR && hasDrawn())
                : role == Operation.Role.WRITE || role == Operation.Role.CLEAR || role == Operation.Role.READ;
        lastTime = instruction.time;
        if (begins) {
            setUp = true;
            drawn.clear();
        }
        if (role == Operation.Role.WRITE) {
            return drawn.add(instruction) || begins;
        }
        drawn.endRun();
        return begins;
    }

    /** Takes a whole run if none of its writes can begin a frame. */
    boolean goesOnWith(Instruction last, WriteRun run) {
        if (last.time - lastTime >= QUIET || !drawn.goesOnWith(last, run)) {
            return false;
        }
        lastTime = last.time;
        return true;
    }

    boolean hasDrawn() {
        return !drawn.isEmpty();
    }
}
