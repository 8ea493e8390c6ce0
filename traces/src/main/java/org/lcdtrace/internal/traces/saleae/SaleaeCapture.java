package org.lcdtrace.internal.traces.saleae;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.time.Times;

/** A folder of digital_N.bin files, merged in time order. */
public final class SaleaeCapture extends Capture {
    private static final Pattern FILE_NAME = Pattern.compile("digital_(\\d{1,3})\\.bin");

    private final List<SaleaeChannel> files = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private double slowestRate = Double.POSITIVE_INFINITY;
    private long start;
    private long end;
    private volatile long now;

    private SaleaeCapture(String name) {
        super(name);
    }

    public static boolean recognises(byte[] start) {
        return new String(start, ISO_8859_1).startsWith(SaleaeChannel.MAGIC);
    }

    /** The channel files in a folder, by channel number. */
    public static NavigableMap<Integer, Path> filesIn(Path folder) throws IOException {
        NavigableMap<Integer, Path> found = new TreeMap<>();
        try (Stream<Path> listing = Files.list(folder)) {
            listing.forEach(file -> {
                Matcher numbered = FILE_NAME.matcher(String.valueOf(file.getFileName()));
                if (numbered.matches()) {
                    found.put(Integer.parseInt(numbered.group(1)), file);
                }
            });
        }
        return found;
    }

    /** Opens an export folder, or one channel's file. */
    public static Capture open(String name, Path path) throws IOException {
        SaleaeCapture capture = new SaleaeCapture(name);
        try {
            if (Files.isDirectory(path)) {
                for (Map.Entry<Integer, Path> file : filesIn(path).entrySet()) {
                    capture.add(file.getKey(), file.getValue());
                }
            } else {
                Matcher numbered = FILE_NAME.matcher(String.valueOf(path.getFileName()));
                capture.add(numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0, path);
                capture.warn("This is one channel of a Saleae export. Give its folder to read them all.");
            }
            if (capture.files.isEmpty()) {
                throw InputException.in(name, "no digital_N.bin channel of a Saleae export here. Give a capture file.");
            }
            return capture;
        } catch (IOException | RuntimeException e) {
            capture.close();
            throw e;
        }
    }

    private void add(int number, Path path) throws IOException {
        SaleaeChannel file = new SaleaeChannel(path);
        files.add(file);
        if (!file.start()) {
            files.remove(files.size() - 1).close();
            return;
        }
        slowestRate = Math.min(slowestRate, SaleaeChannel.slowestRate(path));
        start = channels.isEmpty() ? file.time : Math.min(start, file.time);
        end = channels.isEmpty() ? file.end : Math.max(end, file.end);
        channels.add(Channel.named("Channel " + number, channels.size()));
    }

    @Override
    public String format() {
        return "Saleae binary export";
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public OptionalDouble sampleRate() {
        double rate = slowestRate;
        return rate >= 1 && rate <= Times.SECOND ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        int[] masks = new int[files.size()];
        for (int bit = 0; bit < selection.length; bit++) {
            if (selection[bit] >= 0) {
                masks[selection[bit]] |= 1 << bit;
            }
        }
        return new Merge(masks);
    }

    private final class Merge implements ChangeStream {
        private final int[] masks;
        private long state;
        private long last = ChangeBatch.NO_STATE;
        private boolean stopped;

        Merge(int[] masks) {
            this.masks = masks;
            state = ChangeBatch.state(0, Arrays.stream(masks).reduce(0, (a, b) -> a | b));
        }

        @Override
        public boolean next(ChangeBatch batch) {
            batch.size = 0;
            while (!stopped && !batch.isFull()) {
                long time = SaleaeChannel.ENDED;
                for (int i = 0; i < masks.length; i++) {
                    time = masks[i] == 0 ? time : Math.min(time, files.get(i).time);
                }
                if (time == SaleaeChannel.ENDED) {
                    break;
                }
                for (int i = 0; i < masks.length; i++) {
                    take(files.get(i), masks[i], time);
                }
                if (state != last) {
                    batch.add(time, state);
                    last = state;
                }
            }
            now = batch.size > 0 ? batch.times[batch.size - 1] : end;
            return batch.size > 0;
        }

        private void take(SaleaeChannel file, int mask, long time) {
            while (mask != 0 && file.time == time) {
                long bits =
                        ChangeBatch.state(file.level == 1 ? mask : 0, file.level == SaleaeChannel.UNKNOWN ? mask : 0);
                state = (state & ~ChangeBatch.bothHalves(mask)) | bits;
                file.advance();
                end = stopped ? end : Math.max(end, file.end);
                if (file.cutShort) {
                    // The other channels alone would show traffic that never happened.
                    stopped = true;
                    end = time;
                    cutShort("in one channel, at " + Times.moment(time));
                }
            }
        }
    }

    @Override
    public long end() {
        return end;
    }

    @Override
    public double progress() {
        return (double) (now - start) / (double) (end - start);
    }

    @Override
    public void close() {
        files.forEach(SaleaeChannel::close);
    }
}
