package org.lcdtrace.internal.timing;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.traces.time.Times;

/** Counts of slack in bins that double in width away from the limit, so that no bin straddles it. */
public final class Histogram {
    private static final int SIDE = Long.SIZE;

    private final long[] counts = new long[2 * SIDE];

    /** Slack from one value up to, but not including, another. */
    public record Bin(long from, long to, long count) {}

    void add(long slack) {
        long sign = slack >> 63;
        int octave = Long.SIZE - Long.numberOfLeadingZeros((slack ^ sign) / Times.NANO);
        counts[SIDE + (octave ^ (int) sign)]++;
    }

    void addAll(Histogram other) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] += other.counts[i];
        }
    }

    /** The bins that are not empty, least slack first. */
    public List<Bin> bins() {
        List<Bin> bins = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                int octave = i >= SIDE ? i - SIDE : SIDE - 1 - i;
                long near = octave == 0 ? 0 : Times.NANO << (octave - 1);
                long far = Times.NANO << octave;
                bins.add(i >= SIDE ? new Bin(near, far, counts[i]) : new Bin(-far, -near, counts[i]));
            }
        }
        return bins;
    }
}
