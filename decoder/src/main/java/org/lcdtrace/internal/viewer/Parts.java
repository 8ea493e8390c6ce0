package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.picture.PictureImage;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.report.Waveform;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.Sorted;

/** Makes the JSON that the page asks for by key; types.js describes each part. Callers take turns. */
public final class Parts {
    private static final int BLOCK = 4096;
    /** A colour picture is large, and each block has one. */
    private static final int COLOUR_BLOCK = 16_384;

    /** The init and the first frames. */
    private static final int OPENING_BLOCKS = 16;

    private static final int SLICES = 1024;
    private static final int MOST_FRAMES = 50_000;
    private static final Pattern NUMBERED = Pattern.compile("([a-z]+)/(0|[1-9]\\d{0,8})");

    private final Result result;
    private final Timeline timeline;
    private final int blockSize;
    private final List<Problem> problems;
    private final Rows rows;
    private final PictureParts pictures;
    private final EdgeParts edges;
    private final long[] edgeTimes;

    /** The timeline is the one that watched the pass which gave the result. */
    public Parts(Result result, Timeline timeline) {
        this.result = result;
        this.timeline = timeline;
        blockSize = blockSize(result);
        pictures = new PictureParts(result, timeline, blockSize);
        edges = new EdgeParts(result, timeline);
        edgeTimes = edges.edgeBlocks();
        problems = Problem.all(result);
        rows = new Rows(
                timeline, blockSize, problems.stream().map(Problem::rule).toList());
    }

    /** Null if there is no such part. */
    public byte @Nullable [] json(String key) {
        if (key.equals("summary")) {
            return summary(List.of(), new BitSet());
        }
        Matcher numbered = NUMBERED.matcher(key);
        PartJson.Content content =
                numbered.matches() ? content(numbered.group(1), Integer.parseInt(numbered.group(2))) : lastContent(key);
        return content == null ? null : PartJson.bytes(content);
    }

    private PartJson.@Nullable Content lastContent(String key) {
        return switch (key) {
            case "picture/last" -> ifPicture(pictures::lastPicture);
            case "writers" -> ifPicture(pictures::writers);
            default -> null;
        };
    }

    private PartJson.@Nullable Content ifPicture(PartJson.Content content) {
        return result.hasPicture() ? content : null;
    }

    private PartJson.@Nullable Content content(String name, int block) {
        if (name.equals("edges")) {
            return block < edgeTimes.length ? json -> edges.edges(block, json) : null;
        }
        if (block >= blocks()) {
            return null;
        }
        return switch (name) {
            case "rows" -> json -> write(rows.of(block), json);
            case "state" -> json -> StatePart.write(timeline, rows, block, json);
            case "picture" -> ifPicture(json -> pictures.picture(block, json));
            case "dots" -> ifPicture(json -> pictures.dots(block, json));
            case "spans" -> json -> writeSpans(block, json);
            default -> null;
        };
    }

    /** In place of a block's rows: its commands, without the data between them. */
    public byte[] commands(int block) {
        return PartJson.bytes(json -> write(rows.commandsOf(block), json));
    }

    /** A capture without instructions still has one, for its registers and its picture. */
    public int blocks() {
        return rows.blockOf(timeline.size()) + 1;
    }

    public int firstOf(int block) {
        return rows.first(block);
    }

    public int edgeBlocks() {
        return edgeTimes.length;
    }

    public long edgeBlockTime(int block) {
        return edgeTimes[block];
    }

    /** For each listed fault, the keys of the parts that show it. Every problem's first fault comes before any second one. */
    public List<List<String>> aroundFaults() {
        int longest = problems.stream()
                .mapToInt(problem -> problem.listed().size())
                .max()
                .orElse(0);
        return IntStream.range(0, longest)
                .boxed()
                .flatMap(i -> problems.stream()
                        .flatMap(problem -> problem.listed().stream().skip(i).limit(1)))
                .map(this::around)
                .distinct()
                .toList();
    }

    /** What a reader wants of a capture that is too long to be held whole: the instructions up to this one. */
    public static int startAndFaults(Result result, Timeline timeline) {
        long lastFault = Problem.all(result).stream()
                .flatMap(problem -> problem.listed().stream())
                .mapToLong(fault -> numberOf(fault, timeline))
                .filter(number -> number < timeline.size())
                .max()
                .orElse(0);
        return (int) Math.max((long) OPENING_BLOCKS * blockSize(result), lastFault + blockSize(result));
    }

    private static int blockSize(Result result) {
        return result.picture().isColour() ? COLOUR_BLOCK : BLOCK;
    }

    private static long numberOf(Occurrence fault, Timeline timeline) {
        Step instruction = fault.instruction();
        return instruction == null ? timeline.numberAt(fault.time()) : instruction.number;
    }

    private List<String> around(Occurrence fault) {
        int block = rows.blockOf(numberOf(fault, timeline));
        long from = Math.min(fault.from(), fault.to());
        return Stream.concat(
                        LongStream.of(
                                        fault.time(),
                                        from,
                                        from - (fault.time() - from),
                                        fault.time() + (fault.time() - from))
                                .mapToObj(time -> "edges/"
                                        + Math.max(
                                                0, Sorted.countAtMost(i -> edgeTimes[i], edgeTimes.length, time) - 1)),
                        Stream.of("spans", "state", "picture", "dots").map(name -> name + "/" + block))
                .distinct()
                .toList();
    }

