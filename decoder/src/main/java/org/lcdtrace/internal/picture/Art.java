package org.lcdtrace.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** The glass in terminal characters. A character that covers an unknown dot is shaded, never blank. */
public final class Art {
    private static final int[][] BRAILLE_BITS = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};

    private Art() {}

    /** The most detailed framed picture that fits: half blocks, else Braille, else Braille with dots merged. */
    public static List<String> fit(Picture picture, int columns, int rows, Palette palette) {
        if (picture.isColour() && palette != Palette.NONE) {
            return ColourArt.fit(picture, columns, rows, palette);
        }
        int gap = picture.hasGaps() ? 1 : 0;
        int[][] dots = spread(picture, gap);
        int width = dots[0].length;
        if (width + 2 <= columns && (dots.length + 1) / 2 <= rows) {
            return framed(draw(dots, 1, 2, 1));
        }
        int merged = 1;
        while ((width + 2 * merged - 1) / (2 * merged) + 2 > Math.max(columns, 12)
                || (dots.length + 4 * merged - 1) / (4 * merged) > Math.max(rows, 2)) {
            merged++;
        }
        List<String> lines = draw(dots, 2, 4, merged);
        return framed(lines, lines.get(0).length(), merged);
    }

    /** Text where the module shows only that, else art. */
    public static List<String> summary(Picture picture, int columns, int rows, Palette palette) {
        return picture.hasGaps() ? framed(picture.text()) : fit(picture, columns, rows, palette);
    }

    public static List<String> framed(List<String> rows) {
        return framed(rows, rows.get(0).codePointCount(0, rows.get(0).length()), 1);
    }

    /** The lower edge says how many dots across were merged into one. */
    static List<String> framed(List<String> rows, int width, int merged) {
        String edge = "─".repeat(width);
        String scale = merged == 1 ? "" : " 1:" + merged + " ";
        List<String> lines = new ArrayList<>(List.of("┌" + edge + "┐"));
        rows.forEach(row -> lines.add("│" + row + "│"));
        lines.add("└" + edge.replaceFirst("─{" + scale.length() + "}", scale) + "┘");
        return lines;
    }

    private static int[][] spread(Picture picture, int gap) {
        IntUnaryOperator across = x -> x + (gap == 0 ? 0 : x / picture.cellWidth());
        IntUnaryOperator down = y -> y + (gap == 0 ? 0 : y / picture.cellHeight());
        int[][] dots = new int[down.applyAsInt(picture.height() - 1) + 1][across.applyAsInt(picture.width() - 1) + 1];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                dots[down.applyAsInt(y)][across.applyAsInt(x)] = picture.dot(x, y);
            }
        }
        return dots;
    }

    private static List<String> draw(int[][] dots, int across, int down, int merged) {
        List<String> lines = new ArrayList<>();
        for (int top = 0; top < dots.length; top += down * merged) {
            StringBuilder line = new StringBuilder();
            for (int left = 0; left < dots[0].length; left += across * merged) {
                int bits = 0;
                boolean unknown = false;
                for (int y = top; y < Math.min(dots.length, top + down * merged); y++) {
                    for (int x = left; x < Math.min(dots[y].length, left + across * merged); x++) {
                        unknown |= dots[y][x] == Picture.UNKNOWN;
                        bits |= dots[y][x] == Picture.ON ? BRAILLE_BITS[(x - left) / merged][(y - top) / merged] : 0;
                    }
                }
                if (unknown) {
                    line.append(bits == 0 ? '░' : '▒');
                } else {
                    line.append(across == 1 || bits == 0 ? " ▀▄█".charAt(bits) : (char) ('\u2800' + bits));
                }
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
