package org.lcdtrace.internal.explain;

import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** Draws where a screen differs from the wanted one: what agrees is dim, and what does not is bright. */
public final class DifferencePicture {
    public static final String KEY = "red is wrong, or lit but should not be; blue should be lit; grey is unknown";
    private static final int WRONG = 0xFF3B30;
    private static final int MISSING = 0x2F9BFF;
    private static final int DIMMED_BITS = 0x3F3F3F;

    private DifferencePicture() {}

    public static Picture between(Picture wanted, Picture shown) {
        return ofDots(Grid.of(wanted), shown);
    }

    static Picture ofDots(Grid wanted, Picture shown) {
        Grid want = wanted.rounded();
        Grid got = Grid.of(shown).rounded();
        return draw(
                shown,
                (x, y) -> !want.differsAt(got, x, y)
                        ? dimmed(shown, x, y)
                        : !shown.isColour() && shown.dot(x, y) == Picture.OFF ? MISSING : WRONG);
    }

    /** A wrong character's whole cell is marked, with its dots left to be read. Takes its column and row. */
    static Picture ofCells(BiPredicate<Integer, Integer> isWrong, Picture shown) {
        return draw(
                shown,
                (x, y) -> !isWrong.test(x / Math.max(1, shown.cellWidth()), y / Math.max(1, shown.cellHeight()))
                        ? dimmed(shown, x, y)
                        : shown.dot(x, y) == Picture.ON ? 0xFFFFFF : WRONG);
    }

    private static int dimmed(Picture actual, int x, int y) {
        int rgb = actual.rgb(x, y);
        return rgb == Picture.UNKNOWN_COLOUR ? rgb : rgb >> 2 & DIMMED_BITS;
    }

    private static Picture draw(Picture like, IntBinaryOperator colours) {
        Picture picture = new Picture(like.width(), like.height(), true);
        for (int y = 0; y < like.height(); y++) {
            for (int x = 0; x < like.width(); x++) {
                picture.paintColour(x, y, colours.applyAsInt(x, y), 0);
            }
        }
        return picture;
    }
}
