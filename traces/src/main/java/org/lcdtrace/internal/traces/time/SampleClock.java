package org.lcdtrace.internal.traces.time;

import java.util.OptionalDouble;
import org.lcdtrace.internal.traces.Limits;

/** Turns sample numbers into times without the drift of a rounded period. */
public final class SampleClock {
    /** Stands in where the rate is not known: a time is then the sample's number. */
    public static final SampleClock COUNTING = new SampleClock(Times.SECOND);

    private final long wholePeriod;
    private final double fraction;
    private final long lastSample;

    public SampleClock(double hertz) {
        double period = Times.SECOND / hertz;
        wholePeriod = (long) period;
        fraction = Math.fma(-(double) wholePeriod, hertz, Times.SECOND) / hertz;
        lastSample = (long) (Limits.TIME / period);
    }

    public static SampleClock of(OptionalDouble hertz) {
        return hertz.isPresent() ? new SampleClock(hertz.getAsDouble()) : COUNTING;
    }

    public boolean reaches(long sample) {
        return sample <= lastSample && sample >= -lastSample;
    }

    public long time(long sample) {
        return sample * wholePeriod + (fraction == 0 ? 0 : Math.round((double) sample * fraction));
    }
}
