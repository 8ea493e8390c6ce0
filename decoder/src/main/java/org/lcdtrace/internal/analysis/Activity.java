package org.lcdtrace.internal.analysis;

import java.util.OptionalDouble;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.time.Times;

/** How often the screen is drawn, and how much of the time the bus is at work. */
public final class Activity {
    /** A gap of up to so many transfers belongs to the burst around it. */
    private static final int GAP_IN_TRANSFERS = 2;

    private static final int RECENT_FRAMES = 8;

    private final FrameCutter cutter;
    /** When the last few frames began. */
    private final long[] recent = new long[RECENT_FRAMES];

    private long frames;

    /** The frames that write to the memory, which alone give the rate. */
    private long drawings;

    /** Whether the frame under way is one of those. */
    private boolean drawing;

    private long firstFrameAt;
    private long lastFrameAt;
    private long busy;
    private long lastEnd = -Limits.TIME;

    Activity(Controller emulator) {
        cutter = new FrameCutter(emulator);
    }

    /** Returns whether the instruction begins a frame. */
    boolean add(Instruction instruction) {
        occupy(instruction.start, instruction.time);
        if (instruction.isStatusRead()) {
            return false;
        }
        boolean begins = cutter.add(instruction);
        if (begins || !drawing) {
            count(instruction, begins);
        }
        return begins;
    }

    /** Takes a whole run if it only carries on the drawing. Otherwise it returns false, and does nothing. */
    boolean goesOnWith(Instruction last, WriteRun run) {
        if (!drawing || !cutter.goesOnWith(last, run)) {
            return false;
        }
        for (int i = 0; i < run.size; i++) {
            occupy(run.starts[i], run.latches[i]);
        }
        return true;
    }

    private void occupy(long start, long end) {
        long length = end - start;
        long sinceLast = end - lastEnd;
        busy += sinceLast - length <= GAP_IN_TRANSFERS * length ? sinceLast : length;
        lastEnd = end;
    }

    private void count(Instruction instruction, boolean begins) {
        frames += begins ? 1 : 0;
        drawing = cutter.hasDrawn();
        if (drawing) {
            recent[(int) (drawings % RECENT_FRAMES)] = instruction.start;
            firstFrameAt = drawings++ == 0 ? instruction.start : firstFrameAt;
            lastFrameAt = instruction.start;
        }
    }

    /** Every frame counts, also one that looks like the one before. */
    public long frames() {
        return frames;
    }

    /** In drawings a second, from the start of the first to that of the last. A few in one burst are one picture's layers. */
    public OptionalDouble frameRate() {
        long span = lastFrameAt - firstFrameAt;
        return span == 0 || (span < FrameCutter.QUIET && drawings < RECENT_FRAMES)
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) (drawings - 1) * Times.SECOND / (double) span);
    }

    /** The same for the last few frames. */
    public OptionalDouble recentFrameRate() {
        long span = lastFrameAt - recent[(int) (drawings % RECENT_FRAMES)];
        return drawings < RECENT_FRAMES || span == 0
                ? frameRate()
                : OptionalDouble.of((RECENT_FRAMES - 1.0) * Times.SECOND / (double) span);
    }

    /** The share of a stretch of this length, from 0 to 1. */
    public double busyShare(long length) {
        return length <= 0 ? 0 : Math.min(1, (double) busy / (double) length);
    }
}
