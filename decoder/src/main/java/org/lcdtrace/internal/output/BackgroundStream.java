package org.lcdtrace.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Leaves the writing of a long file to another thread. A short one never starts it. */
final class BackgroundStream extends OutputStream {
    private static final int CHUNK = 1 << 17;

    private final OutputStream out;
    private @Nullable Background background;
    private byte[] chunk = new byte[CHUNK];
    private int size;

    BackgroundStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int taken = Math.min(length - done, CHUNK - size);
            System.arraycopy(bytes, offset + done, chunk, size, taken);
            done += taken;
            size += taken;
            if (size == CHUNK) {
                handOver();
            }
        }
    }

    private void handOver() {
        byte[] full = chunk;
        background = background == null ? new Background() : background;
        background.add(() -> out.write(full));
        chunk = new byte[CHUNK];
        size = 0;
    }

    @Override
    public void flush() throws IOException {
        if (background != null) {
            background.finish();
        }
        out.write(chunk, 0, size);
        size = 0;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        } finally {
            if (background != null) {
                background.close();
            }
        }
    }
}
