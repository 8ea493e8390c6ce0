package org.lcdtrace.internal.protocols.emulation;

import java.util.IntSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A rectangle of dots or of cells. One that ends before it starts is backwards, and holds nothing. */
public record Box(int x, int y, int width, int height) {
    /** The smallest box that holds the chosen columns and rows of a glass, or null if there are none. */
    public static @Nullable Box around(int width, int height, IntPredicate columns, IntPredicate rows) {
        IntSummaryStatistics across = IntStream.range(0, width).filter(columns).summaryStatistics();
        IntSummaryStatistics down = IntStream.range(0, height).filter(rows).summaryStatistics();
        return (across.getCount() == 0 || down.getCount() == 0)
                ? null
                : spanning(across.getMin(), across.getMax(), down.getMin(), down.getMax());
    }

    /** Takes both ends of each side. */
    public static Box spanning(int left, int right, int top, int bottom) {
        return new Box(left, top, right - left + 1, bottom - top + 1);
    }

    /** Its last column, as the next is its last row. */
    public int right() {
        return x + width - 1;
    }

    public int bottom() {
        return y + height - 1;
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping them is the point.
    public Box transposed() {
        return new Box(y, x, height, width);
    }

    public boolean contains(Box other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    /** The smallest box that holds both. */
    public Box joinedWith(Box other) {
        return spanning(
                Math.min(x, other.x),
                Math.max(right(), other.right()),
                Math.min(y, other.y),
                Math.max(bottom(), other.bottom()));
    }

    @Override
    public String toString() {
        return "x " + x + "-" + right() + ", y " + y + "-" + bottom();
    }

    public boolean isBackwards() {
        return width <= 0 || height <= 0;
    }

    public long area() {
        return isBackwards() ? 0 : (long) width * height;
    }

    public boolean holds(int column, int row) {
        return column >= x && column < x + width && row >= y && row < y + height;
    }

    /** Where it lies once a glass of this size is turned clockwise by one to three quarters. */
    Box turned(int quarters, int glassWidth, int glassHeight) {
        int fromRight = glassWidth - x - width;
        int fromBottom = glassHeight - y - height;
        int across = quarters == 2 ? width : height;
        int down = quarters == 2 ? height : width;
        return switch (quarters) {
            case 1 -> new Box(fromBottom, x, across, down);
            case 2 -> new Box(fromRight, fromBottom, across, down);
            default -> new Box(y, fromRight, across, down);
        };
    }
}
