package org.lcdtrace.internal.traces.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;

/** A sliding view of a stream, which parsers scan in place. Bytes from position to limit are still to be read. */
public final class ByteWindow implements AutoCloseable {
    /** Word reads may run this far past the limit. */
    public static final int PADDING = 64;

    /** Small enough to stay in the processor's cache between the copy and the scan. */
    private static final int READ_BYTES = 64 << 10;

    /** A live stream is judged by so many lines, or by a few if it then pauses for so long. */
    private static final int AMPLE_LINES = 200;

    private static final int FEW_LINES = 12;
    private static final long PAUSE_MILLIS = 40;

    public final byte[] bytes = new byte[Limits.LINE_BYTES + PADDING];
    public int position;
    public int limit;

    private final String name;
    private final InputStream in;
    private final @Nullable LiveInput live;
    private long discarded;
    private boolean ended;
    private boolean cutShort;

    public ByteWindow(String name, InputStream in) {
        this(name, in, null);
    }

    /** The live input, if any, is what the stream reads from. */
    public ByteWindow(String name, InputStream in, @Nullable LiveInput live) {
        this.live = live;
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
            more = refill() && !hasEnoughOfLiveStream();
        }
    }

    private boolean hasEnoughOfLiveStream() {
        if (live == null || arrivesWithin(0)) {
            return false;
        }
        long lines =
                IntStream.range(position, limit).filter(at -> bytes[at] == '\n').count();
        return lines >= AMPLE_LINES || (lines >= FEW_LINES && !arrivesWithin(PAUSE_MILLIS));
    }

    /** Whether a live stream has no whole line to give within so long. Otherwise a parser can read one without waiting. */
    public boolean staysDry(long millis) {
        while (live != null && !hasWholeLine()) {
            if (!ended && !arrivesWithin(millis)) {
                return true;
            }
            if (!refill()) {
                break;
            }
        }
        return false;
    }

    private boolean hasWholeLine() {
        boolean filled = false;
        for (int at = position; at < limit; at++) {
            if (filled && bytes[at] == '\n') {
                return true;
            }
            filled |= (bytes[at] & 0xFF) > ' ';
        }
        return false;
    }

    private boolean arrivesWithin(long millis) {
        try {
            return live == null || live.arrivesWithin(millis);
        } catch (IOException e) {
            throw InputException.of(name, e);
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
