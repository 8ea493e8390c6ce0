package org.lcdtrace.internal.protocols.panels.scanned;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.Hints;

/** Finds the layout that a frame's bytes were made for: the one in which far fewer dots differ from their neighbours. */
final class ByteLayout {
    /** Fewer edges than these say nothing. */
    private static final int FEWEST_EDGES = 24;

    private static final int NARROWEST = 32;
    private static final int WIDEST = 136;

    private interface Dots {
        int at(int x, int y);
    }

    private final byte[] bytes;
    private final int width;
    private final int pages;

    private ByteLayout(byte[] bytes, int width, int pages) {
        this.bytes = bytes;
        this.width = width;
        this.pages = pages;
    }

    static void judge(Advice advice, byte[] bytes, DataRuns.Path window) {
        int pages = Math.min(window.pages(), bytes.length / window.width());
        if (pages > 1 && (!window.vertical() || pages == window.pages())) {
            ByteLayout layout = new ByteLayout(Arrays.copyOf(bytes, window.width() * pages), window.width(), pages);
            if (!layout.judgeOrder(advice, window.vertical()) && !window.vertical()) {
                layout.judgeSeams(advice);
            }
        }
    }

    private int bit(int index, int bit) {
        return bytes[index] >> bit & 1;
    }

    private boolean judgeOrder(Advice advice, boolean vertical) {
        int across = edges((x, y) -> bit(y / Byte.SIZE * width + x, y % Byte.SIZE));
        int down = edges((x, y) -> bit(x * pages + y / Byte.SIZE, y % Byte.SIZE));
        int inRows = Math.min(
                edges((x, y) -> bit((y * width + x) / Byte.SIZE, (y * width + x) % Byte.SIZE)),
                edges((x, y) -> bit((y * width + x) / Byte.SIZE, 7 - (y * width + x) % Byte.SIZE)));
        int other = vertical ? across : down;
        int asSent = vertical ? down : across;
        if (asSent < FEWEST_EDGES || 4 * Math.min(other, inRows) > 3 * asSent) {
            return false;
        }
        if (inRows < other) {
            advice.give(
                    Hints.BYTE_LAYOUT,
                    "the bitmap is packed in horizontal rows, 8 dots across to a byte, but the chip takes each byte as a vertical column of 8",
                    "Convert the bitmap to vertical bytes, with bit 0 on top.");
        } else {
            advice.give(
                    Hints.BYTE_LAYOUT,
                    "the bytes are in the order for " + (vertical ? "horizontal" : "vertical")
                            + " addressing mode, but the chip is in " + (vertical ? "vertical" : "horizontal"),
                    "Send " + (vertical ? "20 00 (on a PCD8544, 20)" : "20 01 (on a PCD8544, 22)")
                            + ", or reorder the bytes.");
        }
        return true;
    }

    /** The width and the bit order show only where one page meets the next. */
    private void judgeSeams(Advice advice) {
        double asSent = seams(width, 7, 0);
        int best = IntStream.rangeClosed(NARROWEST, Math.min(WIDEST, bytes.length / 2))
                .boxed()
                .min(Comparator.comparingDouble(other -> seams(other, 7, 0)))
                .orElse(width);
        double reversed = seams(width, 0, 7);
        if (asSent * (bytes.length - width) < FEWEST_EDGES) {
            return;
        }
        if (2 * reversed < asSent && reversed <= seams(best, 7, 0)) {
            advice.give(
                    Hints.BYTE_LAYOUT,
                    "the bit order of the picture's bytes is reversed, so each page of 8 rows is upside down",
                    "Put the top dot in bit 0 (LSB) of each byte.");
        } else if (2 * seams(best, 7, 0) < asSent) {
            advice.give(
                    Hints.BYTE_LAYOUT,
                    "the rows line up at a width of " + best + " columns, but the chip wraps after " + width,
                    "Send " + width + " bytes for each page, or set the address before each page.");
        }
    }

    /** The share of bytes whose bottom dot differs from the top dot of the byte below. */
    private double seams(int rowLength, int bottom, int top) {
        return IntStream.range(rowLength, bytes.length)
                .map(i -> bit(i - rowLength, bottom) ^ bit(i, top))
                .average()
                .orElse(1);
    }

    private int edges(Dots dots) {
        int edges = 0;
        for (int y = 1; y < pages * Byte.SIZE; y++) {
            for (int x = 1; x < width; x++) {
                edges += (dots.at(x, y) ^ dots.at(x - 1, y)) + (dots.at(x, y) ^ dots.at(x, y - 1));
            }
        }
        return edges;
    }
}
