package org.lcdtrace.internal.explain;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** A screen as numbers, whether they are colours or characters, so that one comparison serves both. */
record Grid(int width, int height, IntBinaryOperator values) {
    static final int UNKNOWN = Picture.UNKNOWN_COLOUR;

    /** Tools widen 5 bits to 8 in different ways. */
    private static final int COMPARED_BITS = 0xF8F8F8;

    record Point(int x, int y) {}

    static Grid of(Picture picture) {
        return new Grid(picture.width(), picture.height(), picture::rgb);
    }

    /** Takes rows of #, . and ?. */
    static Grid ofDots(List<String> rows) {
        return new Grid(
                rows.get(0).length(), rows.size(), (x, y) -> switch (rows.get(y).charAt(x)) {
                    case '#' -> 0xFFFFFF;
                    case '.' -> 0;
                    default -> UNKNOWN;
                });
    }

    /** Missing rows and columns are blank. */
    static Grid ofText(List<String> rows, int width, int height) {
        int[][] codes = rows.stream().map(row -> row.codePoints().toArray()).toArray(int[][]::new);
        return new Grid(width, height, (x, y) -> {
            int code = y < codes.length && x < codes[y].length ? codes[y][x] : ' ';
            return code == Picture.UNKNOWN_CHARACTER ? UNKNOWN : code;
        });
    }

    /** What lies outside is unknown. */
    int at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? UNKNOWN : values.applyAsInt(x, y);
    }

    Grid with(IntBinaryOperator others) {
        return new Grid(width, height, others);
    }

    Grid mapped(IntUnaryOperator change) {
        return with((x, y) -> {
            int value = at(x, y);
            return value == UNKNOWN ? UNKNOWN : change.applyAsInt(value);
        });
    }

    /** The colours without the bits that tools disagree on. */
    Grid rounded() {
        return mapped(rgb -> rgb & COMPARED_BITS);
    }

    Grid shifted(int right, int down) {
        return with((x, y) -> at(x - right, y - down));
    }

    boolean differsAt(Grid other, int x, int y) {
        return differ(at(x, y), other.at(x, y));
    }

    static boolean differ(int one, int other) {
        return one != other && one != UNKNOWN && other != UNKNOWN;
    }

    /** The places, counting along the rows, where both are known and differ. */
    IntStream differences(Grid other) {
        return IntStream.range(0, width * height).filter(place -> differsAt(other, place % width, place / width));
    }

    /** The places that differ from the one to their left or above. A flat area matches anywhere, so only these tell pictures apart. */
    IntStream edges() {
        return IntStream.range(0, width * height).filter(place -> {
            int x = place % width;
            int y = place / width;
            return differ(at(x, y), at(x - 1, y)) || differ(at(x, y), at(x, y - 1));
        });
    }
}
