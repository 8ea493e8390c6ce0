package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.CommonOperation;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** The picture before each block, and what the block does to it. All have the size of the last picture. */
final class PictureParts {
    /** A red dot of e-paper, which follows the four colours that every palette has. */
    static final int RED = 4;

    private final Timeline timeline;
    private final int blockSize;
    private final Picture last;
    private final boolean hasPicture;
    private final int width;
    private final int size;

    PictureParts(Result result, Timeline timeline, int blockSize) {
        this.timeline = timeline;
        this.blockSize = blockSize;
        last = result.picture();
        hasPicture = result.hasPicture();
        width = last.width();
        size = width * last.height();
    }

    /** The picture before a block. */
    void picture(int block, JsonGenerator json) throws IOException {
        write(timeline.stateAfter(before(block)).picture(), json);
    }

    void lastPicture(JsonGenerator json) throws IOException {
        write(last, json);
    }

    private void write(Picture picture, JsonGenerator json) throws IOException {
        json.writeStartArray();
        int dot = 0;
        while (dot < size) {
            int first = dot;
            int value = value(picture, first);
            while (dot < size && value(picture, dot) == value) {
                dot++;
            }
            json.writeNumber(dot - first);
            json.writeNumber(value);
        }
        json.writeEndArray();
    }

    /** The instruction behind each dot of the last picture. */
    void writers(JsonGenerator json) throws IOException {
        json.writeStartArray();
        int dot = 0;
        while (dot < size) {
            int first = dot;
            int writer = last.writer(first, 0);
            int step = first + 1 < size ? last.writer(first + 1, 0) - writer : 0;
            while (dot < size && last.writer(dot, 0) == writer + (dot - first) * step) {
                dot++;
            }
            json.writeNumber(dot - first);
            json.writeNumber(writer);
            json.writeNumber(step);
        }
        json.writeEndArray();
    }

    /** Every dot whose look or writer an instruction of the block changes. */
    void dots(int block, JsonGenerator json) throws IOException {
        Controller emulator = timeline.stateAfter(before(block));
        Picture picture = emulator.picture();
        picture.changes().clear();
        DotRuns runs = new DotRuns(json);
        Instruction instruction = new Instruction();
        json.writeStartArray();
        for (int number = before(block) + 1; number <= before(block + 1); number++) {
            int widthBefore = picture.width();
            int heightBefore = picture.height();
            timeline.execute(number, emulator, instruction);
            emulator.update(picture, instruction);
            BitSet changes = picture.changes();
            if (picture.width() != widthBefore || picture.height() != heightBefore) {
                for (int dot = 0; dot < size; dot++) {
                    runs.add(number, dot, value(picture, dot));
                }
            } else {
                addChanges(number, picture, runs);
            }
            changes.clear();
        }
        runs.flush();
        json.writeEndArray();
    }

    private void addChanges(int number, Picture picture, DotRuns runs) throws IOException {
        BitSet changes = picture.changes();
        for (int at = changes.nextSetBit(0); at >= 0; at = changes.nextSetBit(at + 1)) {
            int x = at % picture.width();
            int dot = at / picture.width() * width + x;
            if (x < width && dot < size) {
                runs.add(number, dot, value(picture, dot));
            }
        }
    }

    /** Holds all that a block writes, and may be larger, since it is found without a replay. Null if it writes nothing. */
    @Nullable
    Box box(int block) {
        boolean writes = hasPicture
                && IntStream.rangeClosed(before(block) + 1, before(block + 1)).anyMatch(this::mayShow);
        return writes ? new Box(0, 0, width, last.height()) : null;
    }

    private boolean mayShow(int number) {
        return !last.isPaper()
                || timeline.frameEnds.get(number)
                || timeline.operation(number) == CommonOperation.POWER_OFF;
    }

    private int before(int block) {
        return (int) Math.min(timeline.size(), (long) block * blockSize);
    }

    /** A glass may have been smaller than it ends up, as under another font. */
    private int value(Picture picture, int dot) {
        int x = dot % width;
        int y = dot / width;
        if (x >= picture.width() || y >= picture.height()) {
            return Picture.OFF;
        }
        if (picture.isColour()) {
            return picture.rgb(x, y);
        }
        return picture.shade(x, y) == Picture.RED ? RED : picture.dot(x, y);
    }
}
