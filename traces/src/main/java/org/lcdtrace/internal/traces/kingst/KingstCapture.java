package org.lcdtrace.internal.traces.kingst;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.SampleClock;
import org.lcdtrace.internal.traces.time.Times;

/** A KingstVIS session: XML settings, a mark, a header and a block for each channel. The layout is unpublished, so every count is checked. */
public final class KingstCapture extends Capture {
    private static final String MARK = "kvdat\0\0\0";
    private static final int MOST_SETTINGS_BYTES = 1 << 18;
    private static final int HEADER_BYTES = 32;
    private static final Pattern NAME = Pattern.compile("<chnShowName(\\d{1,3})>([^<]*)<");

    private final KingstFile file;
    private final List<KingstChannel> blocks = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final long samples;
    private final double rate;
    private final SampleClock clock;
    private volatile long reached;

    private KingstCapture(String name, KingstFile file) {
        super(name);
        this.file = file;
        byte[] start = new byte[(int) Math.min(file.size, MOST_SETTINGS_BYTES)];
        file.fill(ByteBuffer.wrap(start), 0);
        int mark = new String(start, ISO_8859_1).indexOf(MARK);
        if (mark < 0) {
            throw InputException.in(
                    name, "an XML file with no Kingst samples in it. Export the raw samples as CSV or VCD.");
        }
        long position = (long) mark + MARK.length();
        ByteBuffer header = file.read(position, HEADER_BYTES);
        samples = header.getLong();
        rate = (double) header.getLong();
        // The meaning of the last two numbers is not known, and other values might move the times.
        if (samples < 1 || rate < 1 || rate > Times.SECOND || header.getLong() != 0 || header.getLong() != 16) {
            throw file.refusal("its header is not in a known layout");
        }
        clock = new SampleClock(rate);
        if (!clock.reaches(samples)) {
            throw InputException.in(name, "sample " + samples + " " + Limits.TIME_ADVICE);
        }
        findBlocks(position + HEADER_BYTES, names(new String(start, 0, mark, UTF_8)));
    }

    public static boolean recognises(byte[] start) {
        return new String(start, ISO_8859_1).startsWith("<?xml");
    }

    /** Opens a session. The capture closes the file. */
    public static Capture open(String name, FileChannel bytes) throws IOException {
        try {
            return new KingstCapture(name, new KingstFile(name, bytes));
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    private static Map<Integer, String> names(String settings) {
        Map<Integer, String> names = new HashMap<>();
        Matcher found = NAME.matcher(settings);
        while (found.find()) {
            String name = found.group(2)
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&quot;", "\"")
                    .replace("&apos;", "'")
                    .replace("&amp;", "&");
            if (!name.isBlank()) {
                names.put(Integer.parseInt(found.group(1)), PlainText.of(name.strip()));
            }
        }
        return names;
    }

    private void findBlocks(long start, Map<Integer, String> names) {
        Set<Integer> numbers = new HashSet<>();
        long position = start;
        do {
            KingstChannel block = new KingstChannel(file, position, samples);
            if (!numbers.add(block.number)) {
                throw file.refusal("channel " + block.number + " is stored twice");
            }
            blocks.add(block);
            channels.add(Channel.named(names.getOrDefault(block.number, "CH" + block.number), channels.size()));
            position = block.blockEnd;
        } while (position < file.size);
    }

    @Override
    public String format() {
        return "Kingst session";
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
        int[] masks = new int[blocks.size()];
        for (int bit = 0; bit < selection.length; bit++) {
            if (selection[bit] >= 0) {
                masks[selection[bit]] |= 1 << bit;
            }
        }
        return new Merge(masks);
    }

    /** The edges of the chosen channels in time order. */
    private final class Merge implements ChangeStream {
        private final KingstChannel[] lanes;
        private final int[] masks;
        private int levels;
        private long sample;

        Merge(int[] blockMasks) {
            int[] chosen = IntStream.range(0, blockMasks.length)
                    .filter(block -> blockMasks[block] != 0)
                    .toArray();
            lanes = IntStream.of(chosen).mapToObj(blocks::get).toArray(KingstChannel[]::new);
            masks = IntStream.of(chosen).map(block -> blockMasks[block]).toArray();
        }

        @Override
        public boolean next(ChangeBatch batch) {
            batch.size = 0;
            while (sample < samples && !batch.isFull()) {
                long following = samples;
                for (int i = 0; i < lanes.length; i++) {
                    KingstChannel lane = lanes[i];
                    if (lane.sample == sample) {
                        levels = (levels & ~masks[i]) | (masks[i] & -lane.level);
                        lane.advance();
                    }
                    following = Math.min(following, lane.sample);
                }
                batch.add(clock.time(sample), ChangeBatch.state(levels, 0));
                sample = following;
            }
            reached = sample;
            return batch.size > 0;
        }
    }

    @Override
    public long end() {
        return clock.time(samples - 1);
    }

    @Override
    public double progress() {
        return (double) reached / (double) samples;
    }

    @Override
    public void close() {
        file.close();
    }
}
