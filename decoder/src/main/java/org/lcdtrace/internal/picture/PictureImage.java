package org.lcdtrace.internal.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Draws the glass as it looks: dots with gaps, gaps between character cells, and unknown dots in grey. A colour panel has no gaps. */
public final class PictureImage {
    public static final int LARGEST_SCALE = 32;

    /** Indexed by a dot's state; the last is the glass between the dots. */
    static final int[] LCD = {0x9CBB34, 0x16240F, 0x8A8F98, 0xA9C93D};

    static final int[] OLED = {0x11151C, 0xDFF3FF, 0x8A8F98, 0x05070A};
    /** Red follows the others. */
    private static final int[] PAPER = {0xF4F2EA, 0x161616, 0x8A8F98, 0xFFFEF8, 0xD01818};

    static final int BACKGROUND = 3;

    /** Any colour may be a pixel's, so an unknown one is told by not being opaque. */
    private static final int UNKNOWN_ALPHA = 0xC0;

    private static final int MARGIN_DOTS = 2;
    private static final int SMALLEST_SCALE_WITH_GAPS = 3;

    private final Picture picture;
    private final int scale;
    private final int margin;

    /** The scale is the pixels from one dot to the next. */
    public PictureImage(Picture picture, int scale) {
        this.picture = picture;
        this.scale = scale;
        margin = picture.isColour() ? 0 : MARGIN_DOTS;
    }

    public static int usualScale(Picture picture) {
        return picture.isColour() ? 2 : picture.hasGaps() ? 6 : 4;
    }

    static int[] palette(Picture picture) {
        if (picture.isPaper()) {
            return PAPER;
        }
        return picture.glows() || picture.isColour() ? OLED : LCD;
    }

    /** A dot's place in the palette. */
    static int index(Picture picture, int x, int y) {
        return Math.min(picture.shade(x, y), PAPER.length - 1);
    }

    /** Off, on, unknown, and the glass between the dots. */
    public static List<String> cssColours(Picture picture) {
        return Arrays.stream(palette(picture))
                .mapToObj(rgb -> "#" + Hex.of(rgb, 6))
                .toList();
    }

    int left(int x) {
        return (margin + x + (picture.hasGaps() ? x / picture.cellWidth() : 0)) * scale;
    }

    int top(int y) {
        return (margin + y + (picture.hasGaps() ? y / picture.cellHeight() : 0)) * scale;
    }

    int width() {
        return left(picture.width() - 1) + (1 + margin) * scale;
    }

    int height() {
        return top(picture.height() - 1) + (1 + margin) * scale;
    }

    /** The pixels across one dot. */
    int dotSize() {
        return scale < SMALLEST_SCALE_WITH_GAPS || picture.isColour() || picture.isPaper()
                ? scale
                : scale - Math.max(1, scale / 8);
    }

    BufferedImage draw() {
        return picture.isColour() ? inColour() : inPalette();
    }

    private BufferedImage inColour() {
        BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                int rgb = picture.rgb(x / scale, y / scale);
                image.setRGB(
                        x,
                        y,
                        rgb == Picture.UNKNOWN_COLOUR ? UNKNOWN_ALPHA << 24 | OLED[Picture.UNKNOWN] : 0xFF << 24 | rgb);
            }
        }
        return image;
    }

    private BufferedImage inPalette() {
        int width = width();
        IndexColorModel palette =
                new IndexColorModel(8, palette(picture).length, palette(picture), 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(width, height(), BufferedImage.TYPE_BYTE_INDEXED, palette);
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, (byte) BACKGROUND);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                for (int row = 0; row < dotSize(); row++) {
                    int first = (top(y) + row) * width + left(x);
                    Arrays.fill(pixels, first, first + dotSize(), (byte) index(picture, x, y));
                }
            }
        }
        return image;
    }
}
