package org.lcdtrace.internal.traces.formats;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Reads gzip, and fails where the JDK's reader ends in silence: in the damaged or cut header of a later member. */
final class GzipMembers extends GZIPInputStream {
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int TRAILER_BYTES = 8;

    private final Tail tail;

    GzipMembers(InputStream in) throws IOException {
        this(new Tail(in));
    }

    private GzipMembers(Tail tail) throws IOException {
        super(tail, BUFFER_BYTES);
        this.tail = tail;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        tail.bytes.reset();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (count < 0) {
            ByteArrayOutputStream afterData = new ByteArrayOutputStream();
            afterData.write(buf, len - inf.getRemaining(), inf.getRemaining());
            tail.bytes.writeTo(afterData);
            byte[] rest = afterData.toByteArray();
            for (int i = TRAILER_BYTES; i < rest.length; i++) {
                if (rest[i] != 0) { // zeros are a tape's or a disk's padding
                    throw new EOFException();
                }
            }
        }
        return count;
    }

    /** Keeps the bytes that are read one at a time, as those of trailers and headers are. */
    private static final class Tail extends FilterInputStream {
        private static final int MOST_BYTES = 64;

        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Tail(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return in.read(into, offset, length);
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            if (next >= 0 && bytes.size() < MOST_BYTES) {
                bytes.write(next);
            }
            return next;
        }
    }
}
