package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lcdtrace.internal.traces.time.Times;

/** A random waveform at 1 MHz, and its text or bytes in each format. */
public final class RandomWave {
    public final int channels;
    public final NavigableMap<Long, Integer> changes = new TreeMap<>();
    public final long samples;

    public RandomWave(long seed, int edges, int longestGap) {
        Random random = new Random(seed);
        channels = 2 + random.nextInt(15);
        int levels = random.nextInt(1 << channels);
        long sample = 0;
        for (int i = 0; i < edges; i++) {
            changes.put(sample, levels);
            sample += 1 + random.nextInt(longestGap);
            levels ^= 1 + random.nextInt((1 << channels) - 1);
        }
        samples = sample;
    }

    public List<String> rows() {
        return changes.entrySet().stream()
                .map(change -> Reads.row(change.getKey() * Times.MICRO, change.getValue(), channels))
                .toList();
    }

    private String each(IntFunction<String> part) {
        return IntStream.range(0, channels).mapToObj(part).collect(joining());
    }

    private int levelsAt(long sample) {
        return changes.floorEntry(sample).getValue();
    }

    public String vcd(String space, boolean longCodes) {
        IntFunction<String> code =
                channel -> (longCodes ? "code" + "_".repeat(channel % 7) : "") + (char) ('!' + channel);
        StringBuilder text = new StringBuilder("$timescale 100 ps $end" + space);
        text.append(each(channel -> "$var wire 1 " + code.apply(channel) + " p" + channel + " $end" + space));
        text.append("$enddefinitions $end").append(space);
        changes.forEach((sample, levels) -> text.append("#" + sample * 10_000 + space
                + each(channel -> (levels >> channel & 1) + code.apply(channel) + space)));
        return text.toString();
    }

    public String csv(String delimiter, char point, int decimals, String lineEnd, String quote) {
        StringBuilder text = new StringBuilder("Time [s]" + each(channel -> delimiter + "p" + channel) + lineEnd);
        changes.forEach((sample, levels) -> text.append(quote)
                .append(BigDecimal.valueOf(sample, 6)
                        .setScale(decimals)
                        .toPlainString()
                        .replace('.', point))
                .append(quote + each(channel -> delimiter + quote + (levels >> channel & 1) + quote) + lineEnd));
        return text.toString();
    }

    public String rowForEachSample() {
        StringBuilder text = new StringBuilder(
                "; Samplerate: 1 MHz\n" + each(channel -> ",logic").substring(1) + "\n");
        for (long sample = 0; sample < samples; sample++) {
            int levels = levelsAt(sample);
            text.append(each(channel -> "," + (levels >> channel & 1)).substring(1))
                    .append('\n');
        }
        return text.toString();
    }

    public byte[] sigrok() throws IOException {
        ByteBuffer data = ByteBuffer.wrap(raw());
        String metadata = "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize=2\n"
                + each(channel -> "probe" + (channel + 1) + "=p" + channel + "\n");
        Map<String, byte[]> entries = new HashMap<>(Map.of("metadata", metadata.getBytes(UTF_8)));
        int chunk = data.capacity() / 11 + 1; // over nine, since the tenth sorts before the second
        for (int i = 0; i * chunk < data.capacity(); i++) {
            entries.put(
                    "logic-1-" + (i + 1),
                    Arrays.copyOfRange(data.array(), i * chunk, Math.min(data.capacity(), (i + 1) * chunk)));
        }
        return Reads.zip(entries);
    }

