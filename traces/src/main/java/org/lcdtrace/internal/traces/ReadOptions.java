package org.lcdtrace.internal.traces;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What settles a file that is ambiguous.
 *
 * @param sampleRate in hertz, or {@link Capture#EXACT}
 * @param threshold in volts, for analog columns
 * @param timeUnit the power of ten that turns a CSV file's times into picoseconds
 * @param radix of a CSV file's bus columns
 * @param binary the bits in each sample of a file with no header
 */
public record ReadOptions(
        @Nullable Double sampleRate,
        @Nullable Double threshold,
        @Nullable Integer timeUnit,
        @Nullable Integer radix,
        @Nullable Integer binary) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null);

    /** For a line that does not move. It lies between TTL's 0.8 V and 2.0 V, so it suits 3.3 V and 5 V logic alike. */
    public static final double DEFAULT_THRESHOLD = 1.5;

    /** The rate that turns sample numbers into times: the user's, else the file's. */
    public OptionalDouble rateOr(OptionalDouble stated) {
        return sampleRate != null && Double.isFinite(sampleRate) ? OptionalDouble.of(sampleRate) : stated;
    }
}
