package org.lcdtrace.internal.traces.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;

/** A sliding view of a stream, which parsers scan in place. Bytes from position to limit are still to be read. */
public final class ByteWindow implements AutoCloseable {
    /** Word reads may run this far past the limit. */
    public static final int PADDING = 64;

    /** Small enough to stay in the processor's cache between the copy and the scan. */
    private static final int READ_BYTES = 64 << 10;

    public final byte[] bytes = new byte[Limits.LINE_BYTES + PADDING];
    public int position;
    public int limit;

    private final String name;
    private final InputStream in;
    private long discarded;
    private boolean ended;
    private boolean cutShort;

    public ByteWindow(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    public String name() {
        return name;
    }

    /** Moves the unread bytes to the front and reads more. Returns false at the end, or when the window is full. */
    public boolean refill() {
        if (position > 0) {
            System.arraycopy(bytes, position, bytes, 0, limit - position);
            discarded += position;
            limit -= position;
            position = 0;
        }
        if (ended || isFull()) {
            return false;
        }
        try {
            int count = in.read(bytes, limit, Math.min(READ_BYTES, Limits.LINE_BYTES - limit));
            ended = count < 0;
            limit += Math.max(count, 0);
        } catch (EOFException e) {
            ended = true;
            cutShort = true;
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        return !ended;
    }

    /** Reads as much as fits, so that what a parser learns from the start does not depend on read sizes. */
    public void fill() {
        boolean more = true;
        while (more) {
            more = refill();
        }
    }

    public boolean isFull() {
        return limit - position == Limits.LINE_BYTES;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Whether the compressed stream below stopped before its end. */
    public boolean isCutShort() {
        return cutShort;
    }

    public long offset() {
        return discarded + position;
    }

    public String text(int from, int to) {
        return Encodings.decode(bytes, from, to);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }
}