    public byte[] dsview() throws IOException {
        String header = "[header]\nsamplerate = 1 MHz\ntotal samples = " + samples + "\n"
                + each(channel -> "probe" + 2 * channel + " = p" + channel + "\n");
        Map<String, byte[]> entries = new HashMap<>(Map.of("header", header.getBytes(UTF_8)));
        for (int channel = 0; channel < channels; channel++) {
            byte[] bits = new byte[(int) (samples + 7) / 8];
            for (int sample = 0; sample < samples; sample++) {
                bits[sample / 8] |= (byte) ((levelsAt(sample) >> channel & 1) << sample % 8);
            }
            entries.put("L-" + 2 * channel + "/0", Arrays.copyOf(bits, bits.length / 2));
            entries.put("L-" + 2 * channel + "/1", Arrays.copyOfRange(bits, bits.length / 2, bits.length));
        }
        return Reads.zip(entries);
    }

    public byte[] saleae(int channel, int version) {
        List<Long> flips = changes.keySet().stream()
                .filter(sample -> sample > 0 && ((levelsAt(sample) ^ levelsAt(sample - 1)) >> channel & 1) == 1)
                .toList();
        ByteBuffer file =
                ByteBuffer.allocate(44 + 16 * version + 8 * flips.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.put("<SALEAE>".getBytes(UTF_8)).putInt(version).putInt(0);
        if (version == 1) {
            file.putLong(1).putInt(levelsAt(0) >> channel & 1).putDouble(1e6);
        } else {
            file.putInt(levelsAt(0) >> channel & 1);
        }
        file.putDouble(0).putDouble(samples / 1e6).putLong(flips.size());
        flips.forEach(sample -> file.putDouble(sample / 1e6));
        return file.array();
    }

    public byte[] raw() {
        ByteBuffer data = ByteBuffer.allocate((int) samples * 2).order(ByteOrder.LITTLE_ENDIAN);
        LongStream.range(0, samples).forEach(sample -> data.putShort((short) levelsAt(sample)));
        return data.array();
    }

    /** The members of a Saleae session, trimmed to a range unless that starts at 0. Its chunks are 100 samples long. */
    public Map<String, byte[]> sal(int version, long from, long to, String settings) {
        Map<String, byte[]> entries = new HashMap<>(Map.of("meta.json", settings.getBytes(UTF_8)));
        for (int channel = 0; channel < channels; channel++) {
            ByteBuffer file = ByteBuffer.allocate(200 + 3 * (int) samples).order(ByteOrder.LITTLE_ENDIAN);
            file.put("<SALEAE>".getBytes(UTF_8))
                    .putInt(version)
                    .putInt(100)
                    .put((byte) 1)
                    .putDouble(1e6)
                    .putLong(0)
                    .putDouble(0);
            if (from == 0) {
                file.putShort((short) 0);
            } else {
                file.put((byte) 1).putLong(from).put((byte) 1).putLong(to);
            }
            file.putLong((samples + 99) / 100);
            for (long start = 0; start < samples; start += 100) {
                long end = Math.min(samples, start + 100);
                byte[] runs = runs(channel, start, end);
                int level = levelsAt(start) >> channel & 1;
                file.putLong(start).putLong(end);
                if (version == 1) {
                    file.putLong(end - start)
                            .putLong(1_000_000)
                            .putLong(1)
                            .putLong(runs.length)
                            .put(runs)
                            .putLong(1)
                            .putLong(0)
                            .putLong(0)
                            .putInt(level);
                } else {
                    file.putShort((short) level).putLong(runs.length).put(runs);
                }
            }
            entries.put("digital-" + channel + ".bin", Arrays.copyOf(file.array(), file.position()));
        }
        return entries;
    }

    private byte[] runs(int channel, long start, long end) {
        ByteArrayOutputStream runs = new ByteArrayOutputStream();
        int lessOne = 0;
        for (long sample = start + 1; sample <= end; sample++, lessOne++) {
            if (sample == end || ((levelsAt(sample) ^ levelsAt(sample - 1)) >> channel & 1) == 1) {
                runs.writeBytes(lessOne < 0x40 ? new byte[] {(byte) lessOne} : new byte[] {0x40, (byte) lessOne});
                lessOne = -1;
            }
        }
        return runs.toByteArray();
    }
}
