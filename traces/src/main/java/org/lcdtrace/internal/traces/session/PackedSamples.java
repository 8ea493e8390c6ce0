package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.Digits;
import org.lcdtrace.internal.traces.time.SampleClock;

/** Samples of a few bytes each, lowest byte first, as rows. It never waits for input while it has rows to give. */
final class PackedSamples implements ChangeStream {
    private static final int BLOCK_BYTES = 1 << 16;

    /** How many samples have been read. */
    volatile long count;

    private final String name;
    private final InputStream in;
    private final int unit;
    private final BitShuffle shuffle;
    private final SampleClock clock;
    private final byte[] block = new byte[BLOCK_BYTES + Long.BYTES];
    private long firstSample;
    private int position;
    /** The end of the whole samples in the block, and of all its bytes. */
    private int limit;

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
        while (!batch.isFull() && (position < limit || (batch.size == 0 && refill()))) {
            long state = ChangeBatch.state(shuffle.apply(Digits.word(block, position)), 0);
            if (state != last) {
                batch.add(clock.time(firstSample + position / unit), state);
                last = state;
            }
            // Comparing the block with itself one sample on skips an idle stretch at memory speed.
            int same = Arrays.mismatch(block, position, limit - unit, block, position + unit, limit);
            position = same < 0 ? limit : position + (same / unit + 1) * unit;
        }
        return batch.size > 0;
    }

    /** Whether the input ended inside a sample. */
    boolean hasLeftOver() {
        return filled > limit;
    }

    private boolean refill() {
        filled -= limit;
        System.arraycopy(block, limit, block, 0, filled);
        position = 0;
        limit = 0;
        try {
            for (int read = 0; read >= 0 && filled < unit; filled += Math.max(read, 0)) {
                read = in.read(block, filled, BLOCK_BYTES - filled);
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        limit = filled / unit * unit;
        firstSample = count;
        count = firstSample + limit / unit;
        if (!clock.reaches(count)) {
            throw InputException.in(name, "sample " + count + " " + Limits.TIME_ADVICE);
        }
        return limit > 0;
    }
}
