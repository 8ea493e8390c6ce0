package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** One way to read a frame's bytes as a picture. */
final class Layout {
    private static final int WHITE = 0xFFFFFF;
    private final Packing packing;
    private final Arrangement rows;
    private final int width;
    private final int height;
    private final double bitsPerDot;
    private final boolean colour;
    private final int off;

    Layout(FrameBytes frame, Packing packing, Arrangement rows, int width, int height, double bitsPerDot) {
        this.packing = packing;
        this.rows = rows;
        this.width = width;
        this.height = height;
        this.bitsPerDot = bitsPerDot;
        Dots dots = Dots.of(frame.bytes(), packing, rows, Integer.MAX_VALUE);
        colour = dots.hasThreeLevels();
        off = (colour || packing.bits() == 1 || Arrays.stream(dots.levels).anyMatch(level -> level == 0))
                ? 0
                : dots.background();
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }
    /** The name that, with the size, gives this layout again. */
    String packing() {
        return packing.name() + rows.suffix();
    }
    /** Whether it has more than two levels. Greys count as colours. */
    boolean isColour() {
        return colour;
    }
    /** What a dot costs to code. */
    double bitsPerDot() {
        return bitsPerDot;
    }
    /** A dot as 0xRRGGBB; of two levels, off is black and on is white. {@code byteAt} gives -1 for a byte that is not known. */
    int rgb(IntUnaryOperator byteAt, int x, int y) {
        int cell = 0;
        for (int i = 0; i < packing.bytes(); i++) {
            int value = byteAt.applyAsInt(rows.index(x / packing.across() * packing.bytes() + i, y / packing.down()));
            if (value < 0) {
                return Picture.UNKNOWN_COLOUR;
            }
            cell = (cell << 8) | value;
        }
        int level = packing.reader().level(cell, x % packing.across(), y % packing.down());
        if (colour) {
            return packing.rgb(level);
        }
        return level == off ? 0 : WHITE;
    }
    /** The index in the frame of a dot's last byte. */
    int byteOf(int x, int y) {
        return rows.index((x / packing.across() + 1) * packing.bytes() - 1, y / packing.down());
    }

    Likeness likeness(FrameBytes frame) {
        return Likeness.of(Dots.of(frame.bytes(), packing, rows, Integer.MAX_VALUE), packing);
    }
}
