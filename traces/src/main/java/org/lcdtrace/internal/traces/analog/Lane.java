package org.lcdtrace.internal.traces.analog;

import java.util.Arrays;
import java.util.function.Consumer;
import org.lcdtrace.internal.traces.VoltageTrace;
import org.lcdtrace.internal.traces.rows.Sorted;

/** One analog channel: its logic level, found with hysteresis, and the samples around each of its edges. */
final class Lane {
    static final int UNKNOWN = 2;

    /** On either side of the threshold, as a share of the swing. */
    private static final double HYSTERESIS = 0.15;

    /** An edge goes on while it gains this share of the swing now and then. */
    private static final double PROGRESS = 0.03;

    private static final int HELD = 1 << 14;
    private static final int KEPT = 128;

    /** How many samples without progress end an edge. Noise can hide the progress of a slow one, far from its rail. */
    private static final int RESTING_AT_RAIL = 16;

    private static final int RESTING_ELSEWHERE = 4096;
    private static final double NEAR_RAIL = 0.1;
    private static final int FEWEST_FOR_A_LEVEL = 4;

    /** The logic level, 0 or 1, or {@link #UNKNOWN}. */
    int level = UNKNOWN;

    private final Swing swing;
    private final double threshold;
    private final double hysteresis;
    private final double progress;
    private final Consumer<VoltageTrace> traces;

    // The samples since the last edge ended. When there is no more room, the older half is thinned out.
    private final long[] times = new long[HELD];
    private final float[] volts = new float[HELD];
    private int size;

    // The edge under way: the time of its row, when it began, and its farthest voltage so far with the time of that.
    private boolean pending;
    private boolean isEdge;
    private long edgeAt;
    private long beganAt;
    private double farthest;
    private long farthestAt;
    private int sinceFarthest;

    Lane(Swing swing, double threshold, Consumer<VoltageTrace> traces) {
        this.swing = swing;
        this.threshold = threshold;
        this.traces = traces;
        double room = Math.min(threshold - swing.low(), swing.high() - threshold);
        hysteresis = Math.max(0, Math.min(HYSTERESIS * swing.size(), room / 2));
        progress = PROGRESS * swing.size();
    }

    /** The time of a row whose trace is not complete yet. */
    long pendingFrom() {
        return pending ? edgeAt : Long.MAX_VALUE;
    }

    void sample(long time, float voltage) {
        if (Float.isNaN(voltage)) {
            finish();
            level = UNKNOWN;
            size = 0;
            return;
        }
        double margin = level == UNKNOWN ? 0 : level == 1 ? -hysteresis : hysteresis;
        int next = voltage > threshold + margin ? 1 : 0;
        if (next != level) {
            finish();
            hold(time, voltage);
            begin(next);
        } else {
            hold(time, voltage);
            if (pending) {
                follow(time, voltage);
            }
        }
    }

    private void hold(long time, float voltage) {
        if (size == HELD) {
            for (int i = 0; i < HELD / 4; i++) {
                times[i] = times[2 * i];
                volts[i] = volts[2 * i];
            }
            System.arraycopy(times, HELD / 2, times, HELD / 4, HELD / 2);
            System.arraycopy(volts, HELD / 2, volts, HELD / 4, HELD / 2);
            size -= HELD / 4;
        }
        times[size] = time;
        volts[size++] = voltage;
    }

    /** How far a voltage is toward the present level. */
    private double toward(double voltage) {
        return level == 1 ? voltage : -voltage;
    }

    private int patience(double voltage) {
        return Math.min(voltage - swing.low(), swing.high() - voltage) < NEAR_RAIL * swing.size()
                ? RESTING_AT_RAIL
                : RESTING_ELSEWHERE;
    }

    /** Looks back for where the edge began: before that, the line rested for as long as the edge has taken. */
    private void begin(int next) {
        isEdge = level != UNKNOWN;
        level = next;
        int now = size - 1;
        int began = now;
        for (int i = now - 1; i >= 0 && began - i <= Math.max(patience(volts[began]), now - began); i--) {
            began = toward(volts[i]) < toward(volts[began]) - progress ? i : began;
        }
        dropBefore(Math.max(0, began - Math.max(FEWEST_FOR_A_LEVEL, (now - began) / 4)), began);
        pending = true;
        edgeAt = times[size - 1];
        farthest = toward(volts[size - 1]);
        farthestAt = edgeAt;
        sinceFarthest = 0;
    }

    private void dropBefore(int first, int began) {
        beganAt = times[began];
        size -= first;
        System.arraycopy(times, first, times, 0, size);
        System.arraycopy(volts, first, volts, 0, size);
    }

    private void follow(long time, float voltage) {
        if (toward(voltage) > farthest + progress) {
            farthest = toward(voltage);
            farthestAt = time;
            sinceFarthest = 0;
        } else if (++sinceFarthest >= patience(toward(farthest)) && time - farthestAt >= farthestAt - beganAt) {
            finish();
        }
    }

    /** Completes the trace of the edge under way. Samples that already belong to the next edge are left out. */
    void finish() {
        if (!pending) {
            return;
        }
        pending = false;
        int rest = Sorted.countAtMost(i -> times[i], size, farthestAt) - 1;
        double plateau = Math.min(farthest, toward(level == 1 ? swing.high() : swing.low())) - NEAR_RAIL * swing.size();
        int end = size;
        while (end - 1 > rest && toward(volts[end - 1]) < plateau) {
            end--;
        }
        float[] resting = Arrays.copyOfRange(volts, Math.max(0, rest), end);
        Arrays.sort(resting);
        double median = resting[resting.length / 2];
        int stride = (end + KEPT - 1) / KEPT;
        long[] keptTimes = new long[(end + stride - 1) / stride];
        float[] keptVolts = new float[keptTimes.length];
        for (int i = 0; i < keptTimes.length; i++) {
            keptTimes[i] = times[i * stride];
            keptVolts[i] = volts[i * stride];
        }
        long blur = stride == 1 ? 0 : times[stride] - times[1];
        traces.accept(new VoltageTrace(
                edgeAt,
                level,
                isEdge,
                keptTimes,
                keptVolts,
                end - rest >= FEWEST_FOR_A_LEVEL ? median : Double.NaN,
                blur));
        dropBefore(Math.max(0, rest), 0);
    }
}
