package org.lcdtrace.internal.traces.analog;

import java.util.Optional;
import org.lcdtrace.internal.traces.ReadOptions;

/** The two voltages that a channel moves between. */
record Swing(double low, double high) {
    /** Less than this is noise on a line that does not move. */
    private static final double LEAST = 0.6;

    /** Taken for a line that has not moved yet. Its middle is the default threshold. */
    static final Swing USUAL = new Swing(0, 2 * ReadOptions.DEFAULT_THRESHOLD);

    /** Splits samples into two groups, so that neither overshoot nor a long rest at one level skews the result. */
    static Optional<Swing> of(float[] volts, int count) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            low = volts[i] < low ? volts[i] : low;
            high = volts[i] > high ? volts[i] : high;
        }
        for (int round = 0; round < 2 && high - low >= LEAST; round++) {
            double middle = (low + high) / 2;
            low = mean(volts, count, Double.NEGATIVE_INFINITY, middle);
            high = mean(volts, count, middle, Double.POSITIVE_INFINITY);
        }
        return high - low >= LEAST ? Optional.of(new Swing(low, high)) : Optional.empty();
    }

    static double mean(float[] volts, int count) {
        return mean(volts, count, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static double mean(float[] volts, int count, double above, double upTo) {
        double sum = 0;
        int taken = 0;
        for (int i = 0; i < count; i++) {
            if (volts[i] > above && volts[i] <= upTo) {
                sum += volts[i];
                taken++;
            }
        }
        return sum / taken;
    }

    double middle() {
        return (low + high) / 2;
    }

    double size() {
        return high - low;
    }
}
