package org.lcdtrace.internal.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.time.Times;

/** Writes frames as a looping GIF that plays in the capture's own time. Each holds only what changed. */
public final class Gif {
    private static final long TICK = 10 * Times.MILLI;

    /** Browsers play a shorter delay as 100 ms, so a frame that lasts less is skipped. */
    private static final int FEWEST_TICKS = 2;

    private static final int MOST_TICKS = 0xFFFF;
    private static final int LAST_FRAME_TICKS = 100;

    private final OutputStream out;
    private final ToIntFunction<Picture> scale;
    private @Nullable Picture pending;
    private long pendingTick;
    private @Nullable Picture written;
    private int canvasHeight;

    public Gif(OutputStream out, ToIntFunction<Picture> scale) {
        this.out = out;
        this.scale = scale;
    }

    public void add(Picture picture, long time) throws IOException {
        long tick = Math.floorDiv(time, TICK);
        if (pending == null || tick - pendingTick >= FEWEST_TICKS) {
            writePending(tick - pendingTick);
            pendingTick = tick;
        }
        pending = picture;
    }

    /** The last screen is held until the capture's end, and for at least a second. */
    public void finish(Picture last, long end) throws IOException {
        long remaining = pending == null ? 0 : Math.floorDiv(end, TICK) - pendingTick;
        pending = last;
        writePending(Math.max(LAST_FRAME_TICKS, remaining));
        out.write(';');
        out.flush();
    }

    private void writePending(long ticks) throws IOException {
        if (pending == null) {
            return;
        }
        if (written == null) {
            begin(new PictureImage(pending, scale.applyAsInt(pending)));
        }
        new GifFrame(pending, written, scale.applyAsInt(pending))
                .write(out, (int) Math.min(ticks, MOST_TICKS), canvasHeight);
        written = pending;
    }

    private void begin(PictureImage first) throws IOException {
        canvasHeight = first.height();
        out.write("GIF89a".getBytes(US_ASCII));
        out.write(new byte[] {
            (byte) first.width(), (byte) (first.width() >> 8), (byte) canvasHeight, (byte) (canvasHeight >> 8)
        });
        out.write(new byte[] {0x70, 0, 0, 0x21, (byte) 0xFF, 11});
        out.write("NETSCAPE2.0".getBytes(US_ASCII));
        out.write(new byte[] {3, 1, 0, 0, 0}); // loop for ever
    }
}
