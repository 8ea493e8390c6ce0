package org.lcdtrace.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** Passes on each frame that looks different from the last. Its end shows only in the next instruction, so a second emulator runs one behind. */
public final class Frames implements Observer {
    /** The screen after an instruction. */
    public record Frame(Instruction last, Picture picture, Controller state) {}

    private final Consumer<Frame> consumer;
    private final long until;

    private final Instruction previous = new Instruction();
    private final Instruction poll = new Instruction();
    private @Nullable Controller behind;
    private @Nullable Picture shown;

    /** On e-paper each refresh is a frame, and nothing else is. */
    private boolean paper;

    /** Whether the first frame has begun, and whether anything has come since the last one ended. */
    private boolean drawing;

    private boolean underWay;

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
        paper = emulator.picture().isPaper();
    }

    @Override
    public void frameBegins() {
        finished();
        drawing = !paper;
    }

    @Override
    public void executed(Instruction instruction) {
        // A poll ends no frame, but the emulator can learn from it that the display is on.
        if (instruction.isStatusRead()) {
            poll.load(instruction);
            requireNonNull(behind).execute(poll, Diagnostics.NONE);
            return;
        }
        underWay = drawing;
        previous.load(instruction);
        previous.number = instruction.number;
        requireNonNull(behind).execute(previous, Diagnostics.NONE);
        if (previous.refreshes) {
            consumer.accept(new Frame(previous.copy(), behind.picture(), behind.copy()));
        }
    }

    /** Ends the frame under way if the bus has been quiet up to this time. */
    public void reached(long time) {
        if (time - previous.time >= FrameCutter.QUIET) {
            finished();
        }
    }

    @Override
    public void finished() {
        if (underWay) {
            Picture picture = requireNonNull(behind).picture();
            if (shown == null || !picture.looksLike(shown)) {
                shown = picture;
                consumer.accept(new Frame(previous.copy(), picture, behind.copy()));
            }
        }
        underWay = false;
    }
}