    /** Takes sentences on what a report leaves out, and the blocks for which it holds {@link #commands}. */
    public byte[] summary(List<String> leftOut, BitSet abridged) {
        return PartJson.bytes(json -> {
            json.writeStartObject();
            new ResultFields(result, json).write(problems, leftOut);
            PartJson.time(json, "start", result.start());
            PartJson.time(json, "end", result.end());
            json.writeNumberField("instructions", timeline.size());
            writeLanes(json);
            writeGlass(json);
            writeBlocks(abridged, json);
            writeFrames(json);
            writeOverview(json);
            json.writeEndObject();
        });
    }

    private List<Integer> lanes() {
        return Waveform.of(result.setup(), new Recording(), 0, 0).lanes();
    }

    private void writeLanes(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("lanes");
        for (int lane : lanes()) {
            json.writeStartObject();
            json.writeStringField("name", result.setup().pinout().names(lane));
            json.writeNumberField("mask", lane);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeGlass(JsonGenerator json) throws IOException {
        if (!result.hasPicture()) {
            json.writeNullField("glass");
            return;
        }
        Picture picture = result.picture();
        json.writeObjectFieldStart("glass");
        json.writeNumberField("width", picture.width());
        json.writeNumberField("height", picture.height());
        json.writeBooleanField("colour", picture.isColour());
        PartJson.texts(json, "palette", PictureImage.cssColours(picture));
        if (picture.hasGaps()) {
            PartJson.numbers(json, "cell", picture.cellWidth(), picture.cellHeight());
        } else {
            json.writeNullField("cell");
        }
        json.writeEndObject();
    }

    private void writeBlocks(BitSet abridged, JsonGenerator json) throws IOException {
        json.writeNumberField("blockSize", blockSize);
        json.writeArrayFieldStart("blocks");
        for (int block = 0; block < blocks(); block++) {
            Rows.Counts counts = abridged.get(block) ? Rows.Counts.of(rows.commandsOf(block)) : rows.counts(block);
            json.writeStartObject();
            PartJson.time(json, "time", timeline.size() == 0 ? result.start() : rows.startOf(block));
            json.writeNumberField("rows", counts.rows());
            json.writeNumberField("commands", counts.commands());
            json.writeNumberField("faults", counts.faults());
            json.writeFieldName("box");
            PartJson.box(json, result.hasPicture() ? pictures.box(block) : null);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("edgeBlocks");
        for (long time : edgeTimes) {
            PartJson.time(json, time);
        }
        json.writeEndArray();
    }

    /** Beyond so many, an even choice that ends with the last. */
    private void writeFrames(JsonGenerator json) throws IOException {
        int[] ends = timeline.frameEnds.stream().filter(number -> number > 0).toArray();
        int stride = ends.length / MOST_FRAMES + 1;
        json.writeArrayFieldStart("frames");
        for (int i = Math.floorMod(ends.length - 1, stride); i < ends.length; i += stride) {
            json.writeStartObject();
            json.writeNumberField("number", ends[i]);
            PartJson.time(json, "time", timeline.time(ends[i]));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeOverview(JsonGenerator json) throws IOException {
        long[] instructions = new long[SLICES];
        long[] faults = new long[SLICES];
        double slicesInPico = SLICES / (double) Math.max(1, result.end() - result.start());
        for (int number = 1; number <= timeline.size(); number++) {
            int slice = Math.max(0, Math.min(SLICES - 1, (int)
                    ((double) (timeline.time(number) - result.start()) * slicesInPico)));
            instructions[slice]++;
            faults[slice] += Long.bitCount(timeline.faults.at(number));
        }
        json.writeObjectFieldStart("overview");
        json.writeArrayFieldStart("lanes");
        for (long[] lane : edges.overview(SLICES)) {
            json.writeArray(lane, 0, SLICES);
        }
        json.writeEndArray();
        PartJson.numbers(json, "instructions", instructions);
        PartJson.numbers(json, "faults", faults);
        json.writeEndObject();
    }

    private static void write(List<Row> listed, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Row row : listed) {
            row.write(json);
        }
        json.writeEndArray();
    }

    private void writeSpans(int block, JsonGenerator json) throws IOException {
        int first = rows.first(block);
        int count = rows.last(block) - first + 1;
        long[] starts = new long[count];
        long[] values = new long[count];
        timeline.replay(first, rows.last(block), instruction -> {
            starts[(int) instruction.number - first] = instruction.start;
            values[(int) instruction.number - first] = instruction.unknown == 0 ? instruction.value : -1;
        });
        json.writeStartObject();
        json.writeArrayFieldStart("gaps");
        for (int i = 0; i < count; i++) {
            PartJson.time(json, starts[i] - starts[Math.max(0, i - 1)]);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("lengths");
        for (int i = 0; i < count; i++) {
            PartJson.time(json, timeline.time(first + i) - starts[i]);
        }
        json.writeEndArray();
        PartJson.numbers(json, "values", values);
        json.writeEndObject();
    }

    /** The last instruction of the timeline, if the capture goes on after it. */
    public OptionalInt indexedUpTo() {
        return timeline.size() < result.instructions() ? OptionalInt.of(timeline.size()) : OptionalInt.empty();
    }
}
