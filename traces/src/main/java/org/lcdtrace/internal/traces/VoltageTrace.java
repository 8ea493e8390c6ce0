package org.lcdtrace.internal.traces;

/**
 * The samples around one edge of an analog channel, or at its start.
 *
 * @param time the row in which the level changes
 * @param level the logic level after it
 * @param settled the voltage that it comes to rest at, or NaN if the next edge comes first
 * @param blur how much later than a crossing the next sample here may be, beyond one sample period
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record VoltageTrace(
        long time, int level, boolean isEdge, long[] times, float[] volts, double settled, long blur) {
    public static final long NEVER = Long.MIN_VALUE;

    public VoltageTrace settlingAt(double voltage) {
        return new VoltageTrace(time, level, isEdge, times, volts, voltage, blur);
    }

    /** The first sample that is past a voltage in the edge's direction, or {@link #NEVER} if all or none are. */
    public long firstPast(double voltage) {
        int sample = 0;
        while (sample < volts.length && !isPast(sample, voltage)) {
            sample++;
        }
        return sample == 0 || sample == volts.length ? NEVER : times[sample];
    }

    /** The first sample from which on all are past a voltage, or {@link #NEVER} if all or none are. */
    public long staysPast(double voltage) {
        int sample = volts.length;
        while (sample > 0 && isPast(sample - 1, voltage)) {
            sample--;
        }
        return sample == 0 || sample == volts.length ? NEVER : times[sample];
    }

    private boolean isPast(int sample, double voltage) {
        return level == 1 ? volts[sample] >= voltage : volts[sample] <= voltage;
    }

    /** The voltage at a share of the way from the first sample to the last. */
    public double partWay(double share) {
        return volts[0] + share * (volts[volts.length - 1] - volts[0]);
    }
}
