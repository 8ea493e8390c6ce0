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
    private static final int NEAR = 32;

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

    /** Java's first compiler, which is all that a small file gets, would not inline the search for a change that is near. */
    private void take(ChangeBatch batch) {
        long[] times = batch.times;
        long[] states = batch.states;
        byte[] bytes = block;
        int width = unit;
        int limit = samples * width;
        int rows = 0;
        int at = sample;
        long previous = last;
        while (rows < times.length && at < samples) {
            int position = at * width;
            long state = Integer.toUnsignedLong(shuffle.apply(bytes, position));
            if (state != previous) {
                times[rows] = clock.time(firstSample + at);
                states[rows++] = state;
                previous = state;
            }
            position += width;
            int near = Math.min(limit, position + NEAR);
            while (position < near && bytes[position] == bytes[position - width]) {
                position++;
            }
            position = position == near ? farChange(position, limit) : position;
            at = width == 1 ? position : position / width;
        }
        batch.size = rows;
        sample = at;
        last = previous;
    }

    /** The first byte that differs from the sample before. Comparing the block with itself skips an idle stretch at memory speed. */
    private int farChange(int from, int limit) {
        int same = Arrays.mismatch(block, from - unit, limit - unit, block, from, limit);
        return same < 0 ? limit : from + same;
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
