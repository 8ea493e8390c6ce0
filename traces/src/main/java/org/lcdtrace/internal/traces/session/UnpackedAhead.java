package org.lcdtrace.internal.traces.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.rows.Prefetcher;

/**
 * A session's samples, unpacked on a thread of its own, since that takes longer than any other step. Blocks that repeat
 * are held once, so the thread gets through an idle stretch of any length while the traffic before it is decoded.
 */
final class UnpackedAhead extends InputStream {
    /** A multiple of every size of sample, so that the blocks of an idle stretch are equal. */
    static final int BLOCK_BYTES = 840 * 80;

    /** About the samples of one colour frame. */
    private static final int BLOCKS = 128;

    /** Bytes that come so many times in a row. */
    private static final class Block {
        byte[] bytes = new byte[BLOCK_BYTES];
        int length;
        long repeats;
    }

    private final Prefetcher<Block> blocks;
    private @Nullable Block current;
    private int position;

    /** The source's failures come out of {@link #read}. */
    UnpackedAhead(InputStream source) {
        blocks = new Prefetcher<>(Block::new, new Unpacker(source)::fill, BLOCKS);
    }

    private static final class Unpacker {
        private final InputStream source;

        /** The block that ended the last run of equal ones. */
        private byte[] spare = new byte[BLOCK_BYTES];

        private int spareLength = -1;

        Unpacker(InputStream source) {
            this.source = source;
        }

        boolean fill(Block block) {
            if (spareLength < 0) {
                readSpare();
            }
            byte[] first = spare;
            spare = block.bytes;
            block.bytes = first;
            block.length = spareLength;
            block.repeats = 0;
            do {
                block.repeats++;
                readSpare();
            } while (spareLength == BLOCK_BYTES
                    && Arrays.equals(spare, first)
                    && !Thread.currentThread().isInterrupted());
            return block.length > 0;
        }

        private void readSpare() {
            try {
                spareLength = source.readNBytes(spare, 0, BLOCK_BYTES);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            current = current == null || current.repeats == 0 ? blocks.take() : current;
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        if (current == null) {
            return -1;
        }
        int count = Math.min(length, current.length - position);
        System.arraycopy(current.bytes, position, bytes, offset, count);
        position = (position + count) % current.length;
        current.repeats -= position == 0 && count > 0 ? 1 : 0;
        return count;
    }

    @Override
    public void close() {
        blocks.close();
    }
}
