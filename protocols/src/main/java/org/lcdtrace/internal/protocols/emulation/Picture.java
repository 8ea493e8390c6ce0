package org.lcdtrace.internal.protocols.emulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a display shows at one moment: its dots, the instruction behind each, and its characters or colours if it has any. */
public final class Picture {
    public static final int OFF = 0;
    public static final int ON = 1;
    public static final int UNKNOWN = 2;

    /** From {@link #rgb}, a dot that the capture does not show. */
    public static final int UNKNOWN_COLOUR = -1;

    /** In {@link #text}, a cell that the capture does not show. */
    public static final int UNKNOWN_CHARACTER = 0xFFFD;

    /** From {@link #shade}, a red dot of e-paper. As a {@link #dot} it is on. */
    public static final int RED = 5;

    private static final int STATE_BITS = 3;
    private static final int WHITE = 0xFFFFFF;
    private static final int PURE_RED = 0xFF0000;

    private int width;
    private int height;
    private byte[] dots;
    private int[] writers;
    /** Empty for a glass of one colour. */
    private int[] colours;

    private int cellWidth;
    private int cellHeight;
    private boolean gaps;
    private boolean glowing;
    private boolean paper;
    private long refreshes;
    private List<String> text = List.of();
    /** The dots whose look or writer has changed, once somebody has asked. */
    private @Nullable BitSet changes;

    public Picture(int width, int height) {
        this(width, height, false);
    }

    public Picture(int width, int height, boolean colour) {
        this.width = width;
        this.height = height;
        dots = new byte[width * height];
        writers = new int[width * height];
        colours = new int[colour ? width * height : 0];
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
        if (shown == Byte.SIZE && count == Byte.SIZE && changes == null && Cell.isKnown(cell)) {
            paintByte(y * width + x, value, writer);
            return;
        }
        for (int i = 0, at = y * width + x; i < shown; i++, at++) {
            int bit = count - 1 - i;
            set(at, (value >> bit & 1) * ON + (unknown >> bit & 1) * UNKNOWN, writer);
        }
    }

    /** Nearly all of a graphic screen is drawn this way, thousands of times for an animation. */
    private void paintByte(int at, int value, int writer) {
        for (int i = 0; i < Byte.SIZE; i++) {
            dots[at + i] = (byte) (value >> (Byte.SIZE - 1 - i) & 1);
            writers[at + i] = writer;
        }
    }

    /** Paints one bit of a cell. */
    public void paint(int x, int y, long cell, int bit) {
        set(y * width + x, (Cell.knownBits(cell) >> bit & 1) == 0 ? UNKNOWN : Cell.value(cell) >> bit & 1, (int)
                Math.min(Cell.writer(cell), Integer.MAX_VALUE));
    }

    /** On a colour panel a dot is on if it is not black. */
    public void paintColour(int x, int y, int rgb, int writer) {
        int at = y * width + x;
        if (changes != null && colours[at] != rgb) {
            changes.set(at);
        }
        colours[at] = rgb;
        set(at, rgb == UNKNOWN_COLOUR ? UNKNOWN : rgb == 0 ? OFF : ON, writer);
    }

    private void set(int at, int dot, int writer) {
        if (changes != null && (dots[at] != dot || writers[at] != writer)) {
            changes.set(at);
        }
        dots[at] = (byte) dot;
        writers[at] = writer;
    }

    /** Gives the glass rows of characters, in cells that may have gaps between them. */
    public void setText(List<String> rows, int dotsAcross, int dotsDown, boolean separated) {
        text = List.copyOf(rows);
        cellWidth = dotsAcross;
        cellHeight = dotsDown;
        gaps = separated;
    }

    /** Marks it as one whose dots give light. */
    public void glow() {
        glowing = true;
    }

    /** Marks it as e-paper that has been refreshed so often. */
    public void setPaper(long refreshCount) {
        paper = true;
        refreshes = refreshCount;
    }

    public boolean isPaper() {
        return paper;
    }

    public long refreshes() {
        return refreshes;
    }

    /** Makes a dot that is on red. */
    public void redden(int x, int y, long cell) {
        set(y * width + x, RED, (int) Math.min(Cell.writer(cell), Integer.MAX_VALUE));
    }

