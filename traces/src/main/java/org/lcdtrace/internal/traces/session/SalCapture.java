package org.lcdtrace.internal.traces.session;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.time.SampleClock;
import org.lcdtrace.internal.traces.time.Times;

/** A Logic 2 session. Saleae does not promise its layout, so every sum in it is checked. */
final class SalCapture extends Capture {
    private static final Pattern MEMBER = Pattern.compile("digital-(\\d{1,2})\\.bin");

    private final ZipFile zip;
    private final SalSettings settings;
    private final List<Integer> numbers;
    private final List<SalChannel> members = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final SampleClock clock;
    private final long from;
    private final long to;
    private final long zero;

    SalCapture(String name, ZipFile zip) throws IOException {
        super(name);
        this.zip = zip;
        try (InputStream in = zip.getInputStream(zip.getEntry("meta.json"))) {
            settings = new SalSettings(in);
        } catch (JsonProcessingException | CharConversionException e) {
            throw InputException.in(name, "the session's meta.json cannot be read. " + SalChannel.EXPORT_ADVICE);
        }
        numbers = zip.stream()
                .map(entry -> MEMBER.matcher(entry.getName()))
                .filter(Matcher::matches)
                .map(found -> Integer.parseInt(found.group(1)))
                .distinct()
                .sorted()
                .toList();
        if (numbers.isEmpty()) {
            throw InputException.in(
                    name,
                    "a Saleae session with no digital channel in a layout that lcdtrace knows. "
                            + SalChannel.EXPORT_ADVICE);
        }
        for (int number : numbers) {
            members.add(new SalChannel(name, zip, "digital-" + number + ".bin"));
            channels.add(Channel.named(settings.names.getOrDefault(number, "Channel " + number), channels.size()));
        }
        SalChannel first = members.get(0);
        for (SalChannel member : members) {
            if (member.rate != first.rate || member.from != first.from || member.to != first.to) {
                throw member.damaged("its rate or its trim is not that of the other channels");
            }
        }
        clock = new SampleClock(first.rate);
        from = first.from;
        to = first.to;
        if (settings.trigger * Times.SECOND > (double) Limits.TIME) {
            throw InputException.in(name, "the trigger " + Limits.TIME_ADVICE);
        }
        zero = Math.round(settings.trigger * Times.SECOND);
    }

    private long time(long sample) {
        if (!clock.reaches(sample)) {
            throw InputException.in(name(), "sample " + sample + " " + Limits.TIME_ADVICE);
        }
        return clock.time(sample) - zero;
    }

    @Override
    public String format() {
        return "Saleae session";
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public Optional<String> assignedPin(int channel) {
        return Optional.ofNullable(settings.pins.get(numbers.get(channel)));
    }

    @Override
    public OptionalDouble sampleRate() {
        return OptionalDouble.of(members.get(0).rate);
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        int[] masks = new int[members.size()];
        for (int bit = 0; bit < selection.length; bit++) {
            if (selection[bit] >= 0) {
                masks[selection[bit]] |= 1 << bit;
            }
        }
        int[] read = IntStream.range(0, masks.length)
                .filter(member -> masks[member] != 0)
                .toArray();
        return new Merge(
                IntStream.of(read).mapToObj(members::get).toArray(SalChannel[]::new),
                IntStream.of(read).map(member -> masks[member]).toArray());
    }

    /** The channels' runs in time order. Those before the trim only set the first levels; those after it are only checked. */
    private final class Merge implements ChangeStream {
        private final SalChannel[] lanes;
        private final int[] masks;
        private long state;
        private long last = ChangeBatch.NO_STATE;

        Merge(SalChannel[] lanes, int[] masks) {
            this.lanes = lanes;
            this.masks = masks;
            state = ChangeBatch.state(0, IntStream.of(masks).reduce(0, (a, b) -> a | b));
        }

        @Override
        public boolean next(ChangeBatch batch) {
            batch.size = 0;
            try {
                boolean more = true;
                while (more && !batch.isFull()) {
                    more = step(batch);
                }
            } catch (IOException e) {
                throw InputException.of(name(), e);
            }
            return batch.size > 0;
        }

        private boolean step(ChangeBatch batch) throws IOException {
            long sample = SalChannel.ENDED;
            for (SalChannel lane : lanes) {
                sample = Math.min(sample, lane.sample);
            }
            if (sample == SalChannel.ENDED) {
                return false;
            }
            sample = Math.max(sample, from);
            for (int i = 0; i < lanes.length; i++) {
                while (lanes[i].sample <= sample && lanes[i].sample != SalChannel.ENDED) {
                    state = (state & ~ChangeBatch.bothHalves(masks[i]))
                            | ChangeBatch.state(masks[i] & -lanes[i].level, 0);
                    lanes[i].advance();
                }
            }
            if (state != last && sample <= to) {
                batch.add(time(sample), state);
                last = state;
            }
            return true;
        }
    }

    @Override
    public long end() {
        return time(Math.max(
                from,
                Math.min(
                        to,
                        members.stream().mapToLong(member -> member.end).max().orElseThrow())));
    }

    @Override
    public double progress() {
        return Double.NaN;
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw InputException.of(name(), e);
        }
    }
}
