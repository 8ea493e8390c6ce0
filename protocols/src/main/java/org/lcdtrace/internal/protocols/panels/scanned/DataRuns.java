package org.lcdtrace.internal.protocols.panels.scanned;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Panel;

/** The shape of the data. A run is the bytes from one setting of the pointer, or one init, to the next. */
final class DataRuns {
    /** Four frames of the largest glass. */
    private static final int KEPT = 4096;
    /** A run of this length holds several pages. */
    private static final int LONG = 168;
    /** The Arduino's Wire buffer of 32 bytes, less the control byte. */
    private static final int WIRE = 31;
    /** Other buffers and 8-bit counts, less a byte or two of heading. */
    private static final Set<Integer> BUFFERS = Set.of(30, WIRE, 63, 127, 254, 255);

    private static final int ALIKE = 4;
    private static final int MOST_DRIFT = 32;

    /** Where the pointer goes by itself: across so many pages of a width, or down them first. */
    record Path(int width, int pages, boolean vertical) {
        int size() {
            return width * pages;
        }
    }

    private final Instruction start = new Instruction();
    private final FirstSighting overrun = new FirstSighting();
    private byte[] bytes = new byte[0];
    private byte[] longBytes = new byte[0];
    private int longLength;
    private int length;
    private int previous;
    private int alike;
    private int ended;
    private boolean begun;
    private int firstColumn = Integer.MAX_VALUE;
    private int lastColumn;
    private final int glassBytes;
    private int litPastEnd;
    private int zeros;
    private int wipes;
    private boolean lit;

    DataRuns(Panel panel) {
        glassBytes = panel.width() * panel.height() / Byte.SIZE;
    }

    void end() {
        if (length == 0) {
            return;
        }
        alike = length == previous ? alike + 1 : 1;
        previous = length;
        ended++;
        if (length >= LONG) {
            byte[] spare = longBytes;
            longBytes = bytes;
            bytes = spare;
            longLength = length;
        }
        length = 0;
        litPastEnd = 0;
    }

    void add(Instruction write) {
        if (length == 0) {
            start.load(write);
            start.number = write.number;
            start.address = write.address;
            start.parameters = write.parameters;
            start.operation = RamOperation.WRITE;
            begun = true;
            bytes = bytes.length == 0 ? new byte[KEPT] : bytes;
        }
        if (length < KEPT) {
            bytes[length] = (byte) write.value;
        }
        length += length < Integer.MAX_VALUE ? 1 : 0;
        wipes += lit && zeros >= glassBytes && write.value != 0 ? 1 : 0;
        lit |= write.value != 0;
        zeros = write.value == 0 ? Math.min(zeros + 1, glassBytes) : 0;
        litPastEnd += write.offRam && write.value != 0 ? 1 : 0;
        if (write.address >= 0) {
            firstColumn = Math.min(firstColumn, write.address % ScannedRam.STRIDE);
            lastColumn = Math.max(lastColumn, write.address % ScannedRam.STRIDE);
        }
    }

    /** Whether a picture has gone on for more than a row past the end of its page. */
    boolean hasOverrun(int columns) {
        return litPastEnd > 0 && length > 2 * columns && overrun.isOpen();
    }

    void overran(String fix) {
        overrun.see(
                ChipFindings.ROW_OVERRUN.advising(fix),
                start,
                RamOperation.WRITE,
                () ->
                        "several pages are sent in one run, but in page addressing mode the chip never moves on to the next page");
    }

    boolean reportOverrun(Diagnostics diagnostics) {
        return overrun.report(diagnostics);
    }

    @Nullable
    Instruction latestStart() {
        return begun ? start : null;
    }

    /** How often a picture was cleared off the whole glass and another drawn. */
    int wipes() {
        return wipes;
    }

    int firstColumn() {
        return firstColumn;
    }

    /** How many columns lie from the first that is written to the last. */
    int width() {
        return Math.max(0, lastColumn - firstColumn + 1);
    }

    /** The start of the latest run of several pages, if there is one. */
    byte[] latestLong() {
        return length >= LONG
                ? Arrays.copyOf(bytes, Math.min(length, KEPT))
                : Arrays.copyOf(longBytes, Math.min(longLength, KEPT));
    }

    /** Returns whether runs are cut short. That needs no complaint if nothing else ever fills the glass. */
    boolean judgeBuffer(Advice advice, Path window, int glassWidth, boolean leavesNoise) {
        int size = ended > 0 ? previous : length;
        int count = alike + (length == size ? 1 : 0);
        int wanted = window.pages() > 1 ? window.size() : glassWidth;
        boolean inPieces = size > WIRE && size % WIRE == 0 && window.pages() > 1;
        if (size >= wanted || length > size || !(BUFFERS.contains(size) || inPieces)) {
            return false;
        }
        boolean proven = leavesNoise && alike == ended && (count >= ALIKE || (window.pages() > 1 && count > 1));
        Finding finding = proven ? ChipFindings.SHORT_TRANSFER : Hints.FRAME_LENGTH;
        advice.give(
                finding,
                "the data is cut short: each transfer stops after " + (inPieces ? WIRE : size)
                        + " bytes, as when the host's I2C or SPI buffer is full, so " + size + " of " + wanted
                        + " arrive",
                "Send the data in pieces that fit the buffer: 16 bytes suit the Arduino's Wire, each after its own control byte 40.");
        return advice.wants(finding);
    }

    /** Looks for frames that are longer or shorter than the window. */
    void judgeLength(Advice advice, Path window) {
        if (window.pages() == 1 || !advice.wants(Hints.FRAME_LENGTH)) {
            return;
        }
        int period = period(latestLong(), window.size());
        int sent = period != window.size() ? period : length >= LONG ? length : longLength;
        if (sent % window.size() != 0 && (period != window.size() || sent < 2 * window.size())) {
            advice.give(
                    Hints.FRAME_LENGTH,
                    "a frame has " + sent + " bytes, " + Math.abs(sent - window.size())
                            + (sent > window.size() ? " more" : " fewer") + " than the " + window.size()
                            + " that fill the window",
                    "Send " + window.size() + " bytes a frame, and set the address before each.");
        } else if (sent > window.size() && sent <= KEPT && ended > 0 && alike > 1) {
            advice.give(
                    Hints.FRAME_LENGTH,
                    "a frame has " + sent + " bytes, but the window holds " + window.size()
                            + ", so its end overwrites its start",
                    "Give the window the size of the frame.");
        }
    }

    /** The distance near a frame's size at which the bytes repeat far better than at that size, or else the size. */
    private static int period(byte[] run, int size) {
        int span = run.length - size - MOST_DRIFT;
        if (span < size / 2 || size <= MOST_DRIFT) {
            return size;
        }
        IntToLongFunction misses = by ->
                IntStream.range(0, span).filter(i -> run[i] != run[i + by]).count();
        int best = IntStream.rangeClosed(size - MOST_DRIFT, size + MOST_DRIFT)
                .boxed()
                .min(Comparator.comparingLong(misses::applyAsLong))
                .orElse(size);
        return 4 * misses.applyAsLong(best) < misses.applyAsLong(size) ? best : size;
    }
}