    /** A dot's state, or {@link #RED}. */
    public int shade(int x, int y) {
        return dots[y * width + x];
    }

    public boolean glows() {
        return glowing;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Here and below, an x past the end of its row counts on along the next rows. */
    public int dot(int x, int y) {
        return shade(x, y) & STATE_BITS;
    }

    public boolean isColour() {
        return colours.length > 0;
    }

    /** As 0xRRGGBB. On a glass of one colour, on is white and off is black; e-paper has its own colours. */
    public int rgb(int x, int y) {
        if (paper && dot(x, y) != UNKNOWN) {
            return shade(x, y) == RED ? PURE_RED : (1 - dot(x, y)) * WHITE;
        }
        return isColour() ? colours[y * width + x] : dot(x, y) == UNKNOWN ? UNKNOWN_COLOUR : dot(x, y) * WHITE;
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
            count += (dot & STATE_BITS) == kind ? 1 : 0;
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

    public boolean looksLike(Picture other) {
        return Arrays.equals(dots, other.dots) && Arrays.equals(colours, other.colours) && text.equals(other.text);
    }

    /** The first dot from this one on, counting along the rows, that looks different on a glass of the same size; or -1. */
    public int nextDifference(Picture other, int from) {
        int found = isColour()
                ? Arrays.mismatch(colours, from, colours.length, other.colours, from, colours.length)
                : Arrays.mismatch(dots, from, dots.length, other.dots, from, dots.length);
        return found < 0 ? -1 : from + found;
    }

    /** The dots, counting along the rows, that have changed since the set was last cleared. At first that is all of them. */
    public BitSet changes() {
        if (changes == null) {
            changes = new BitSet();
            changes.set(0, dots.length);
        }
        return changes;
    }

    /** Takes on another glass's picture. */
    public void become(Picture other) {
        if (other.width != width || other.height != height) {
            width = other.width;
            height = other.height;
            dots = other.dots.clone();
            writers = other.writers.clone();
            colours = other.colours.clone();
            changes = null;
        }
        for (int y = 0; y < height; y++) {
            int differing = isRowLike(other, y) ? 0 : width;
            for (int x = 0; x < differing; x++) {
                take(x, y, other, y * width + x);
            }
        }
        setText(other.text, other.cellWidth, other.cellHeight, other.gaps);
        glowing = other.glowing;
        paper = other.paper;
        refreshes = other.refreshes;
    }

    private boolean isRowLike(Picture other, int y) {
        int from = y * width;
        int to = from + width;
        return Arrays.equals(dots, from, to, other.dots, from, to)
                && Arrays.equals(writers, from, to, other.writers, from, to)
                && (!isColour() || Arrays.equals(colours, from, to, other.colours, from, to));
    }

    private void take(int x, int y, Picture other, int at) {
        if (isColour()) {
            paintColour(x, y, other.colours[at], other.writers[at]);
        } else {
            set(y * width + x, other.dots[at], other.writers[at]);
        }
    }

    /** The picture turned clockwise. Its text still reads as it did. */
    Picture turned(int quarters) {
        boolean sideways = quarters % 2 == 1;
        Picture turned = new Picture(sideways ? height : width, sideways ? width : height, isColour());
        IntStream.range(0, dots.length).forEach(at -> turnOnto(turned, at, quarters));
        turned.setText(text, sideways ? cellHeight : cellWidth, sideways ? cellWidth : cellHeight, gaps);
        turned.glowing = glowing;
        turned.paper = paper;
        turned.refreshes = refreshes;
        return turned;
    }

    void turnChangesOnto(Picture turned, int quarters) {
        if (turned.dots.length != dots.length) {
            turned.become(turned(quarters));
        }
        changes().stream().forEach(at -> turnOnto(turned, at, quarters));
        changes().clear();
    }

    private void turnOnto(Picture turned, int at, int quarters) {
        int x = at % width;
        int y = at / width;
        switch (quarters) {
            case 1 -> turned.take(height - 1 - y, x, this, at);
            case 2 -> turned.take(width - 1 - x, height - 1 - y, this, at);
            default -> turned.take(y, width - 1 - x, this, at);
        }
    }
}
