package org.lcdtrace.internal.traces.vcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.ByteWindow;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.time.SampleClock;

/** A value change dump. */
public final class VcdCapture extends Capture {
    private static final int SNIFFED_BYTES = 4096;
    private static final Pattern KEYWORD =
            Pattern.compile("(?:^|\\s)\\$(?:date|version|timescale|comment|scope|var|enddefinitions)\\s");

    private final VcdTokens tokens;
    private final VcdHeader header;
    private final DoubleSupplier progress;
    private final long tickFemtos;
    private final OptionalDouble rate;
    private final SampleClock clock;
    private final long zero;
    private @Nullable VcdChanges changes;

    public VcdCapture(ByteWindow window, ReadOptions options, DoubleSupplier progress) {
        super(window.name());
        this.progress = progress;
        tokens = new VcdTokens(window);
        header = new VcdHeader(tokens);
        Integer unit = options.timeUnit();
        if (header.tick > 0) {
            tickFemtos = header.tick;
        } else if (unit != null) {
            tickFemtos = Decimals.powerOfTen(unit + 3);
        } else {
            throw InputException.in(name(), "the dump has no $timescale. Give its unit, as in --time-unit ns.");
        }
        rate = header.countsSamples() ? options.rateOr(OptionalDouble.empty()) : header.sampleRate;
        clock = header.countsSamples() ? SampleClock.of(rate) : SampleClock.COUNTING;
        double offset = (double) header.zeroTicks * (double) tickFemtos / 1000;
        if (Math.abs(offset) > (double) Limits.TIME) {
            throw InputException.in(name(), "the $timezero " + Limits.TIME_ADVICE);
        }
        zero = BigDecimal.valueOf(header.zeroTicks)
                .multiply(BigDecimal.valueOf(tickFemtos, 3))
                .longValue();
    }

    public static boolean recognises(ByteWindow window) {
        return KEYWORD.matcher(new String(window.bytes, 0, Math.min(window.limit, SNIFFED_BYTES), ISO_8859_1))
                .find();
    }

    @Override
    public String format() {
        return "VCD";
    }

    @Override
    public List<Channel> channels() {
        return header.channels;
    }

    @Override
    public OptionalDouble sampleRate() {
        return rate;
    }

    @Override
    public boolean hasTimeBase() {
        return !header.countsSamples() || rate.isPresent();
    }

    @Override
    public boolean mayStateTimescale() {
        return !header.countsSamples();
    }

    @Override
    public long printedStep() {
        return header.countsSamples() ? 1 : Math.max(1, tickFemtos / 1000);
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        VcdChanges stamped = new VcdChanges(tokens, header, selection, tickFemtos, this);
        changes = stamped;
        if (zero == 0 && !header.countsSamples()) {
            return stamped;
        }
        return batch -> {
            boolean more = stamped.next(batch);
            for (int i = 0; i < batch.size; i++) {
                batch.times[i] = time(batch.times[i]);
            }
            return more;
        };
    }

    private long time(long stamp) {
        if (!clock.reaches(stamp + zero)) {
            throw InputException.in(name(), "a time " + Limits.TIME_ADVICE);
        }
        return clock.time(stamp + zero);
    }

    @Override
    public long end() {
        return changes == null ? 0 : time(changes.time());
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        tokens.window.close();
    }
}
