package org.lcdtrace.internal.protocols.panels.colour;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.PictureShape;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.text.PlainText;

/** Explains a run of pixels by the slip in the firmware that gives it its length or its look. */
final class RunShape {

    static final Finding SLANTED = Hints.BYTE_LAYOUT
            .atOdds(60)
            .showingAs(Symptom.GARBLED, Symptom.SHIFTED)
            .advising(
                    "Give the window (2A) the width of the picture, and leave out any padding at the ends of its rows.");

    record Slip(Finding finding, String detail) {}

    private static final int BYTE_RANGE = 1 << Byte.SIZE;
    private static final int WORD_RANGE = 1 << Short.SIZE;

    /** In a narrower window, a count would fit by chance. */
    private static final int SHORTEST_SIDE = 4;

    private static final int FEWEST_PIXELS = 256;
    private static final int MOST_PIXELS = 6144;

    /** Each size of window is looked at once, and only so many, so that a long capture is not slowed. */
    private static final int MOST_LOOKS = 32;

    private final Placement placement;
    private final Memory ram;
    private final Set<Box> sizesSeen = new HashSet<>();

    RunShape(Placement placement, Memory ram) {
        this.placement = placement;
        this.ram = ram;
    }

    /** What the number of bytes shows, for a run that is known to have ended. */
    Optional<Slip> byCount(PixelRun run) {
        Box window = run.window;
        long whole = run.format.bytes(window.area());
        if (run.bytes == whole) {
            return Optional.empty();
        }
        if (lostHighByte(run)) {
            return Optional.of(new Slip(
                    ChipFindings.PIXEL_FORMAT.advising(
                            "Send both bytes of each coordinate in CASET (2A) and RASET (2B), and keep coordinates in 16-bit variables: 319 is 01 3F."),
                    "only the low byte of a coordinate above 255 is sent: the window " + window
                            + " gets the pixels of one that ends 256 further on"));
        }
        if (run.bytes < whole && (whole - run.bytes) % WORD_RANGE == 0 && run.pixels() < WORD_RANGE) {
            return Optional.of(new Slip(
                    CutRuns.SHORT_TRANSFER.advising(
                            "Keep the count in a 32-bit variable, and split a transfer whose length is a 16-bit number."),
                    "a 16-bit count overflows: the window " + window + " gets " + PlainText.number(run.bytes)
                            + " of its " + PlainText.count(whole, "byte") + ", short by a multiple of 65,536"));
        }
        return run.varied && Math.min(window.width(), window.height()) >= SHORTEST_SIDE
                ? offByOne(run)
                : Optional.empty();
    }

    private boolean lostHighByte(PixelRun run) {
        Box window = run.window;
        Box all = placement.wholeRam(run.madctl);
        return Stream.of(
                        Box.spanning(window.x(), window.right() + BYTE_RANGE, window.y(), window.bottom()),
                        Box.spanning(window.x(), window.right(), window.y(), window.bottom() + BYTE_RANGE))
                .anyMatch(meant -> all.contains(meant) && run.format.bytes(meant.area()) == run.bytes);
    }

    /** Whole rows prove nothing, since a driver may stop short of the window's end. */
    private static Optional<Slip> offByOne(PixelRun run) {
        Box window = run.window;
        if (run.pixels() % window.width() == 0 || run.formatByLength().isPresent()) {
            return Optional.empty();
        }
        for (int more : new int[] {1, -1}) {
            int width = window.width() + more;
            for (int height : new int[] {window.height() + more, window.height()}) {
                if (run.format.bytes((long) width * height) == run.bytes) {
                    return Optional.of(new Slip(
                            ChipFindings.PIXEL_FORMAT.advising(
                                    "Both ends of a window are included, so its end is start + size - 1: here "
                                            + (window.x() + width - 1) + " in CASET (2A) and "
                                            + (window.y() + height - 1) + " in RASET (2B)."),
                            "the window is one pixel too " + (more > 0 ? "narrow" : "wide") + ", so the rows slant: "
                                    + window + " is " + window.width() + "x" + window.height()
                                    + ", and gets a picture of " + width + "x" + height));
                }
            }
        }
        return Optional.empty();
    }

    /** What the pixels show. They are read back from the RAM, so the run must be the latest. */
    Optional<Slip> byLook(PixelRun run, boolean isWhole) {
        Box window = run.window;
        if (!run.varied
                || Math.min(run.pixels(), window.area()) < FEWEST_PIXELS
                || sizesSeen.size() == MOST_LOOKS
                || !sizesSeen.add(Box.spanning(0, window.width() - 1, 0, window.height() - 1))) {
            return Optional.empty();
        }
        int[] words = run.readBack(ram, MOST_PIXELS);
        if (words.length < FEWEST_PIXELS) {
            return Optional.empty();
        }
        PictureShape.ByteOrder order =
                run.format.depth == 16 ? PictureShape.byteOrder(words) : PictureShape.ByteOrder.AS_SENT;
        return switch (order) {
            case SWAPPED ->
                Optional.of(new Slip(
                        ChipFindings.BYTE_ORDER,
                        "the two bytes of each pixel are swapped: the picture in " + window
                                + " is far smoother in the other byte order"));
            case SHIFTED ->
                Optional.of(new Slip(
                        ChipFindings.BYTE_ORDER.advising(
                                "Look for a lost or extra byte after the memory write (2C), or an image that is read from an odd offset."),
                        "the pixels are shifted by one byte, which swaps their high and low bytes: the picture in "
                                + window + " is far smoother from its second byte on"));
            case AS_SENT ->
                PictureShape.betterWidth(
                                words, window.width(), Math.max(placement.ramWidth(), placement.ramHeight()) + 1)
                        .stream()
                        .mapToObj(width -> otherWidth(run, width, isWhole))
                        .findFirst();
        };
    }

    private static Slip otherWidth(PixelRun run, int width, boolean isWhole) {
        Box window = run.window;
        String rows = "the picture's rows line up at " + width + " pixels, but the window " + window + " is "
                + window.width() + " wide";
        if (width == window.height() && Math.abs(width - window.width()) > SHORTEST_SIDE) {
            return new Slip(
                    ChipFindings.PIXEL_FORMAT.advising(
                            "Exchange the width and the height in the driver, or turn the chip with MADCTL (36) "
                                    + Hex.of(run.madctl ^ Placement.MV ^ Placement.MX, 2)
                                    + " and exchange the window's ranges."),
                    "width and height are swapped: " + rows);
        }
        boolean countAgrees = isWhole && run.pixels() % width == 0 && run.pixels() % window.width() != 0;
        return new Slip(
                countAgrees ? ChipFindings.PIXEL_FORMAT.advising(SLANTED.fix()) : SLANTED,
                "the window has another width than the picture: " + rows);
    }
}
