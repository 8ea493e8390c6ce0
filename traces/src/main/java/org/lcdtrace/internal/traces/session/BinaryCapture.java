package org.lcdtrace.internal.traces.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.SampleClock;

/** Raw samples with no header, as sigrok-cli -O binary writes them. */
public final class BinaryCapture extends Capture {
    /** Some versions of sigrok-cli put this line before the samples. */
    private static final String META = "META samplerate: ";

    private static final int LONGEST_RATE = 20;

    private final PushbackInputStream in;
    private final int bits;
    private final OptionalDouble rate;
    private final DoubleSupplier progress;
    private @Nullable PackedSamples samples;

    public BinaryCapture(String name, InputStream source, int bits, ReadOptions options, DoubleSupplier progress)
            throws IOException {
        super(name);
        in = new PushbackInputStream(source, META.length());
        this.bits = bits;
        this.progress = progress;
        rate = options.rateOr(statedRate());
    }

    private OptionalDouble statedRate() throws IOException {
        byte[] start = in.readNBytes(META.length());
        if (start.length == 0) {
            throw InputException.in(name(), "the file is empty. Export the capture again.");
        }
        if (!new String(start, ISO_8859_1).equals(META)) {
            in.unread(start);
            return OptionalDouble.empty();
        }
        StringBuilder digits = new StringBuilder();
        for (int next = in.read(); next >= 0 && next != '\n' && digits.length() < LONGEST_RATE; next = in.read()) {
            digits.append((char) next);
        }
        return Rates.tryParse(digits.toString().strip());
    }

    @Override
    public String format() {
        return "raw samples of " + bits + " bits";
    }

    @Override
    public List<Channel> channels() {
        return IntStream.range(0, bits)
                .mapToObj(bit -> Channel.named("D" + bit, bit))
                .toList();
    }

    @Override
    public OptionalDouble sampleRate() {
        return rate;
    }

    @Override
    public boolean hasTimeBase() {
        return rate.isPresent();
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        PackedSamples packed =
                new PackedSamples(name(), in, bits / Byte.SIZE, new BitShuffle(selection), SampleClock.of(rate));
        samples = packed;
        return batch -> {
            boolean more = packed.next(batch);
            if (!more && packed.hasLeftOver()) {
                cutShort("inside its last sample");
            }
            return more;
        };
    }

    @Override
    public long end() {
        return samples == null ? 0 : SampleClock.of(rate).time(Math.max(0, samples.count - 1));
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.of(name(), e);
        }
    }
}
