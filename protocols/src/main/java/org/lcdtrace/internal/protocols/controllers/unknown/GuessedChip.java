package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.StateLine;

/** Puts each byte where the guess says. It knows no command, so it finds no fault. */
final class GuessedChip extends Controller {
    private static final int STAND_IN_SIDE = 8;
    private final @Nullable Canvas canvas;
    private final @Nullable BytePlacer placer;
    private final Memory frame;
    private final IntUnaryOperator byteAt = this::byteAt;
    /** The last cells written, the newest first, for a run that is known only by its first bytes. */
    private final long[] recent;

    GuessedChip(@Nullable Canvas canvas) {
        this.canvas = canvas;
        placer = canvas == null ? null : canvas.newPen();
        frame = new Memory("Frame", placer == null ? 1 : Integer.highestOneBit(2 * placer.size() - 1));
        recent = new long[KeyedRuns.LONGEST_PREFIX];
    }

    private GuessedChip(GuessedChip other) {
        canvas = other.canvas;
        placer = other.placer == null ? null : other.placer.copy();
        frame = other.frame.copy();
        recent = other.recent.clone();
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.read) {
            return instruction.data ? GuessedOperation.READ : GuessedOperation.STATUS;
        }
        if (placer != null) {
            System.arraycopy(recent, 0, recent, 1, recent.length - 1);
            recent[0] = Cell.of(instruction);
            int place = placer.place(Writes.word(instruction));
            if (place != BytePlacer.NOWHERE) {
                for (int back = placer.lateWords(); back >= 0; back--) {
                    frame.set(place - back, recent[back]);
                }
                instruction.address = instruction.data ? place : Instruction.NONE;
            }
        }
        return instruction.data ? GuessedOperation.WRITE : GuessedOperation.COMMAND;
    }

    private int byteAt(int index) {
        long cell = frame.get(index);
        return Cell.isKnown(cell) ? Cell.value(cell) : -1;
    }

    @Override
    protected void reset() {
        loseAddress(1);
    }

    @Override
    protected void loseAddress(int chips) {
        if (placer != null) {
            placer.place(0);
        }
    }

    @Override
    public void finish(Diagnostics diagnostics) {}

    @Override
    public boolean hasPicture() {
        return canvas != null;
    }

    @Override
    public Picture picture() {
        if (canvas == null) {
            Picture standIn = new Picture(STAND_IN_SIDE, STAND_IN_SIDE);
            IntStream.range(0, STAND_IN_SIDE).forEach(y -> standIn.paintRow(0, y, STAND_IN_SIDE, Cell.UNKNOWN));
            return standIn;
        }
        Picture picture = new Picture(canvas.layout.width(), canvas.layout.height(), canvas.layout.isColour());
        canvas.paint(picture, frame, byteAt, 0, frame.size());
        return picture;
    }

    @Override
    protected boolean repaint(Picture picture, Instruction executed) {
        if (canvas != null && executed.address != Instruction.NONE) {
            canvas.paint(picture, frame, byteAt, Math.max(0, executed.address - recent.length), executed.address);
        }
        return !executed.powerOff;
    }

    @Override
    protected void light() {}

    @Override
    public List<String> assumptions() {
        return canvas == null
                ? List.of()
                : List.of("The picture is a guess, and may be turned, mirrored or a negative. To reproduce it, give "
                        + Guess.options(canvas.layout) + ".");
    }

    @Override
    public List<StateLine> registers() {
        return List.of();
    }

    @Override
    public List<Memory> memories() {
        return List.of(frame);
    }

    @Override
    public Controller copy() {
        return new GuessedChip(this);
    }
}
