package org.lcdtrace.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.html.ViewerRecorder.Snapshot;
import org.lcdtrace.internal.picture.GlassImage;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.report.Waveform;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/**
 * The viewer's data: JSON, deflated, in Base64, so that no text in it can be taken for markup. Each step is an
 * instruction and the dots whose look or writer it changes since the step before.
 */
final class ViewerData {
    // Compressed bytes, which Base64 makes a third larger; the rest of 10 MB is for the waveforms.
    private static final long FOR_EDGES = 700_000;
    private static final long FOR_FIRST_INSTRUCTIONS = 3_000_000;
    private static final long FOR_FRAMES = 4_500_000;
    private static final long FOR_OCCURRENCES = 5_500_000;

    /** The default level is much slower, and saves little. */
    private static final int QUICK = 3;

    /** So that a frame can be watched as it is drawn. */
    private static final int LONGEST_RUN = 7680;

    /** What a browser should have to unpack, for data that compresses very well. */
    private static final int MOST_EXPANSION = 12;

    /** The instructions up to this one are all there. */
    long completeUpTo;

    final Set<Long> steps = new HashSet<>();
    final Set<Long> frames = new TreeSet<>();
    final String base64;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(QUICK);
    private final JsonGenerator json;
    private long origin;
    private final Glass shown = new Glass(0, 0);

