package org.lcdtrace.internal.analysis;

import java.util.OptionalDouble;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.time.Times;

/** How often the screen is drawn, and how much of the time the bus is at work. */
public final class Activity {
    /** A gap of up to so many transfers belongs to the burst around it. */
    private static final int GAP_IN_TRANSFERS = 2;

    private static final int RECENT_FRAMES = 8;

    private final FrameCutter cutter = new FrameCutter();
    /** When the last few frames began. */
    private final long[] recent = new long[RECENT_FRAMES];

    private long frames;
    private long firstFrameAt;
    private long lastFrameAt;
    private long busy;
    private long lastEnd = -Limits.TIME;

    void add(Instruction instruction) {
        long length = instruction.time - instruction.start;
        long sinceLast = instruction.time - lastEnd;
        busy += sinceLast - length <= GAP_IN_TRANSFERS * length ? sinceLast : length;
        lastEnd = instruction.time;
        if (instruction.isStatusRead()) {
            return;
        }
        Operation.Role role = instruction.operation.role();
        if (cutter.endsBefore(instruction, role)) {
            cutter.cut();
        }
        boolean drawing = cutter.hasDrawn();
        cutter.add(instruction, role);
        if (!drawing && cutter.hasDrawn()) {
            recent[(int) (frames % RECENT_FRAMES)] = instruction.start;
            firstFrameAt = frames++ == 0 ? instruction.start : firstFrameAt;
            lastFrameAt = instruction.start;
        }
    }

    /** Every drawing counts, also one that changes nothing. */
    public long frames() {
        return frames;
    }

    /** In frames a second, from the start of the first to that of the last. */
    public OptionalDouble frameRate() {
        return lastFrameAt == firstFrameAt
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) (frames - 1) * Times.SECOND / (double) (lastFrameAt - firstFrameAt));
    }

    /** The same for the last few frames. */
    public OptionalDouble recentFrameRate() {
        long span = lastFrameAt - recent[(int) (frames % RECENT_FRAMES)];
        return frames < RECENT_FRAMES || span == 0
                ? frameRate()
                : OptionalDouble.of((RECENT_FRAMES - 1.0) * Times.SECOND / (double) span);
    }

    /** The share of a stretch of this length, from 0 to 1. */
    public double busyShare(long length) {
        return length <= 0 ? 0 : Math.min(1, (double) busy / (double) length);
    }
}
