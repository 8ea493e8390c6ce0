package org.lcdtrace.internal.traces.saleae;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.LittleEndianDataInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.time.Times;

/** One channel's file, as a series of levels with the time at which each begins. */
final class SaleaeChannel implements AutoCloseable {
    static final String MAGIC = "<SALEAE>";
    static final long ENDED = Long.MAX_VALUE;
    static final int UNKNOWN = -1;

    /** When the next level begins, or {@link #ENDED}. */
    long time = Long.MIN_VALUE;

    /** The next level: 0, 1, or {@link #UNKNOWN} in a gap between chunks. */
    int level;

    long end;

    boolean cutShort;

    private final String name;
    private final LittleEndianDataInputStream in;
    private int version;
    private double sampleRate;
    private long chunks;
    private long flips;
    private long chunkStart;
    private int chunkLevel;

    SaleaeChannel(Path file) throws IOException {
        name = file.toString();
        in = new LittleEndianDataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    /** Reads the header, and returns false for an analog channel. */
    boolean start() throws IOException {
        if (!new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC)) {
            throw InputException.in(name, "not a Saleae binary export. Export the raw data from Logic 2 again.");
        }
        version = in.readInt();
        if (version != 0 && version != 1) {
            throw InputException.in(name, "Saleae binary version " + version + " is not known. Export CSV instead.");
        }
        if (in.readInt() != 0) {
            return false;
        }
        chunks = version == 0 ? 1 : in.readLong();
        if (chunks <= 0) {
            throw InputException.in(name, "the channel is empty. Export the raw data again.");
        }
        readChunkHeader();
        move(chunkStart, chunkLevel);
        return true;
    }

    /** Each chunk has a rate of its own, and an edge is known only as well as the slowest. 0 where none is stated. */
    static double slowestRate(Path file) throws IOException {
        try (SaleaeChannel channel = new SaleaeChannel(file)) {
            channel.start();
            double slowest = channel.sampleRate;
            long mostFlips = Files.size(file) / Double.BYTES;
            try {
                while (channel.chunks > 0 && channel.flips >= 0 && channel.flips <= mostFlips) {
                    channel.in.skipNBytes(channel.flips * Double.BYTES);
                    channel.readChunkHeader();
                    slowest = Math.min(slowest, channel.sampleRate);
                }
            } catch (EOFException cut) {
                return slowest; // the cut is reported when the samples are read
            }
            return slowest;
        }
    }

    private void readChunkHeader() throws IOException {
        chunks--;
        chunkLevel = in.readInt() == 0 ? 0 : 1;
        if (version == 1) {
            sampleRate = in.readDouble();
        }
        chunkStart = readTime();
        end = readTime();
        flips = in.readLong();
    }

    void advance() {
        try {
            if (level == UNKNOWN) {
                move(chunkStart, chunkLevel);
            } else if (flips > 0) {
                flips--;
                move(readTime(), 1 - level);
            } else if (chunks > 0) {
                long gapStart = Math.max(end, time);
                readChunkHeader();
                boolean gap = (double) (chunkStart - gapStart) > 1.5 * Times.SECOND / sampleRate;
                move(gap ? gapStart : chunkStart, gap ? UNKNOWN : chunkLevel);
            } else {
                time = ENDED;
            }
        } catch (EOFException e) {
            cutShort = true;
            end = time;
            time = ENDED;
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    private void move(long nextTime, int nextLevel) {
        if (nextTime < time) {
            throw InputException.in(name, "time goes back after " + Times.moment(time) + ". Export the data again.");
        }
        time = nextTime;
        level = nextLevel;
    }

    private long readTime() throws IOException {
        double picos = in.readDouble() * Times.SECOND;
        if (Double.isNaN(picos) || Math.abs(picos) > (double) Limits.TIME) {
            throw InputException.in(name, "a time " + Limits.TIME_ADVICE);
        }
        return Math.round(picos);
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
