package org.lcdtrace.internal.protocols.panels.colour;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.text.PlainText;

/** Judges each run of pixels against its format, its window and the glass. */
final class PixelWatch {

    private static final Finding NEEDS_18_BITS = ChipFindings.PIXEL_FORMAT
            .advising(
                    "Send COLMOD (3A) 66, and three bytes for each pixel: red, green and blue. Choose the driver's 18-bit or SPI variant.")
            .showingAs(Symptom.BLANK, Symptom.DARK, Symptom.GARBLED, Symptom.COLOURS, Symptom.PARTIAL);

    private static final Finding OTHER_SPLIT = ChipFindings.PIXEL_FORMAT.advising(
            "Send three strobes for two pixels. Two for each need a chip with the setting MDT, at 1 to 3.");

    /** In a smaller window, a few spare bytes would fit another format by chance. */
    private static final int FEWEST_PIXELS = 8;

    private final Placement placement;
    private final RunShape shape;
    private final boolean lacks16Bits;
    private CutRuns cutRuns = new CutRuns();
    private FirstSighting offGlass = new FirstSighting();

    /** A bad run while the chip sleeps does no harm if it is drawn over. These are the numbers of its first and last byte. */
    private final FirstSighting badWhileAsleep = new FirstSighting();

    private long badFrom;
    private long badTo;
    private boolean asleep;
    /** The memory write that began the run under way. */
    private final Instruction start = new Instruction();

    PixelWatch(Placement placement, Memory ram, boolean lacks16Bits) {
        this.placement = placement;
        this.lacks16Bits = lacks16Bits;
        shape = new RunShape(placement, ram);
    }

    /** Whether the capture went on for so long after the run under way that the run must have ended. */
    boolean hasRested(Diagnostics diagnostics) {
        return diagnostics.hasRestedSince(start);
    }

    void initBegins() {
        cutRuns = new CutRuns();
        offGlass = new FirstSighting();
    }

    void begun(Instruction write, Operation operation, boolean sleeping) {
        asleep = sleeping;
        start.load(write);
        start.number = write.number;
        start.operation = operation;
    }

    void scrolled() {
        offGlass.excuse();
    }

    /** A driver may stop short of the window's end, and may run a plain fill past it or past the glass. */
    void ended(PixelRun run, boolean formatIsKnown, boolean isWhole, Diagnostics diagnostics) {
        Box window = run.window;
        if (run.bytes == 0) {
            return;
        }
        if (lacks16Bits && hasTwoBytePixels(run, isWhole)) {
            report(
                    run,
                    diagnostics,
                    NEEDS_18_BITS,
                    () -> "pixels are sent with 16 bits, but over SPI this chip takes only 18 or 3");
            return;
        }
        Optional<RunShape.Slip> slip = isWhole ? shape.byCount(run) : Optional.empty();
        boolean otherFormat = !run.fills(run.format) && (run.formatByLength().isPresent() || isSplitOtherwise(run));
        if (slip.isEmpty() && !otherFormat && diagnostics != Diagnostics.NONE) {
            slip = shape.byLook(run, isWhole);
        }
        slip.ifPresent(found -> report(run, diagnostics, found.finding(), found::detail));
        boolean explained = slip.filter(found -> found.finding().topic() != Finding.Topic.HINT)
                .isPresent();
        if (window.isBackwards()) {
            if (!explained) {
                diagnostics.report(
                        Findings.INVALID_ADDRESS.advising(
                                "Send the start and then the end, not the size, each with its high byte first."),
                        start,
                        () -> "the window " + window + " ends before it starts");
            }
            return;
        }
        if (isWhole && !explained) {
            cutRuns.ended(run, start);
            if (formatIsKnown) {
                judgeLength(run, diagnostics);
            }
        }
        Box shown = placement.addressed(run.madctl);
        boolean meantAsWhole = window.width() == shown.width() && window.height() == shown.height();
        if (offGlass.isOpen() && (run.varied || meantAsWhole) && !shown.contains(run.reached())) {
            offGlass.see(
                    Findings.OFF_GLASS.advising("Give the driver this glass's size and offset: a whole frame is "
                            + WindowBytes.asCommands(shown) + ". If this one lies elsewhere, give --offset."),
                    start,
                    start.operation,
                    () -> "the window " + window + " is drawn in, and under MADCTL " + Hex.of(run.madctl, 2)
                            + " the glass is " + shown);
        }
    }