    ViewerData(Result result, ViewerRecorder recorder, List<Occurrence> occurrences) throws IOException {
        json = new JsonFactory().createGenerator(new DeflaterOutputStream(bytes, deflater));
        try (json) {
            Glass glass = result.glass();
            json.writeStartObject();
            json.writeNumberField("width", glass.width());
            json.writeNumberField("cellWidth", glass.hasGaps() ? glass.cellWidth() : 0);
            json.writeNumberField("textRows", glass.hasGaps() ? glass.height() / glass.cellHeight() : 0);
            json.writeBooleanField("colour", glass.isColour());
            json.writeFieldName("colours");
            json.writeArray(
                    GlassImage.cssColours(glass).toArray(new String[0]),
                    0,
                    GlassImage.cssColours(glass).size());
            writeEdges(Waveform.of(result.setup(), recorder.rows, 0, 0));
            json.writeArrayFieldStart("steps");
            writeFirst(recorder);
            writeLater(result, recorder, occurrences);
            json.writeEndArray();
            json.writeNumberField("completeUpTo", completeUpTo);
            json.writeFieldName("frames");
            json.writeArray(frames.stream().mapToLong(Long::longValue).toArray(), 0, frames.size());
            json.writeEndObject();
        } finally {
            deflater.end();
        }
        base64 = Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private boolean fits(long budget) {
        return bytes.size() < budget && deflater.getBytesRead() < MOST_EXPANSION * budget;
    }

    /** The lanes, and for each row its picoseconds after the one before and the bits of its levels and unknowns that flip. */
    private void writeEdges(Waveform waveform) throws IOException {
        json.writeArrayFieldStart("lanes");
        for (int lane : waveform.lanes()) {
            json.writeStartArray();
            json.writeString(waveform.pinout().names(lane));
            json.writeNumber(lane);
            json.writeEndArray();
        }
        json.writeEndArray();
        Recording rows = waveform.rows();
        origin = rows.size() == 0 ? 0 : rows.time(0);
        json.writeArrayFieldStart("edges");
        for (int row = 0; row < rows.size() && fits(FOR_EDGES); row++) {
            long flipped = rows.state(row) ^ (row == 0 ? 0 : rows.state(row - 1));
            json.writeNumber(row == 0 ? 0 : rows.time(row) - rows.time(row - 1));
            json.writeNumber(ChangeBatch.levels(flipped));
            json.writeNumber(ChangeBatch.unknown(flipped));
        }
        json.writeEndArray();
    }

    /** On a colour panel, a run of pixels is one step. */
    private void writeFirst(ViewerRecorder recorder) throws IOException {
        Controller emulator = recorder.initial();
        Instruction instruction = new Instruction();
        Transfer next = new Transfer();
        Traffic first = recorder.first;
        Set<Long> frameEnds = new HashSet<>(recorder.firstFrameEnds);
        shown.become(emulator.glass());
        write(null, 1);
        int folded = 0;
        for (int i = 0;
                i < first.size()
                        && (folded > 0
                                || (fits(FOR_FIRST_INSTRUCTIONS) && steps.size() <= ViewerRecorder.FIRST_INSTRUCTIONS));
                i++) {
            if (Thread.interrupted()) {
                throw new CancellationException("interrupted");
            }
            instruction.number = ++completeUpTo;
            emulator.execute(first.get(i, instruction), Diagnostics.NONE);
            emulator.update(shown, instruction);
            folded++;
            boolean runGoesOn = shown.isColour()
                    && instruction.operation.role() == Operation.Role.WRITE
                    && i + 1 < first.size()
                    && first.get(i + 1, next).data
                    && folded < LONGEST_RUN
                    && !frameEnds.contains(completeUpTo);
            if (!runGoesOn) {
                write(instruction, folded);
                folded = 0;
            }
        }
        recorder.firstFrameEnds.stream()
                .filter(number -> number <= completeUpTo)
                .forEach(frames::add);
    }

    private void writeLater(Result result, ViewerRecorder recorder, List<Occurrence> occurrences) throws IOException {
        NavigableMap<Long, Snapshot> later = new TreeMap<>();
        Map<Long, Long> budgets = new HashMap<>();
        BiConsumer<Snapshot, Long> want = (snapshot, budget) -> {
            later.put(snapshot.instruction().number, snapshot);
            budgets.put(snapshot.instruction().number, budget);
        };
        recorder.thinnedFrames.forEach(frame -> want.accept(frame, FOR_FRAMES));
        Set<Long> frameEnds = new HashSet<>(later.keySet());
        for (Occurrence occurrence : occurrences) {
            if (occurrence.instruction() instanceof Instruction instruction && instruction.stateAfter != null) {
                want.accept(new Snapshot(instruction, instruction.stateAfter), FOR_OCCURRENCES);
            }
        }
        recorder.end(result).ifPresent(end -> want.accept(end, Long.MAX_VALUE / MOST_EXPANSION));
        for (Map.Entry<Long, Snapshot> entry :
                later.tailMap(completeUpTo, false).entrySet()) {
            long number = entry.getKey();
            if (fits(budgets.getOrDefault(number, 0L))) {
                Glass after = entry.getValue().state().glass();
                boolean same = after.looksLike(shown);
                shown.become(after);
                write(entry.getValue().instruction(), 1);
                if (frameEnds.contains(number) || (number == result.instructions() && !same)) {
                    frames.add(number);
                }
            }
        }
    }

    /** [number, time, chips, byte, text, height, changes, start, end], where changes repeats: dots skipped, writer, its step, new dots. */
    private void write(@Nullable Instruction instruction, int folded) throws IOException {
        long number = instruction == null ? 0 : instruction.number;
        json.writeStartArray();
        json.writeNumber(number);
        for (String text :
                instruction == null ? List.of("", "", "", "Start of the capture") : texts(instruction, folded)) {
            json.writeString(text);
        }
        json.writeNumber(shown.height());
        writeChanges();
        json.writeNumber(instruction == null ? 0 : instruction.start - origin);
        json.writeNumber(instruction == null ? 0 : instruction.time - origin);
        json.writeEndArray();
        steps.add(number);
    }

    private static List<String> texts(Instruction instruction, int folded) {
        return List.of(
                Times.moment(instruction.time),
                instruction.chipNames(),
                instruction.hex(),
                instruction.describe() + (folded > 1 ? " (" + PlainText.count(folded, "byte") + ")" : ""));
    }

    private void writeChanges() throws IOException {
        json.writeStartArray();
        BitSet changes = shown.changes();
        for (int dot = changes.nextSetBit(0), done = 0, unchanged = 0; dot >= 0; dot = changes.nextSetBit(done)) {
            json.writeNumber(dot - done);
            unchanged = dot < unchanged ? unchanged : changes.nextClearBit(dot);
            done = writeRun(dot, unchanged);
        }
        changes.clear();
        json.writeEndArray();
    }

    /** Writes dots for as long as their writers go up in even steps, and returns where that ends. */
    private int writeRun(int from, int most) throws IOException {
        int step = from + 1 < most ? writer(from + 1) - writer(from) : 0;
        StringBuilder run = new StringBuilder();
        int dot = from;
        for (; dot < most && writer(dot) == writer(from) + (dot - from) * step; dot++) {
            if (shown.isColour()) {
                run.append(Pixel.hex(shown.rgb(dot, 0)));
            } else {
                run.append((char) ('0' + shown.dot(dot, 0)));
            }
        }
        json.writeNumber(writer(from));
        json.writeNumber(step);
        json.writeString(run.toString());
        return dot;
    }

    /** A dot is counted along the rows. */
    private int writer(int dot) {
        return shown.writer(dot, 0);
    }
}
