package org.lcdtrace.internal.protocols.panels.colour;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Memory;

/** Tells the pixel format from the length of a run, where the capture does not set it. */
final class FormatGuess {
    /** The longest run that is kept for a second reading: the largest window, twice over at 16 bits. */
    private static final int KEPT_BYTES = 1 << 20;

    final PixelFormat usual;

    /** While the format is open, the bytes of the run; and the format once a run has filled its window. */
    private @Nullable Memory kept;

    private @Nullable PixelFormat inferred;
    private boolean used;

    FormatGuess(PixelFormat usual) {
        this.usual = usual;
    }

    FormatGuess copy() {
        FormatGuess copy = new FormatGuess(usual);
        copy.kept = kept == null ? null : kept.copy();
        copy.inferred = inferred;
        copy.used = used;
        return copy;
    }

    Optional<PixelFormat> inferred() {
        return Optional.ofNullable(inferred);
    }

    /** Whether the run under way may yet be read again. */
    boolean isOpen() {
        return kept != null;
    }

    void begin(boolean formatIsOpen) {
        kept = formatIsOpen ? new Memory("", KEPT_BYTES) : null;
    }

    /**
     * Gives the run, or a second reading of it, after it has taken a byte. Three bytes for each pixel of the window are 18 bits,
     * unless they turn out to be half of a second frame at 16.
     */
    PixelRun took(PixelRun run, long cell, Memory ram) {
        if (kept == null || run.bytes > KEPT_BYTES) {
            return run;
        }
        used = true;
        kept.set((int) run.bytes - 1, cell);
        PixelFormat threeBytes = usual.isWide() ? PixelFormat.WIDE_18 : PixelFormat.BITS_18;
        if (run.fills(threeBytes)) {
            return readAgain(kept, run, threeBytes, ram);
        }
        boolean twoFrames = usual.depth == 16 && run.bytes == 2 * usual.bytes(run.window.area());
        return twoFrames ? readAgain(kept, run, usual, ram) : run;
    }

    /** Gives the run, or a second reading of it in the format that fills its window. */
    PixelRun ended(PixelRun run, boolean isWhole, Memory ram) {
        Memory bytes = kept;
        kept = null;
        if (bytes == null || !isWhole || run.bytes > KEPT_BYTES) {
            return run;
        }
        inferred = run.formatByLength().filter(format -> run.bytes > 0).orElse(null);
        return inferred == null ? run : readAgain(bytes, run, inferred, ram);
    }

    private static PixelRun readAgain(Memory bytes, PixelRun run, PixelFormat format, Memory ram) {
        if (format == run.format) {
            return run;
        }
        PixelRun again = run.restarted(format);
        IntStream.range(0, (int) run.bytes).forEach(i -> again.take(bytes.get(i), ram));
        return again;
    }

    Optional<String> assumption(@Nullable PixelRun latest) {
        if (!used) {
            return Optional.empty();
        }
        PixelFormat format = inferred().orElse(latest == null ? usual : latest.format);
        return Optional.of("Colours are taken to have " + format.title()
                + ((inferred != null || format != usual) ? ", judging by the window's size" : ", as is usual")
                + ". If this picture is striped or miscoloured, capture from power-on.");
    }
}
