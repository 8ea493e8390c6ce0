package org.lcdtrace.internal.traces.saleae;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.lcdtrace.internal.traces.InputException;

/** A buffered place in a Logic 1 session. Many read one file at once, since its channels lie one after another. */
final class LogicDataCursor {
    private static final int BUFFER_BYTES = 8192;

    private final String name;
    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private long bufferStart;

    LogicDataCursor(String name, FileChannel file) {
        this.name = name;
        this.file = file;
    }

    LogicDataCursor another() {
        return new LogicDataCursor(name, file);
    }

    long position() {
        return bufferStart + buffer.position();
    }

    long remaining() throws IOException {
        return file.size() - position();
    }

    void seek(long position) {
        if (position >= bufferStart && position - bufferStart <= buffer.limit()) {
            buffer.position((int) (position - bufferStart));
        } else {
            bufferStart = position;
            buffer.limit(0);
        }
    }

    /** A number of so many bytes, lowest first. */
    long raw(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!buffer.hasRemaining()) {
                bufferStart = position();
                int read = file.read(buffer.clear(), bufferStart);
                buffer.flip();
                require(read > 0, "it is cut short");
            }
            value |= (buffer.get() & 0xFFL) << (Byte.SIZE * i);
        }
        return value;
    }

    /** A number whose length in bytes comes first. */
    long integer() throws IOException {
        int bytes = (int) raw(1);
        require(bytes <= Long.BYTES, "a number is in an unknown form");
        long value = raw(bytes);
        require(value >= 0, "a number is too large");
        return value;
    }

    void expect(String problem, int... integers) throws IOException {
        for (int expected : integers) {
            require(integer() == expected, problem);
        }
    }

    /** The bytes from here on, one in each character. */
    String text(int bytes) throws IOException {
        StringBuilder text = new StringBuilder(bytes);
        for (int i = 0; i < bytes; i++) {
            text.append((char) raw(1));
        }
        return text.toString();
    }

    void require(boolean sound, String problem) {
        if (!sound) {
            throw InputException.in(
                    name,
                    "this Saleae Logic 1 session cannot be read: " + problem
                            + ". In Logic 1 choose Options > Export Data and save the samples as CSV or VCD.");
        }
    }
}
