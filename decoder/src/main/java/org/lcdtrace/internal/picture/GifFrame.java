package org.lcdtrace.internal.picture;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** One image of a GIF: the rectangle that holds the dots which changed, with the others in it transparent. */
final class GifFrame {
    private static final int MONO_DEPTH = 3;
    private static final int HEAD_BYTES = 18;
    private static final int LEVELS = 6;
    private static final int STEP = 0xFF / (LEVELS - 1);

    private final Picture picture;
    private final PictureImage layout;
    private final boolean whole;
    private final BitSet changed = new BitSet();
    private final int depth;
    private final int transparent;
    private final List<Integer> palette = new ArrayList<>();
    private final Map<Integer, Integer> indexes = new HashMap<>();
    private int left;
    private int right;

    /** With no frame before it of the same size, all of it is drawn. */
    GifFrame(Picture picture, @Nullable Picture before, int scale) {
        this.picture = picture;
        layout = new PictureImage(picture, scale);
        whole = before == null || before.height() != picture.height() || before.width() != picture.width();
        left = picture.width() - 1;
        if (before == null || whole) {
            changed.set(0, picture.width() * picture.height());
            left = 0;
            right = picture.width() - 1;
        } else {
            for (int dot = picture.nextDifference(before, 0); dot >= 0; dot = picture.nextDifference(before, dot + 1)) {
                mark(dot);
            }
        }
        if (changed.isEmpty()) {
            mark(0);
        }
        depth = picture.isColour() ? Byte.SIZE : MONO_DEPTH;
        transparent = (1 << depth) - 1;
        choosePalette();
    }

    private void mark(int dot) {
        changed.set(dot);
        left = Math.min(left, dot % picture.width());
        right = Math.max(right, dot % picture.width());
    }

    /** The frame's own colours if they fit. Otherwise its commonest, and for the rest the nearest of an even spread. */
    private void choosePalette() {
        if (!picture.isColour()) {
            IntStream.of(PictureImage.palette(picture)).forEach(palette::add);
            return;
        }
        Map<Integer, Long> counts = changed.stream()
                .mapToObj(this::colour)
                .collect(Collectors.groupingBy(rgb -> rgb, Collectors.counting()));
        for (int index = 0; counts.size() > transparent && index < LEVELS * LEVELS * LEVELS; index++) {
            palette.add(STEP * ((index / LEVELS / LEVELS) << 16 | (index / LEVELS % LEVELS) << 8 | (index % LEVELS)));
        }
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit((long) transparent - palette.size())
                .forEachOrdered(count -> {
                    indexes.put(count.getKey(), palette.size());
                    palette.add(count.getKey());
                });
    }

    private static int step(int level) {
        return ((level & 0xFF) + STEP / 2) / STEP;
    }

    private int colour(int dot) {
        int rgb = picture.rgb(dot % picture.width(), dot / picture.width());
        return rgb == Picture.UNKNOWN_COLOUR ? PictureImage.OLED[Picture.UNKNOWN] : rgb;
    }

    private int index(int x, int y) {
        if (!picture.isColour()) {
            return PictureImage.index(picture, x, y);
        }
        int rgb = colour(y * picture.width() + x);
        return indexes.getOrDefault(rgb, (step(rgb >> 16) * LEVELS + step(rgb >> 8)) * LEVELS + step(rgb));
    }

    /** The canvas may be lower than the frame, where a change of font has made the glass taller. */
    void write(OutputStream out, int ticks, int canvasHeight) throws IOException {
        int firstRow = changed.nextSetBit(0) / picture.width();
        int lastRow = (changed.length() - 1) / picture.width();
        int x0 = whole ? 0 : layout.left(left);
        int y0 = whole ? 0 : Math.min(layout.top(firstRow), canvasHeight - 1);
        int width = (whole ? layout.width() : layout.left(right) + layout.dotSize()) - x0;
        int bottom = whole ? canvasHeight : Math.min(canvasHeight, layout.top(lastRow) + layout.dotSize());
        ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES + (3 << depth)).order(ByteOrder.LITTLE_ENDIAN);
        head.put(new byte[] {0x21, (byte) 0xF9, 4, 0b101}); // leave in place, with a transparent colour
        head.putShort((short) ticks).put(new byte[] {(byte) transparent, 0, 0x2C});
        head.putShort((short) x0).putShort((short) y0).putShort((short) width).putShort((short) (bottom - y0));
        head.put((byte) (0x80 | (depth - 1)));
        palette.forEach(rgb -> head.put(Ints.toByteArray(rgb), 1, 3));
        out.write(head.array());
        Rectangle area = new Rectangle(x0, y0, width, bottom);
        IntStream.rangeClosed(firstRow, lastRow).forEach(area::addRow);
        out.write(area.finish());
    }

    /** The pixels of the image, a line at a time. Small methods keep Java's compiler from doing the loops over and over. */
    private final class Rectangle {
        private final GifPixels pixels = new GifPixels(depth, transparent);
        private final int x0;
        private final int y0;
        private final int width;
        private final int bottom;
        private final int between = whole ? PictureImage.BACKGROUND : transparent;
        private final int size = layout.dotSize();

        // The changed dots of one row.
        private final int[] lefts = new int[picture.width()];
        private final int[] colours = new int[picture.width()];
        private int count;

        private int done;

        Rectangle(int x0, int y0, int width, int bottom) {
            this.x0 = x0;
            this.y0 = y0;
            this.width = width;
            this.bottom = bottom;
        }

        void addRow(int y) {
            findDots(y);
            for (int line = layout.top(y); line < Math.min(bottom, layout.top(y) + size); line++) {
                addLine((line - y0) * width);
            }
        }

        private void findDots(int y) {
            int start = y * picture.width();
            count = 0;
            for (int dot = changed.nextSetBit(start);
                    dot >= 0 && dot < start + picture.width();
                    dot = changed.nextSetBit(dot + 1)) {
                lefts[count] = layout.left(dot - start) - x0;
                colours[count++] = index(dot - start, y);
            }
        }

        private void addLine(int start) {
            for (int i = 0; i < count; i++) {
                pixels.add(between, start + lefts[i] - done);
                pixels.add(colours[i], size);
                done = start + lefts[i] + size;
            }
        }

        byte[] finish() {
            pixels.add(between, (bottom - y0) * width - done);
            return pixels.finish();
        }
    }
}
