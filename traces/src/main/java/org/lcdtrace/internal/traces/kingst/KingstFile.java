package org.lcdtrace.internal.traces.kingst;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.lcdtrace.internal.traces.InputException;

/** The bytes of a Kingst session. Its channels lie one after another, so it is read at several places at once. */
final class KingstFile implements AutoCloseable {
    static final String EXPORT_ADVICE = "Open it in KingstVIS and export the data as CSV.";

    final long size;
    private final String name;
    private final FileChannel bytes;

    KingstFile(String name, FileChannel bytes) throws IOException {
        this.name = name;
        this.bytes = bytes;
        size = bytes.size();
    }

    ByteBuffer read(long position, int length) {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        fill(buffer, position);
        return buffer;
    }

    /** Fills a cleared buffer up to its limit, and leaves it ready to be read. */
    void fill(ByteBuffer buffer, long position) {
        try {
            while (buffer.hasRemaining()) {
                if (bytes.read(buffer, position + buffer.position()) < 0) {
                    throw refusal("it is cut short");
                }
            }
            buffer.flip();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    InputException refusal(String problem) {
        return InputException.in(name, "the Kingst session cannot be read: " + problem + ". " + EXPORT_ADVICE);
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }
}
