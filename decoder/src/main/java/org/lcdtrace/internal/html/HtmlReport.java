package org.lcdtrace.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;
import org.lcdtrace.internal.viewer.Parts;

/** The viewer as one file, with as many of its parts as fit, those first that a reader is likeliest to click. */
public final class HtmlReport {
    private static final int MOST_BYTES = 10_000_000;
    private static final int MOST_INSTRUCTIONS = 2_000_000;
    private static final int HEAP_FOR_AN_INSTRUCTION = 256;

    /** For the sentences on what is left out, which are known only at the end. */
    static final int FOR_NOTES = 20_000;
    /** What the page puts around a part's key and its Base64. */
    private static final int PUNCTUATION = 7;

    private final Parts parts;
    private final Map<String, byte[]> packed = new LinkedHashMap<>();
    private final List<String> leftOut = new ArrayList<>();
    /** The blocks whose rows hold only the commands. */
    private final BitSet abridged = new BitSet();

    private long room;

    private HtmlReport(Parts parts) {
        this.parts = parts;
    }

    /** One that keeps a report's memory and time bounded, however long the capture. */
    public static Timeline timeline() {
        return new Timeline(Math.min(MOST_INSTRUCTIONS, Runtime.getRuntime().maxMemory() / HEAP_FOR_AN_INSTRUCTION));
    }

    /** The timeline is the one that watched the pass which gave the result. */
    public static void write(Result result, Timeline timeline, OutputStream out) throws IOException {
        if (timeline.size() < result.instructions()) {
            timeline.endAt(Parts.startAndFaults(result, timeline));
        }
        out.write(Page.offline(choose(new Parts(result, timeline), MOST_BYTES)).getBytes(UTF_8));
    }

    /** The gzipped parts for a page of at most so many bytes. */
    static Map<String, byte[]> choose(Parts parts, int mostBytes) {
        HtmlReport report = new HtmlReport(parts);
        report.room = (long) mostBytes
                - FOR_NOTES
                - Page.offline(Map.of("summary", gzip(parts.summary(List.of(), report.abridged))))
                        .getBytes(UTF_8)
                        .length;
        report.fill();
        report.packed.put("summary", gzip(parts.summary(report.leftOut, report.abridged)));
        return report.packed;
    }

    private void fill() {
        parts.indexedUpTo()
                .ifPresent(last -> leaveOut("All that comes after #" + PlainText.number(last)
                        + ", but for the faults and the last picture, which is shown there"));
        addAll(List.of("picture/last", "writers"));
        addRows();
        parts.aroundFaults().forEach(this::addAll);
        addBlocks("The registers", "state");
        addBlocks("Earlier pictures and the history of dots", "picture", "dots");
        addBlocks("The times of single bytes", "spans");
        int block = 0;
        while (block < parts.edgeBlocks() && addAll(List.of("edges/" + block))) {
            block++;
        }
        if (block < parts.edgeBlocks()) {
            leaveOut("The edges from " + Times.moment(parts.edgeBlockTime(block)) + " on, except around listed faults");
        }
    }

    private void addRows() {
        long roomBefore = room;
        int block = 0;
        while (block < parts.blocks() && addAll(List.of("rows/" + block))) {
            block++;
        }
        if (block == parts.blocks()) {
            return;
        }
        packed.keySet().removeIf(key -> key.startsWith("rows/"));
        room = roomBefore;
        for (block = 0; block < parts.blocks() && put("rows/" + block, parts.commands(block)); block++) {
            abridged.set(block);
        }
        if (block < parts.blocks()) {
            leaveOut("The instructions from " + from(block) + " on");
        }
        int whole = 0;
        while (whole < block && put("rows/" + whole, requireNonNull(parts.json("rows/" + whole)))) {
            abridged.clear(whole++);
        }
        if (!abridged.isEmpty()) {
            leaveOut("The data between the commands from " + from(whole) + " on");
        }
    }

    private void addBlocks(String what, String... names) {
        for (int block = 0; block < parts.blocks(); block++) {
            String suffix = "/" + block;
            if (!addAll(Stream.of(names).map(name -> name + suffix).toList())) {
                leaveOut(what + " from " + from(block) + " on, except around listed faults");
                return;
            }
        }
    }

    private String from(int block) {
        return "#" + PlainText.number(parts.firstOf(block));
    }

    private void leaveOut(String what) {
        leftOut.add(what + ". 'lcdtrace view' has them.");
    }

    /** Returns false at the first that does not fit. A part that the capture does not have needs no room. */
    private boolean addAll(List<String> keys) {
        for (String key : keys) {
            byte[] json = packed.containsKey(key) ? null : parts.json(key);
            if (json != null && !put(key, json)) {
                return false;
            }
        }
        return true;
    }

    private boolean put(String key, byte[] json) {
        if (Thread.interrupted()) {
            throw new CancellationException("interrupted");
        }
        byte[] gzipped = gzip(json);
        byte[] replaced = packed.get(key);
        long cost = cost(key, gzipped) - (replaced == null ? 0 : cost(key, replaced));
        if (cost > room) {
            return false;
        }
        room -= cost;
        packed.put(key, gzipped);
        return true;
    }

    private static long cost(String key, byte[] gzipped) {
        return key.length() + PUNCTUATION + (gzipped.length + 2L) / 3 * 4;
    }

    private static byte[] gzip(byte[] json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
