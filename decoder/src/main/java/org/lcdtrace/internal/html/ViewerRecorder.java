package org.lcdtrace.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * Keeps what the report's viewer needs, in bounded memory: the first instructions, to be replayed one by one, and an
 * evenly thinned choice of frames.
 */
public final class ViewerRecorder implements Observer {
    static final int FIRST_INSTRUCTIONS = 50_000;
    /** A run of pixels is one step, so a colour panel can afford two whole frames. */
    private static final int FIRST_COLOUR_INSTRUCTIONS = 400_000;

    private static final int FIRST_ROWS = 400_000;
    private static final int MOST_SNAPSHOTS = 400;
    private static final int MOST_COLOUR_SNAPSHOTS = 60;

    /** The emulator just after an instruction. */
    record Snapshot(Instruction instruction, Controller state) {}

    Traffic first = new Traffic(FIRST_INSTRUCTIONS);

    /** The first rows of pins, for the edges of those instructions. */
    final Recording rows = new Recording();

    /** The instructions among those that end a frame. */
    final List<Long> firstFrameEnds = new ArrayList<>();

    final List<Snapshot> thinnedFrames = new ArrayList<>();
    long frameCount;

    private final Frames frames = new Frames(Long.MAX_VALUE, this::keep);
    private long stride = 1;
    private int mostSnapshots = MOST_SNAPSHOTS;
    private @Nullable Controller initial;
    private @Nullable Instruction last;

    @Override
    public void started(Controller emulator) {
        initial = emulator.copy();
        if (emulator.glass().isColour()) {
            first = new Traffic(FIRST_COLOUR_INSTRUCTIONS);
            mostSnapshots = MOST_COLOUR_SNAPSHOTS;
        }
        frames.started(emulator);
    }

    @Override
    public void executed(Instruction instruction) {
        first.accept(instruction);
        frames.executed(instruction);
        last = instruction;
    }

    @Override
    public void passed(ChangeBatch batch) {
        if (rows.size() < FIRST_ROWS) {
            rows.addAll(batch);
        }
    }

    @Override
    public boolean wantsHistograms() {
        return true;
    }

    @Override
    public void finished() {
        frames.finished();
    }

    private void keep(Frames.Frame frame) {
        if (frame.last().number <= first.size()) {
            firstFrameEnds.add(frame.last().number);
        }
        if (frameCount++ % stride == 0) {
            thinnedFrames.add(new Snapshot(frame.last(), frame.state()));
        }
        if (thinnedFrames.size() == mostSnapshots) {
            for (int i = mostSnapshots - 1; i > 0; i -= 2) {
                thinnedFrames.remove(i);
            }
            stride *= 2;
        }
    }

    Controller initial() {
        return requireNonNull(initial).copy();
    }

    Optional<Snapshot> end(Result result) {
        return Optional.ofNullable(last).map(instruction -> new Snapshot(instruction, result.emulator()));
    }
}
