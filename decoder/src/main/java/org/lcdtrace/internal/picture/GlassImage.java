package org.lcdtrace.internal.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Draws the glass as it looks: dots with gaps, gaps between character cells, and unknown dots in grey. */
public final class GlassImage {
    public static final int LARGEST_SCALE = 32;

    /** Indexed by a dot's state; the last is the glass between the dots. */
    static final int[] COLOURS = {0x9CBB34, 0x16240F, 0x8A8F98, 0xA9C93D};

    private static final int BACKGROUND = 3;
    private static final int MARGIN_DOTS = 2;
    private static final int SMALLEST_SCALE_WITH_GAPS = 3;

    private final Glass glass;
    private final int scale;

    /** The scale is the pixels from one dot to the next. */
    public GlassImage(Glass glass, int scale) {
        this.glass = glass;
        this.scale = scale;
    }

    public static int usualScale(Glass glass) {
        return glass.hasGaps() ? 6 : 4;
    }

    /** Off, on, unknown, and the glass between the dots. */
    public static List<String> cssColours() {
        return Arrays.stream(COLOURS).mapToObj(rgb -> "#" + Hex.of(rgb, 6)).toList();
    }

    int left(int x) {
        return (MARGIN_DOTS + x + (glass.hasGaps() ? x / glass.cellWidth() : 0)) * scale;
    }

    int top(int y) {
        return (MARGIN_DOTS + y + (glass.hasGaps() ? y / glass.cellHeight() : 0)) * scale;
    }

    int width() {
        return left(glass.width() - 1) + (1 + MARGIN_DOTS) * scale;
    }

    int height() {
        return top(glass.height() - 1) + (1 + MARGIN_DOTS) * scale;
    }

    BufferedImage draw() {
        int width = width();
        IndexColorModel palette = new IndexColorModel(8, COLOURS.length, COLOURS, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(width, height(), BufferedImage.TYPE_BYTE_INDEXED, palette);
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, (byte) BACKGROUND);
        int size = scale < SMALLEST_SCALE_WITH_GAPS ? scale : scale - Math.max(1, scale / 8);
        for (int y = 0; y < glass.height(); y++) {
            for (int x = 0; x < glass.width(); x++) {
                for (int row = 0; row < size; row++) {
                    int first = (top(y) + row) * width + left(x);
                    Arrays.fill(pixels, first, first + size, (byte) glass.dot(x, y));
                }
            }
        }
        return image;
    }
}
