package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.ZipFile;
import org.lcdtrace.internal.traces.BitShuffle;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.ChangeStream;
import org.lcdtrace.internal.traces.Digits;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;

/** A sigrok .sr session: samples of "unitsize" bytes, where probe N is bit N - 1. */
final class SigrokCapture extends SessionCapture {
    private static final int BLOCK_SAMPLES = 1 << 15;

    private final Chunks chunks;
    private final int unit;

    SigrokCapture(String name, ZipFile zip, ReadOptions options) throws IOException {
        super(name, zip, "metadata", options);
        if (probes.isEmpty()) {
            throw damaged("it has no logic channels");
        }
        unit = (int) number("unitsize", Long.BYTES);
        if (Collections.min(probes) < 1 || Collections.max(probes) > unit * 8) {
            throw damaged("it names a probe that its samples do not hold");
        }
        chunks = new Chunks(zip, setting("capturefile"), setting("capturefile") + "-", 1);
    }

    @Override
    public String format() {
        return "sigrok session";
    }

    @Override
    public boolean mayStateTimescale() {
        return true;
    }

    @Override
    public long printedStep() {
        return Math.max(1, time(1));
    }

    @Override
    public double progress() {
        return (double) samples * unit / (double) chunks.size();
    }

    @Override
    public ChangeStream read(int[] selection) {
        return new Samples(new BitShuffle(Arrays.stream(selection)
                .map(channel -> channel < 0 ? -1 : probes.get(channel) - 1)
                .toArray()));
    }

    private final class Samples implements ChangeStream {
        private final BitShuffle shuffle;
        private final byte[] block = new byte[BLOCK_SAMPLES * unit + Long.BYTES];
        private long firstSample;
        private int position;
        private int limit;
        private long last = ChangeBatch.NO_STATE;

        Samples(BitShuffle shuffle) {
            this.shuffle = shuffle;
        }

        @Override
        public boolean next(ChangeBatch batch) {
            batch.size = 0;
            while (!batch.isFull() && (position < limit || refill())) {
                long state = ChangeBatch.state(shuffle.apply(Digits.word(block, position)), 0);
                if (state != last) {
                    batch.add(time(firstSample + position / unit), state);
                    last = state;
                }
                // Comparing the block with itself one sample on skips an idle stretch at memory speed.
                int same = Arrays.mismatch(block, position, limit - unit, block, position + unit, limit);
                position = same < 0 ? limit : position + (same / unit + 1) * unit;
            }
            return batch.size > 0;
        }

        private boolean refill() {
            try {
                limit = chunks.readNBytes(block, 0, BLOCK_SAMPLES * unit) / unit * unit;
            } catch (IOException e) {
                throw InputException.of(name(), e);
            }
            position = 0;
            firstSample = samples;
            samples = firstSample + limit / unit;
            return limit > 0;
        }
    }
}
