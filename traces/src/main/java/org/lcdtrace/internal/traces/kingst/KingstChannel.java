package org.lcdtrace.internal.traces.kingst;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One channel's block of a Kingst session: its first level, the samples at which that flips, and the end sample. */
final class KingstChannel {
    private static final int HEADER_BYTES = 16;
    private static final int TAG = 0x442323; // "##D" and a zero
    private static final int SAMPLE_BYTES = 5;
    private static final int BUFFERED_SAMPLES = 4096;

    final int number;

    /** The place in the file after this block. */
    final long blockEnd;

    /** Where the next level begins, or the end sample when there is none. */
    long sample;

    /** The next level. */
    int level;

    private final KingstFile file;
    private final long samples;
    private long position;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    KingstChannel(KingstFile file, long start, long samples) {
        this.file = file;
        this.samples = samples;
        ByteBuffer header = file.read(start, HEADER_BYTES);
        int tag = header.getInt();
        number = Byte.toUnsignedInt(header.get());
        level = header.get();
        if (tag != TAG || (level & ~1) != 0 || header.getShort() != 0) {
            throw file.refusal("the block at byte " + start + " is not a digital channel in a known layout");
        }
        long count = header.getLong();
        position = start + HEADER_BYTES;
        if (count < 1 || count > (file.size - position) / SAMPLE_BYTES) {
            throw file.refusal("channel " + number + " is cut short, or its count of edges is wrong");
        }
        blockEnd = position + count * SAMPLE_BYTES;
        if (nextSample(file.read(blockEnd - SAMPLE_BYTES, SAMPLE_BYTES)) != samples) {
            throw file.refusal("channel " + number + " does not end where the capture does");
        }
    }

    void advance() {
        if (!buffer.hasRemaining()) {
            if (buffer.capacity() == 0) {
                buffer = ByteBuffer.allocate(BUFFERED_SAMPLES * SAMPLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            }
            buffer.clear().limit((int) Math.min(buffer.capacity(), blockEnd - position));
            file.fill(buffer, position);
            position += buffer.limit();
        }
        long next = nextSample(buffer);
        boolean last = position == blockEnd && !buffer.hasRemaining();
        if (next <= sample || (last ? next != samples : next >= samples)) {
            throw file.refusal("the edges of channel " + number + " are out of order after sample " + sample);
        }
        sample = next;
        level ^= 1;
    }

    private static long nextSample(ByteBuffer bytes) {
        long low = Integer.toUnsignedLong(bytes.getInt());
        return low | (Byte.toUnsignedLong(bytes.get()) << Integer.SIZE);
    }
}
