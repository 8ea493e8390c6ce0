package org.lcdtrace.internal.analysis;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.traces.time.Times;

/** Tells where one frame ends: where the bus goes quiet, or the drawing starts over. That shows only in the next instruction. */
public final class FrameCutter {
    /** Longer than the waits inside a redraw, such as the 10 ms that some chips need after a clear. */
    public static final long QUIET = 15 * Times.MILLI;

    /** A write to the first cell starts a new frame only after this many other cells were written. */
    private static final int CELLS_IN_A_DRAWING = 8;

    private long lastTime;
    private @Nullable Operation firstWrite;
    private int firstAddress;
    private int firstChips;
    private int otherCells;
    private boolean begun;

    /** Takes any instruction but a poll, as does {@link #add}. */
    boolean endsBefore(Instruction instruction, Operation.Role role) {
        return begun
                && (instruction.start - lastTime >= QUIET
                        || (role == Operation.Role.CLEAR && firstWrite != null)
                        || (role == Operation.Role.WRITE
                                && otherCells >= CELLS_IN_A_DRAWING
                                && isFirstCell(instruction)));
    }

    private boolean isFirstCell(Instruction write) {
        return write.address == firstAddress && (write.chips & firstChips) != 0 && write.operation.equals(firstWrite);
    }

    void add(Instruction instruction, Operation.Role role) {
        if (role == Operation.Role.WRITE && instruction.address != Instruction.NONE) {
            if (firstWrite == null) {
                firstWrite = instruction.operation;
                firstAddress = instruction.address;
                firstChips = instruction.chips;
            } else if (otherCells < CELLS_IN_A_DRAWING && !isFirstCell(instruction)) {
                otherCells++;
            }
        }
        lastTime = instruction.time;
        begun = true;
    }

    boolean hasBegun() {
        return begun;
    }

    boolean hasDrawn() {
        return firstWrite != null;
    }

    void cut() {
        begun = false;
        firstWrite = null;
        otherCells = 0;
    }
}
