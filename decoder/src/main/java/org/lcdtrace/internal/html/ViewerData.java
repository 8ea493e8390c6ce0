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
import org.lcdtrace.internal.traces.Times;

/**
 * The viewer's data: JSON, deflated, in Base64, so that no text in it can be taken for markup. Each step is an
 * instruction and the dots whose look or writer it changes since the step before.
 */
final class ViewerData {
    // Compressed bytes, which Base64 makes a third larger; the rest of 10 MB is for the waveforms.
    private static final long FOR_FIRST_INSTRUCTIONS = 2_500_000;
    private static final long FOR_FRAMES = 4_200_000;
    private static final long FOR_OCCURRENCES = 5_200_000;

    /** What a browser should have to unpack, for data that compresses very well. */
    private static final int MOST_EXPANSION = 12;

    /** The instructions up to this one are all there. */
    long completeUpTo;

    final Set<Long> steps = new HashSet<>();
    final Set<Long> frames = new TreeSet<>();
    final String base64;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater();
    private final JsonGenerator json;
    private final Glass shown = new Glass(0, 0);

    ViewerData(Result result, ViewerRecorder recorder, List<Occurrence> occurrences) throws IOException {
        json = new JsonFactory().createGenerator(new DeflaterOutputStream(bytes, deflater));
        try (json) {
            Glass glass = result.glass();
            json.writeStartObject();
            json.writeNumberField("width", glass.width());
            json.writeNumberField("cellWidth", glass.hasGaps() ? glass.cellWidth() : 0);
            json.writeNumberField("textRows", glass.hasGaps() ? glass.text().size() : 0);
            json.writeFieldName("colours");
            json.writeArray(
                    GlassImage.cssColours().toArray(new String[0]),
                    0,
                    GlassImage.cssColours().size());
            json.writeArrayFieldStart("steps");
            writeFirst(recorder);
            writeLater(result, recorder, occurrences);
            json.writeEndArray();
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

    private void writeFirst(ViewerRecorder recorder) throws IOException {
        Controller emulator = recorder.initial();
        Instruction instruction = new Instruction();
        shown.become(emulator.glass());
        write(null);
        for (int i = 0; i < recorder.first.size() && fits(FOR_FIRST_INSTRUCTIONS); i++) {
            if (Thread.interrupted()) {
                throw new CancellationException("interrupted");
            }
            instruction.number = ++completeUpTo;
            emulator.execute(recorder.first.get(i, instruction), Diagnostics.NONE);
            emulator.update(shown, instruction);
            write(instruction);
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
                write(entry.getValue().instruction());
                if (frameEnds.contains(number) || (number == result.instructions() && !same)) {
                    frames.add(number);
                }
            }
        }
    }

    /** [number, time, chips, byte, text, height, changes], where changes repeats: dots skipped, writer, new dots. */
    private void write(@Nullable Instruction instruction) throws IOException {
        Glass glass = shown;
        BitSet changes = shown.changes();
        json.writeStartArray();
        json.writeNumber(instruction == null ? 0 : instruction.number);
        json.writeString(instruction == null ? "" : Times.moment(instruction.time));
        json.writeString(instruction == null ? "" : instruction.chipNames());
        json.writeString(instruction == null ? "" : instruction.hex());
        json.writeString(instruction == null ? "Start of the capture" : instruction.describe());
        json.writeNumber(glass.height());
        json.writeStartArray();

        int width = glass.width();
        int done = 0;
        for (int dot = changes.nextSetBit(0); dot >= 0; dot = changes.nextSetBit(done)) {
            int writer = glass.writer(dot % width, dot / width);
            json.writeNumber(dot - done);
            json.writeNumber(writer);
            StringBuilder run = new StringBuilder();
            for (done = dot;
                    done < width * glass.height()
                            && run.length() < width
                            && glass.writer(done % width, done / width) == writer;
                    done++) {
                run.append(glass.dot(done % width, done / width));
            }
            json.writeString(run.toString());
        }
        json.writeEndArray();
        json.writeEndArray();
        steps.add(instruction == null ? 0 : instruction.number);
        changes.clear();
    }
}
