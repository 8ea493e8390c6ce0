package org.lcdtrace.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** A colour panel in half blocks, two pixels to a character. Where it has to shrink, pixels are averaged. */
final class ColourArt {
    private static final String PLAIN = "\u001B[0m";

    private ColourArt() {}

    static List<String> fit(Picture picture, int columns, int rows, Palette palette) {
        int merged = 1;
        while ((picture.width() + merged - 1) / merged + 2 > Math.max(columns, 12)
                || (picture.height() + 2 * merged - 1) / (2 * merged) > Math.max(rows, 2)) {
            merged++;
        }
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < picture.height(); y += 2 * merged) {
            StringBuilder line = new StringBuilder();
            String inForce = PLAIN;
            for (int x = 0; x < picture.width(); x += merged) {
                int upper = average(picture, x, y, merged);
                int lower = y + merged < picture.height() ? average(picture, x, y + merged, merged) : 0;
                boolean unknown = upper == Picture.UNKNOWN_COLOUR && (lower == upper || y + merged >= picture.height());
                String colours =
                        unknown ? PLAIN : "\u001B[38;" + code(upper, palette) + ";48;" + code(lower, palette) + "m";
                line.append(colours.equals(inForce) ? "" : colours).append(unknown ? '░' : '▀');
                inForce = colours;
            }
            lines.add(line + PLAIN);
        }
        return Art.framed(lines, (picture.width() + merged - 1) / merged, merged);
    }

    private static String code(int rgb, Palette palette) {
        return palette.code(rgb == Picture.UNKNOWN_COLOUR ? PictureImage.OLED[Picture.UNKNOWN] : rgb);
    }

    /** Of the pixels that are known. */
    private static int average(Picture picture, int left, int top, int size) {
        int[] sums = new int[3];
        int count = 0;
        for (int y = top; y < Math.min(picture.height(), top + size); y++) {
            for (int x = left; x < Math.min(picture.width(), left + size); x++) {
                int rgb = picture.rgb(x, y);
                if (rgb != Picture.UNKNOWN_COLOUR) {
                    count++;
                    sums[0] += rgb >> 16;
                    sums[1] += rgb >> 8 & 0xFF;
                    sums[2] += rgb & 0xFF;
                }
            }
        }
        return count == 0
                ? Picture.UNKNOWN_COLOUR
                : (sums[0] / count) << 16 | (sums[1] / count) << 8 | (sums[2] / count);
    }
}