    private static boolean hasTwoBytePixels(PixelRun run, boolean isWhole) {
        return run.format == PixelFormat.BITS_16
                || (isWhole && run.window.area() >= FEWEST_PIXELS && run.fills(PixelFormat.BITS_16));
    }

    /** Whether pixels of 18 bits fill the window in another number of strobes than the chip is taken to expect. */
    static boolean isSplitOtherwise(PixelRun run) {
        return run.format.isWide()
                && run.format.depth == 18
                && !run.fills(run.format)
                && (run.fills(PixelFormat.WIDE_18) || run.fills(PixelFormat.WIDE_18_BY_COLOUR));
    }

    private void judgeLength(PixelRun run, Diagnostics diagnostics) {
        long area = run.window.area();
        long whole = run.format.bytes(area);
        if (run.bytes % whole == 0) {
            return;
        }
        String sent = PlainText.count(run.bytes, "byte");
        Optional<PixelFormat> other = run.formatByLength().filter(format -> area >= FEWEST_PIXELS);
        if (area >= FEWEST_PIXELS && isSplitOtherwise(run)) {
            report(
                    run,
                    diagnostics,
                    OTHER_SPLIT,
                    () -> sent + " fill the window at "
                            + (run.fills(PixelFormat.WIDE_18)
                                    ? "three strobes for two pixels, but the chip takes two for each"
                                    : "two strobes a pixel, but the chip takes three for two"));
        } else if (other.isPresent()) {
            report(
                    run,
                    diagnostics,
                    ChipFindings.PIXEL_FORMAT.advising(
                            "Set COLMOD (3A) to " + other.get().title() + ": 53 is 12, 55 is 16 and 66 is 18."),
                    () -> sent + " fill the window at " + other.get().title() + ", but the chip is set to "
                            + run.format.title());
        } else if (run.format.bytes(run.bytes * Byte.SIZE / run.format.streamBits) != run.bytes) {
            report(
                    run,
                    diagnostics,
                    ChipFindings.PIXEL_FORMAT,
                    () -> "a run of " + sent + " ends inside a pixel, at " + run.format.title());
        } else if (run.bytes > whole && run.varied) {
            report(
                    run,
                    diagnostics,
                    ChipFindings.PIXEL_FORMAT,
                    () -> sent + " overrun the window " + run.window + ", which holds " + PlainText.number(whole));
        }
    }

    private void report(PixelRun run, Diagnostics diagnostics, Finding finding, Supplier<String> detail) {
        if (!asleep || finding.topic() == Finding.Topic.HINT) {
            diagnostics.report(finding, start, detail);
        } else {
            badFrom = badWhileAsleep.isOpen() ? start.number : badFrom;
            badTo = start.number + run.bytes;
            badWhileAsleep.see(finding, start, start.operation, detail);
        }
    }

    private boolean showsBadRun(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .anyMatch(at -> picture.writer(at, 0) > badFrom && picture.writer(at, 0) <= badTo);
    }

    void finish(Supplier<Picture> picture, Diagnostics diagnostics) {
        if (!badWhileAsleep.isOpen() && showsBadRun(picture.get())) {
            badWhileAsleep.report(diagnostics);
        }
        cutRuns.report(diagnostics);
        if (diagnostics.knowsGlass()) {
            offGlass.report(diagnostics);
        }
    }

    Instruction start() {
        return start;
    }
}
