package org.lcdtrace.internal.traces.text;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Bytes that are still being written: a pipe, or a file that grows. It can tell whether a read would have to wait. */
public final class LiveInput extends FilterInputStream {
    private static final long POLL_NANOS = 2_000_000;

    private final @Nullable FileChannel growing;

    private LiveInput(InputStream in, @Nullable FileChannel growing) {
        super(in);
        this.growing = growing;
    }

    /** It ends when the stream does. */
    public static LiveInput of(InputStream in) {
        return new LiveInput(in, null);
    }

    /** It waits at the file's end for more, and ends only if the file is cut back. */
    public static LiveInput following(FileInputStream file) {
        return new LiveInput(file, file.getChannel());
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        while (count < 0 && growing != null && growing.size() >= growing.position()) {
            LockSupport.parkNanos(POLL_NANOS);
            count = in.read(bytes, offset, length);
        }
        return count;
    }

    /** Whether there is something to read within so long. */
    public boolean arrivesWithin(long millis) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (in.available() <= 0) {
            if (System.nanoTime() - deadline >= 0) {
                return false;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return true;
    }
}
