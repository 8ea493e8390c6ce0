package org.lcdtrace.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.traces.Times;

/**
 * Cuts the traffic into frames, and passes on each that looks different from the last. A frame ends where the bus
 * goes quiet or the drawing starts over. That shows only in the next instruction, so a second emulator runs one behind.
 */
public final class Frames implements Observer {
    /** Longer than the waits inside a redraw, such as the 10 ms that some chips need after a clear. */
    private static final long QUIET = 15 * Times.MILLI;

    /** A write to the first cell starts a new frame only after this many other cells were written. */
    private static final int CELLS_IN_A_DRAWING = 8;

    /** The screen after an instruction. */
    public record Frame(Instruction last, Glass glass, Controller state) {}

    private final Consumer<Frame> consumer;
    private final long until;
    private final Instruction previous = new Instruction();
    private final Instruction poll = new Instruction();
    private @Nullable Controller behind;
    private @Nullable Glass shown;
    private @Nullable Instruction firstWrite;
    private int otherCells;
    private boolean drawn;

    public Frames(long until, Consumer<Frame> consumer) {
        this.until = until;
        this.consumer = consumer;
    }

    @Override
    public long until() {
        return until;
    }

    @Override
    public boolean printsAsItGoes() {
        return true;
    }

    @Override
    public void started(Controller emulator) {
        behind = emulator.copy();
    }

    @Override
    public void executed(Instruction instruction) {
        if (instruction
                .isStatusRead()) { // a poll ends no frame, but the emulator can learn from it that the display is on
            poll.load(instruction);
            requireNonNull(behind).execute(poll, Diagnostics.NONE);
            return;
        }
        if (drawn && (instruction.start - previous.time >= QUIET || startsOver(instruction))) {
            finished();
        }
        if (instruction.operation.role() == Operation.Role.WRITE && instruction.address != Instruction.NONE) {
            otherCells += firstWrite == null || isFirstCell(instruction) ? 0 : 1;
            firstWrite = firstWrite == null ? instruction.copy() : firstWrite;
        }
        previous.load(instruction);
        previous.number = instruction.number;
        requireNonNull(behind).execute(previous, Diagnostics.NONE);
        drawn = true;
    }

    private boolean startsOver(Instruction instruction) {
        Operation.Role role = instruction.operation.role();
        return (role == Operation.Role.CLEAR && firstWrite != null)
                || (role == Operation.Role.WRITE && otherCells >= CELLS_IN_A_DRAWING && isFirstCell(instruction));
    }

    private boolean isFirstCell(Instruction write) {
        return firstWrite != null
                && write.address == firstWrite.address
                && (write.chips & firstWrite.chips) != 0
                && write.operation.equals(firstWrite.operation);
    }

    @Override
    public void finished() {
        if (drawn) {
            Glass glass = requireNonNull(behind).glass();
            if (shown == null || !glass.looksLike(shown)) {
                shown = glass;
                consumer.accept(new Frame(previous.copy(), glass, behind.copy()));
            }
        }
        drawn = false;
        firstWrite = null;
        otherCells = 0;
    }
}
