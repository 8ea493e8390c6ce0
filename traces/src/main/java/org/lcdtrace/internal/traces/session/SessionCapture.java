package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.SampleClock;

/** What sigrok's and DSView's sessions share: an INI entry that names the probes and the rate, and sample entries. */
public abstract class SessionCapture extends Capture {
    private static final int SETTINGS_BYTES = 1 << 20;
    private static final Pattern PROBE = Pattern.compile("probe(\\d{1,3})");

    /** The number in each channel's "probeN" setting. */
    final List<Integer> probes = new ArrayList<>();

    final ZipFile zip;

    /** How many samples have been read. */
    volatile long samples;

    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final OptionalDouble rate;
    final SampleClock clock;
    private InputStream ahead = InputStream.nullInputStream();

    SessionCapture(String name, ZipFile zip, String settingsEntry, ReadOptions options) throws IOException {
        super(name);
        this.zip = zip;
        try (InputStream in = zip.getInputStream(zip.getEntry(settingsEntry))) {
            for (String line :
                    Encodings.decodeFile(in.readNBytes(SETTINGS_BYTES)).lines().toList()) {
                int equals = line.indexOf('=');
                if (equals > 0) {
                    settings.putIfAbsent(
                            line.substring(0, equals).strip(),
                            line.substring(equals + 1).strip());
                }
            }
        }
        settings.forEach((key, value) -> {
            Matcher probe = PROBE.matcher(key);
            if (probe.matches()) {
                probes.add(Integer.parseInt(probe.group(1)));
                channels.add(Channel.named(PlainText.of(value), channels.size()));
            }
        });
        rate = options.rateOr(Rates.tryParse(setting("samplerate")));
        clock = SampleClock.of(rate);
    }

    /** Opens a ZIP archive as whichever session it is. The capture closes it. */
    public static Capture open(String name, ZipFile zip, ReadOptions options) throws IOException {
        if (zip.getEntry("metadata") != null) {
            return new SigrokCapture(name, zip, options);
        }
        if (zip.getEntry("header") != null) {
            return new DsviewCapture(name, zip, options);
        }
        if (zip.getEntry("meta.json") != null) {
            return new SalCapture(name, zip);
        }
        throw InputException.in(
                name,
                "a ZIP archive, but not a Saleae, sigrok or DSView session. Unpack it, or if it is a workbook save it as CSV.");
    }

    final void keepProbes(IntPredicate held) {
        List<Channel> all = List.copyOf(channels);
        List<Integer> numbers = List.copyOf(probes);
        channels.clear();
        probes.clear();
        for (int i = 0; i < numbers.size(); i++) {
            if (held.test(numbers.get(i))) {
                probes.add(numbers.get(i));
                addChannel(all.get(i).name());
            }
        }
    }

    /** Adds a channel after the probes. */
    final void addChannel(String name) {
        channels.add(Channel.named(PlainText.of(name), channels.size()));
    }

    final String setting(String key) {
        return settings.getOrDefault(key, "");
    }

    final long number(String key, long most) {
        long value = Decimals.parse(setting(key), 0, '.');
        if (value <= 0 || value > most) {
            throw damaged("its '" + key + "' is " + PlainText.quote(setting(key)));
        }
        return value;
    }

    /** The capture stops the thread when it is closed. */
    final InputStream unpackedAhead(Chunks chunks) {
        ahead = new UnpackedAhead(chunks);
        return ahead;
    }

    final InputException damaged(String problem) {
        return InputException.in(name(), "the session cannot be read: " + problem + ". Save it again, or export VCD.");
    }

    final long time(long sample) {
        if (!clock.reaches(sample)) {
            throw InputException.in(name(), "sample " + sample + " " + Limits.TIME_ADVICE);
        }
        return clock.time(sample);
    }

    @Override
    public final List<Channel> channels() {
        return channels;
    }

    @Override
    public final OptionalDouble sampleRate() {
        return rate;
    }

    @Override
    public final boolean hasTimeBase() {
        return rate.isPresent();
    }

    @Override
    public final long end() {
        return time(Math.max(0, samples - 1));
    }

    @Override
    public final void close() {
        try (zip) {
            ahead.close();
        } catch (IOException e) {
            throw InputException.of(name(), e);
        }
    }
}
