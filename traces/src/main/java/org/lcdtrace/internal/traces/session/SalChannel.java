package org.lcdtrace.internal.traces.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.LittleEndianDataInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.time.Times;

/** One digital-N.bin member of a Saleae session: chunks of run lengths, read as a series of levels. */
final class SalChannel {
    static final long ENDED = Long.MAX_VALUE;
    static final String EXPORT_ADVICE =
            "In Logic 2 choose File > Export Raw Data and save the raw samples as CSV or binary.";

    private static final int NEWEST_VERSION = 3;
    private static final int SESSION_TYPE = 100;
    private static final int SEEK_ENTRY_BYTES = 20;

    final double rate;
    /** The samples that the session is trimmed to. */
    final long from;

    final long to;

    /** The sample at which the next level begins, or {@link #ENDED}, and that level. */
    long sample;

    int level;
    /** The end of the chunks that have been read. */
    long end;

    private final String name;
    private final String member;
    private final LittleEndianDataInputStream in;
    private final int version;
    /** Version 1 gives a chunk's level only after its runs, so a second reader goes ahead for it. */
    private final @Nullable LittleEndianDataInputStream ahead;

    private long chunks;
    private long runBytes;

    SalChannel(String name, ZipFile zip, String member) throws IOException {
        this.name = name;
        this.member = member;
        in = open(zip);
        if (!new String(in.readNBytes(Long.BYTES), ISO_8859_1).equals("<SALEAE>")) {
            throw damaged("it is no channel");
        }
        version = in.readInt();
        if (version < 1 || version > NEWEST_VERSION || in.readInt() != SESSION_TYPE) {
            throw InputException.in(
                    name,
                    "a Saleae session of version " + version + ", whose layout lcdtrace does not know. "
                            + EXPORT_ADVICE);
        }
        in.skipNBytes(1);
        rate = in.readDouble();
        in.skipNBytes(2 * Long.BYTES); // the time of day
        boolean trimmedStart = flag();
        from = trimmedStart ? in.readLong() : 0;
        boolean trimmedEnd = flag();
        to = trimmedEnd ? in.readLong() : ENDED;
        chunks = in.readLong();
        if (!(rate >= 1 && rate <= Times.SECOND) || from < 0 || to < from || chunks < 0) {
            throw damaged("its header makes no sense");
        }
        ahead = version == 1 ? open(zip) : null;
        if (ahead != null) {
            ahead.skipNBytes(8 + 4 + 4 + 1 + 8 + 16 + (trimmedStart ? 9 : 1) + (trimmedEnd ? 9 : 1) + 8);
        }
        sample = ENDED;
        if (chunks > 0) {
            beginChunk(true);
        }
    }

    private LittleEndianDataInputStream open(ZipFile zip) throws IOException {
        return new LittleEndianDataInputStream(new BufferedInputStream(new Chunks(zip, member, member + "/", 0)));
    }

    private boolean flag() throws IOException {
        int flag = in.readUnsignedByte();
        if (flag > 1) {
            throw damaged("its header makes no sense");
        }
        return flag == 1;
    }

    private void beginChunk(boolean first) throws IOException {
        chunks--;
        sample = in.readLong();
        boolean follows = first || sample == end;
        end = in.readLong();
        if (ahead != null) {
            follows &= in.readLong() == end - sample;
            in.skipNBytes(2 * Long.BYTES);
            level = levelFromSeekTable(ahead);
        } else {
            level = in.readUnsignedShort();
        }
        runBytes = in.readLong();
        if (!follows || sample < 0 || end < sample || end == ENDED || level >>> 1 != 0 || runBytes < 0) {
            throw damaged("a chunk does not follow on from the one before");
        }
    }

    private int levelFromSeekTable(LittleEndianDataInputStream table) throws IOException {
        table.skipNBytes(5 * Long.BYTES);
        table.skipNBytes(table.readLong());
        long entries = table.readLong();
        if (entries < 1 || entries > Integer.MAX_VALUE || table.readLong() != 0 || table.readLong() != 0) {
            throw damaged("a chunk has no starting level");
        }
        int first = table.readInt();
        table.skipNBytes((entries - 1) * SEEK_ENTRY_BYTES);
        return first;
    }

    /** Moves on to the next run. At a chunk's border the level may stay. */
    void advance() throws IOException {
        if (runBytes > 0) {
            long length = run();
            if (length > end - sample) {
                throw damaged("a chunk's runs are longer than the chunk");
            }
            sample += length;
            level ^= 1;
        }
        while (runBytes == 0 && sample != ENDED) {
            if (sample != end) {
                throw damaged("a chunk's runs are shorter than the chunk");
            }
            if (ahead != null) {
                in.skipNBytes(in.readLong() * SEEK_ENTRY_BYTES);
            }
            if (chunks > 0) {
                beginChunk(false);
            } else if (in.read() >= 0) {
                throw damaged("bytes follow its last chunk");
            } else {
                sample = ENDED;
            }
        }
    }

    /** A length less one, high bits first: six bits and a flag for more, then seven bits and a flag in each byte. */
    private long run() throws IOException {
        int first = in.readUnsignedByte();
        long value = first & 0x3F;
        runBytes--;
        boolean more = (first & 0x40) != 0;
        while (more && runBytes > 0 && value < 1L << 54) {
            int next = in.readUnsignedByte();
            value = value << 7 | (next & 0x7F);
            more = next >= 0x80;
            runBytes--;
        }
        if (more || first >= 0x80) {
            throw damaged("a run is in an unknown form");
        }
        return value + 1;
    }

    InputException damaged(String problem) {
        return InputException.in(name, member + " cannot be read: " + problem + ". " + EXPORT_ADVICE);
    }
}
