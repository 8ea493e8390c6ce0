package org.lcdtrace.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** Reads whole captures for the tests. A row is "time:levels", with the first channel first. */
public final class Reads {
    public record Read(List<String> channels, List<String> rows, long end, Capture capture, Recording recording) {}

    private Reads() {}

    public static Read text(String content) {
        return text(content, ReadOptions.NONE);
    }

    public static Read text(String content, ReadOptions options) {
        return stream(new ByteArrayInputStream(content.getBytes(UTF_8)), options);
    }

    public static Read bytes(byte[] content) {
        return stream(new ByteArrayInputStream(content), ReadOptions.NONE);
    }

    public static Read stream(InputStream in, ReadOptions options) {
        return all(Captures.open("capture", in, options), ChangeBatch.DEFAULT_ROWS);
    }

    public static Read all(Capture opened, int batchRows) {
        try (Capture capture = opened) {
            int count = Math.min(ChangeBatch.CHANNELS, capture.channels().size());
            ChangeStream stream = capture.read(IntStream.range(0, count).toArray());
            ChangeBatch batch = new ChangeBatch(batchRows);
            Recording recording = new Recording();
            List<String> rows = new ArrayList<>();
            while (stream.next(batch)) {
                for (int i = 0; i < batch.size; i++) {
                    recording.add(batch.times[i], batch.states[i]);
                    rows.add(row(batch.times[i], batch.states[i], count));
                }
            }
            return new Read(
                    capture.channels().stream().map(Channel::path).toList(), rows, capture.end(), capture, recording);
        }
    }

    public static String row(long time, long state, int channels) {
        StringBuilder row = new StringBuilder(time + ":");
        for (int bit = 0; bit < channels; bit++) {
            row.append((state >>> (32 + bit) & 1) == 1 ? "x" : state >>> bit & 1);
        }
        return row.toString();
    }

    /** Gives a few bytes at a time, as a pipe may. */
    public static InputStream trickle(byte[] content, Random random) {
        return new ByteArrayInputStream(content) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, 1 + random.nextInt(97)));
            }
        };
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    public static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry named = new ZipEntry(entry.getKey());
                named.setTime(0);
                out.putNextEntry(named);
                out.write(entry.getValue());
            }
        }
        return packed.toByteArray();
    }
}
