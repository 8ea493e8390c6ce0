package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.analog.AnalogSamples;
import org.lcdtrace.internal.traces.analog.Digitiser;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;

/** A sigrok .sr session: samples of "unitsize" bytes, where probe N is bit N - 1, and a float for each analog sample. */
final class SigrokCapture extends SessionCapture {
    private static final int BLOCK_SAMPLES = 1 << 15;

    private static final int MOST_CHANNELS = 256;

    private final Chunks chunks;
    private final int unit;
    private final @Nullable Double threshold;

    /** The number in each analog channel's "analogN" setting. */
    private final List<Integer> analog = new ArrayList<>();

    SigrokCapture(String name, ZipFile zip, ReadOptions options) throws IOException {
        super(name, zip, "metadata", options);
        threshold = options.threshold();
        unit = probes.isEmpty() ? 1 : (int) number("unitsize", Long.BYTES);
        // Some drivers name all their probes, but store only the bytes of those that were on.
        keepProbes(probe -> probe >= 1 && probe <= unit * Byte.SIZE);
        for (int number = 1; number <= MOST_CHANNELS; number++) {
            if (!setting("analog" + number).isEmpty()) {
                analog.add(number);
                addChannel(setting("analog" + number));
            }
        }
        if (channels().isEmpty()) {
            throw damaged("it has no channels");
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
        return probes.isEmpty() ? Double.NaN : (double) samples * unit / (double) chunks.size();
    }

    @Override
    public boolean isExtra(int channel) {
        return channel >= probes.size() && !probes.isEmpty();
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        BitShuffle logic = new BitShuffle(Arrays.stream(selection)
                .map(channel -> channel < 0 || channel >= probes.size() ? -1 : probes.get(channel) - 1)
                .toArray());
        List<Digitiser.Input> inputs = IntStream.range(0, selection.length)
                .filter(bit -> selection[bit] >= probes.size())
                .mapToObj(bit -> new Digitiser.Input(selection[bit], 1 << bit))
                .toList();
        return inputs.isEmpty()
                ? logicOnly(logic)
                : new Digitiser(new Mixed(logic, inputs), inputs, threshold, keepVoltages());
    }

    /** Logic and analog samples side by side, up to the end of the shortest. */
    private final class Mixed extends AnalogSamples {
        private final BitShuffle shuffle;
        private final List<Chunks> lanes = new ArrayList<>();
        private final byte[] block = new byte[BLOCK_SAMPLES * unit];
        private final ByteBuffer[] floats;
        private int position;
        private int count;

        Mixed(BitShuffle shuffle, List<Digitiser.Input> inputs) {
            super(inputs.size());
            this.shuffle = shuffle;
            floats = new ByteBuffer[inputs.size()];
            Arrays.setAll(
                    floats,
                    lane -> ByteBuffer.allocate(BLOCK_SAMPLES * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN));
            for (Digitiser.Input input : inputs) {
                String name = "analog-1-" + analog.get(input.channel() - probes.size());
                try {
                    lanes.add(new Chunks(zip, name, name + "-", 1));
                } catch (ZipException e) {
                    throw InputException.of(name(), e);
                }
            }
        }

        @Override
        public boolean next() {
            if (position == count && !refill()) {
                return false;
            }
            time = time(samples - count + position);
            logic = ChangeBatch.state(shuffle.apply(block, position * unit), 0);
            for (int lane = 0; lane < floats.length; lane++) {
                float voltage = floats[lane].getFloat(position * Float.BYTES);
                volts[lane] = Float.isFinite(voltage) ? voltage : Float.NaN;
            }
            position++;
            return true;
        }

        private boolean refill() {
            try {
                count = probes.isEmpty() ? BLOCK_SAMPLES : chunks.readNBytes(block, 0, BLOCK_SAMPLES * unit) / unit;
                for (int lane = 0; lane < floats.length; lane++) {
                    count = Math.min(
                            count,
                            lanes.get(lane).readNBytes(floats[lane].array(), 0, floats[lane].capacity()) / Float.BYTES);
                }
            } catch (IOException e) {
                throw InputException.of(name(), e);
            }
            position = 0;
            long read = samples;
            samples = read + count;
            return count > 0;
        }
    }

    private ChangeStream logicOnly(BitShuffle logic) {
        PackedSamples packed = new PackedSamples(name(), unpackedAhead(chunks), unit, logic, clock);
        return batch -> {
            boolean more = packed.next(batch);
            samples = packed.count;
            return more;
        };
    }
}
