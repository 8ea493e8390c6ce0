package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.time.SampleClock;

/** Samples of a few bytes each, lowest byte first, as rows. It never waits for input while it has rows to give. */
final class PackedSamples implements ChangeStream {
    private static final int BLOCK_BYTES = 1 << 16;

    /** In bytes. A change this near is found sooner than a bulk comparison starts. */
    private static final int NEAR = 16;

    /** How many samples have been read. */
    volatile long count;

    private final String name;
    private final InputStream in;
    private final int unit;
    private final BitShuffle shuffle;
    private final SampleClock clock;
    private final byte[] block = new byte[BLOCK_BYTES];
    private long firstSample;
    /** The next sample of the block, how many whole ones it has, and how many bytes. */
    private int sample;

    private int samples;
    private int filled;
    private long last = ChangeBatch.NO_STATE;

    PackedSamples(String name, InputStream in, int unit, BitShuffle shuffle, SampleClock clock) {
        this.name = name;
        this.in = in;
        this.unit = unit;
        this.shuffle = shuffle;
        this.clock = clock;
    }

    @Override
    public boolean next(ChangeBatch batch) {
        batch.size = 0;
        while (batch.size == 0 && (sample < samples || refill())) {
            take(batch);
        }
        return batch.size > 0;
    }

    private void take(ChangeBatch batch) {
        long[] times = batch.times;
        long[] states = batch.states;
        int rows = 0;
        int at = sample;
        long previous = last;
        for (; rows < times.length && at < samples; at = nextChange(at)) {
            long state = Integer.toUnsignedLong(shuffle.apply(block, at * unit));
            if (state != previous) {
                times[rows] = clock.time(firstSample + at);
                states[rows++] = state;
                previous = state;
            }
        }
        batch.size = rows;
        sample = at;
        last = previous;
    }

    /** The first later sample that differs. Comparing the block with itself one sample on skips an idle stretch at memory speed. */
    private int nextChange(int after) {
        byte[] bytes = block;
        int limit = samples * unit;
        int at = (after + 1) * unit;
        int near = Math.min(limit, at + NEAR);
        while (at < near && bytes[at] == bytes[at - unit]) {
            at++;
        }
        if (at == near) {
            int same = Arrays.mismatch(bytes, at - unit, limit - unit, bytes, at, limit);
            at = same < 0 ? limit : at + same;
        }
        return unit == 1 ? at : at / unit;
    }

    /** Whether the input ended inside a sample. */
    boolean hasLeftOver() {
        return filled > samples * unit;
    }

    private boolean refill() {
        filled -= samples * unit;
        System.arraycopy(block, samples * unit, block, 0, filled);
        sample = 0;
        samples = 0;
        try {
            for (int read = 0; read >= 0 && filled < unit; filled += Math.max(read, 0)) {
                read = in.read(block, filled, BLOCK_BYTES - filled);
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        samples = filled / unit;
        firstSample = count;
        count = firstSample + samples;
        if (!clock.reaches(count)) {
            throw InputException.in(name, "sample " + count + " " + Limits.TIME_ADVICE);
        }
        return samples > 0;
    }
}
