package org.lcdtrace.internal.protocols.panels.colour;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.text.PlainText;

/** Watches for runs of pixels that stop short of their windows because of how the host moves its bytes. */
final class CutRuns {
    static final Finding SHORT_TRANSFER = ChipFindings.SHORT_TRANSFER
            .about(Finding.Topic.ACCESS)
            .leadingTo(Finding.Topic.ACCESS)
            .advising(
                    "Send the pixels in pieces that fit the SPI or DMA buffer, or enlarge it (spidev.bufsiz, max_transfer_sz).");

    private static final int SMALLEST_BUFFER = 32;

    /** From this size on, one run is proof enough. */
    private static final int LARGE_BUFFER = 1024;

    /** A DMA descriptor's limit lies up to a word below a power of two. */
    private static final int SPARE_BYTES = 4;

    private static final int FEWEST_REPEATS = 3;

    private FirstSighting cut = new FirstSighting();
    private final FirstSighting restarted = new FirstSighting();
    private final Set<Long> cutAreas = new HashSet<>();
    private long longest;
    private @Nullable PixelRun previous;
    private long bytesInWindow;
    private int runsInWindow;

    void ended(PixelRun run, Instruction start) {
        Box window = run.window;
        long whole = run.format.bytes(window.area());
        PixelRun before = previous;
        previous = run;
        if (run.bytes > longest) {
            longest = run.bytes;
            cut = new FirstSighting();
            cutAreas.clear();
        }
        if (before != null
                && before.pixels() < before.window.area()
                && window.x() == before.window.x()
                && window.y() > before.window.y()
                && window.y() == before.window.y() + before.pixels() / before.window.width()) {
            cut.excuse(); // the driver goes on where it stopped
        }
        boolean again = before != null && before.packedWindow == run.packedWindow;
        bytesInWindow = (again && bytesInWindow < whole ? bytesInWindow : 0) + run.bytes;
        runsInWindow = bytesInWindow == run.bytes ? 1 : runsInWindow + 1;
        if (run.bytes >= whole || run.bytes < SMALLEST_BUFFER) {
            return;
        }
        if (runsInWindow >= FEWEST_REPEATS && bytesInWindow == whole) {
            restarted.see(
                    SHORT_TRANSFER.advising(
                            "Send the memory write (2C) once for the whole picture, or go on with write-continue (3C) where the chip has it."),
                    start,
                    start.operation,
                    () ->
                            "each piece of the picture starts with its own memory write (2C), which moves the pointer back to the start of the window "
                                    + window);
        }
        if (run.bytes == longest && run.pixels() > window.width() && cut.isOpen()) {
            cutAreas.add(window.area());
            if (isBufferLimit(run)) {
                cut.see(
                        SHORT_TRANSFER,
                        start,
                        start.operation,
                        () -> "transfers stop at a buffer's size of " + PlainText.count(run.bytes, "byte")
                                + ", though the window " + window + " takes " + PlainText.number(whole));
            }
        }
    }

    private boolean isBufferLimit(PixelRun run) {
        boolean round = Long.highestOneBit(run.bytes + SPARE_BYTES) >= run.bytes;
        boolean insideRow = run.pixels() % run.window.width() != 0;
        if (round && run.bytes + SPARE_BYTES >= LARGE_BUFFER) {
            return run.formatByLength().isEmpty();
        }
        return insideRow && cutAreas.size() >= (round ? 2 : FEWEST_REPEATS);
    }

    void report(Diagnostics diagnostics) {
        if (!restarted.report(diagnostics)) {
            cut.report(diagnostics);
        }
    }
}
