package org.lcdtrace.internal.traces.saleae;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.time.SampleClock;

/** A Saleae Logic 1 session. Its layout was worked out from files, so every count in it is checked. */
public final class LogicDataCapture extends Capture {
    private final FileChannel file;
    private final List<LogicDataChannel> blocks = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final double rate;
    private final SampleClock clock;
    private final long from;
    private final long to;
    private volatile long now;

    private LogicDataCapture(String name, FileChannel file) throws IOException {
        super(name);
        this.file = file;
        LogicDataCursor in = new LogicDataCursor(name, file);
        LogicDataHeader header = LogicDataHeader.read(in);
        in.seek(header.firstBlock());
        for (String channel : header.names()) {
            blocks.add(new LogicDataChannel(in, header.version(), blocks.isEmpty()));
            channels.add(Channel.named(channel, channels.size()));
        }
        rate = (double) header.rate();
        clock = new SampleClock(rate);
        from = blocks.stream().mapToLong(block -> block.firstKept).max().orElseThrow();
        to = blocks.get(0).end;
        for (LogicDataChannel block : blocks) {
            in.require(block.end == to, "its channels differ in length");
        }
        if (!clock.reaches(to)) {
            throw InputException.in(name, "sample " + to + " " + Limits.TIME_ADVICE);
        }
        now = from;
    }

    public static boolean recognises(byte[] start) {
        return new String(start, ISO_8859_1).startsWith(LogicDataHeader.MAGIC);
    }

    /** The capture closes the file. */
    public static Capture open(String name, FileChannel file) throws IOException {
        try {
            return new LogicDataCapture(name, file);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public String format() {
        return "Saleae Logic 1 session";
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public OptionalDouble sampleRate() {
        return OptionalDouble.of(rate);
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        return new Merge(selection);
    }

    /** The selected channels' runs in time order. Those before the first kept sample only set the first levels. */
    private final class Merge implements ChangeStream {
        private final LogicDataChannel[] lanes;
        private final int[] bits;
        private int levels;
        private long last = ChangeBatch.NO_STATE;
        private long next = from;

        Merge(int[] selection) {
            int[] used = Arrays.stream(selection)
                    .filter(channel -> channel >= 0)
                    .distinct()
                    .toArray();
            lanes = Arrays.stream(used).mapToObj(blocks::get).toArray(LogicDataChannel[]::new);
            bits = Arrays.stream(used)
                    .map(channel -> IntStream.range(0, selection.length)
                            .filter(bit -> selection[bit] == channel)
                            .map(bit -> 1 << bit)
                            .sum())
                    .toArray();
        }

        @Override
        public boolean next(ChangeBatch batch) {
            batch.size = 0;
            try {
                while (next != LogicDataChannel.ENDED && !batch.isFull()) {
                    addRow(batch);
                }
            } catch (IOException e) {
                throw InputException.of(name(), e);
            }
            now = Math.min(next, to);
            return batch.size > 0;
        }

        private void addRow(ChangeBatch batch) throws IOException {
            long sample = next;
            next = LogicDataChannel.ENDED;
            for (int i = 0; i < lanes.length; i++) {
                LogicDataChannel lane = lanes[i];
                while (lane.sample <= sample) {
                    levels = lane.level == 1 ? (levels | bits[i]) : (levels & ~bits[i]);
                    lane.advance();
                }
                next = Math.min(next, lane.sample);
            }
            long state = ChangeBatch.state(levels, 0);
            if (state != last) {
                batch.add(clock.time(sample), state);
                last = state;
            }
        }
    }

    @Override
    public long end() {
        return clock.time(to);
    }

    @Override
    public double progress() {
        return (double) (now - from) / (double) (to - from);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw InputException.of(name(), e);
        }
    }
}
