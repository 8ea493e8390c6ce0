package org.lcdtrace.internal.index;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.Sorted;

/** Every row of pins, packed in a temporary file in blocks that can be found by time, so that the heap stays small. */
public final class EdgeStore implements AutoCloseable {
    private static final int BLOCK_ROWS = 4096;
    private static final int LONGEST_VARINT = 10;

    /** Takes the rows of a block, in order. */
    public interface RowConsumer {
        void accept(long time, long state);
    }

    private record Block(long firstTime, long offset, int length) {}

    private final List<Block> blocks = new ArrayList<>();
    private final byte[] packed = new byte[BLOCK_ROWS * 2 * LONGEST_VARINT];
    private final File path;
    private final RandomAccessFile file;
    private long written;
    private int length;
    private int rows;
    private long firstTime;
    private long time;
    private long state;

    EdgeStore() {
        try {
            path = Files.createTempFile("lcdtrace", ".edges").toFile();
            file = new RandomAccessFile(path, "rw");
        } catch (IOException e) {
            throw InputException.of(System.getProperty("java.io.tmpdir"), e);
        }
        if (!path.delete()) { // on Unix the open file lives on without its name
            path.deleteOnExit();
        }
    }

    void add(ChangeBatch batch) {
        long[] times = batch.times;
        long[] states = batch.states;
        for (int i = 0, size = batch.size; i < size; i++) {
            if (rows == 0) {
                firstTime = times[i];
                time = firstTime;
                state = 0;
            }
            length = pack(states[i] ^ state, packed, pack(times[i] - time, packed, length));
            time = times[i];
            state = states[i];
            if (++rows == BLOCK_ROWS) {
                flush();
            }
        }
    }

    /** Returns where the next value goes. */
    private static int pack(long value, byte[] bytes, int from) {
        long rest = value;
        int at = from;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at] = (byte) rest;
        return at + 1;
    }

    /** Forgets the blocks that begin later. */
    void endAt(long end) {
        blocks.removeIf(block -> block.firstTime > end);
    }

    void flush() {
        if (rows > 0) {
            try {
                file.write(packed, 0, length);
            } catch (IOException e) {
                throw InputException.of(path.toString(), e);
            }
            blocks.add(new Block(firstTime, written, length));
            written += length;
            length = 0;
            rows = 0;
        }
    }

    /** The rows of a stretch and some before it, up to about so many. */
    public Recording read(long from, long to, int most) {
        Recording recording = new Recording();
        int block = Math.max(0, Sorted.countAtMost(i -> blocks.get(i).firstTime, blocks.size(), from) - 2);
        for (; block < blocks.size() && recording.size() < most; block++) {
            read(block, recording::add);
            if (blocks.get(block).firstTime > to) {
                break;
            }
        }
        return recording;
    }

    public int blocks() {
        return blocks.size();
    }

    /** When a block's first row is. */
    public long timeOf(int block) {
        return blocks.get(block).firstTime;
    }

    public void read(int block, RowConsumer consumer) {
        unpack(blocks.get(block), consumer);
    }

    private void unpack(Block block, RowConsumer consumer) {
        ByteBuffer bytes = ByteBuffer.allocate(block.length);
        try {
            file.seek(block.offset);
            file.readFully(bytes.array());
        } catch (IOException e) {
            throw InputException.of(path.toString(), e);
        }
        long rowTime = block.firstTime;
        long rowState = 0;
        while (bytes.hasRemaining()) {
            rowTime += varint(bytes);
            rowState ^= varint(bytes);
            consumer.accept(rowTime, rowState);
        }
    }

    private static long varint(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; true; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw InputException.of(path.toString(), e);
        }
    }
}
