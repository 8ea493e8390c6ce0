package org.lcdtrace.internal.protocols.emulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a display shows at one moment: its dots, the instruction behind each, and its characters if it has any. */
public final class Glass {
    public static final int OFF = 0;
    public static final int ON = 1;
    public static final int UNKNOWN = 2;

    /** In {@link #text}, a cell that the capture does not show. */
    public static final int UNKNOWN_CHARACTER = 0xFFFD;

    private final int width;
    private final int height;
    private final byte[] dots;
    private final int[] writers;
    private int cellWidth;
    private int cellHeight;
    private boolean gaps;
    private List<String> text = List.of();

    public Glass(int width, int height) {
        this.width = width;
        this.height = height;
        dots = new byte[width * height];
        writers = new int[width * height];
    }

    /** The stand-in for a user-defined glyph in text: a subscript digit. */
    public static int userCharacter(int glyph) {
        return '₀' + (glyph & 7);
    }

    /** Paints a cell's lowest bits along a row, the highest leftmost. Dots beyond the glass are dropped. */
    public void paintRow(int x, int y, int count, long cell) {
        int shown = y < height ? Math.min(count, width - x) : 0;
        int value = Cell.value(cell);
        int unknown = ~Cell.knownBits(cell);
        int writer = (int) Math.min(Cell.writer(cell), Integer.MAX_VALUE);
        for (int i = 0, at = y * width + x; i < shown; i++, at++) {
            int bit = count - 1 - i;
            dots[at] = (byte) ((value >> bit & 1) * ON + (unknown >> bit & 1) * UNKNOWN);
            writers[at] = writer;
        }
    }

    /** Paints one bit of a cell. */
    public void paint(int x, int y, long cell, int bit) {
        paintRow(x, y, 1, Cell.of(Cell.value(cell) >> bit, Cell.knownBits(cell) >> bit, Cell.writer(cell)));
    }

    /** Gives the glass rows of characters, in cells that may have gaps between them. */
    public void setText(List<String> rows, int dotsAcross, int dotsDown, boolean separated) {
        text = List.copyOf(rows);
        cellWidth = dotsAcross;
        cellHeight = dotsDown;
        gaps = separated;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int dot(int x, int y) {
        return dots[y * width + x];
    }

    /** The number of the instruction that last wrote what this dot shows, or 0. */
    public int writer(int x, int y) {
        return writers[y * width + x];
    }

    /** Empty for a controller with no character generator. */
    public List<String> text() {
        return text;
    }

    public int cellWidth() {
        return cellWidth;
    }

    public int cellHeight() {
        return cellHeight;
    }

    public boolean hasGaps() {
        return gaps;
    }

    public int count(int kind) {
        int count = 0;
        for (byte dot : dots) {
            count += dot == kind ? 1 : 0;
        }
        return count;
    }

    /** A line for each row of dots: # on, . off, ? unknown. */
    public List<String> dotRows() {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            char[] row = new char[width];
            for (int x = 0; x < width; x++) {
                row[x] = ".#?".charAt(dot(x, y));
            }
            rows.add(new String(row));
        }
        return rows;
    }

    public boolean looksLike(Glass other) {
        return Arrays.equals(dots, other.dots) && text.equals(other.text);
    }

    /** The first dot from this one on, counting along the rows, whose look or writer differs; or -1. */
    public int firstDifference(Glass other, int from) {
        int end = Math.min(dots.length, other.dots.length);
        int writer = Arrays.mismatch(writers, from, end, other.writers, from, end);
        int stop = writer < 0 ? end : from + writer;
        int look = Arrays.mismatch(dots, from, stop, other.dots, from, stop);
        return look >= 0 ? from + look : writer < 0 ? -1 : stop;
    }
}
