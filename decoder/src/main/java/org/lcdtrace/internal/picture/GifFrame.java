package org.lcdtrace.internal.picture;

import com.google.common.io.LittleEndianDataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Glass;

/** One image of a GIF: the rectangle that holds the dots which changed, with the others in it transparent. */
final class GifFrame {
    private static final int MONO_DEPTH = 3;
    private static final int LEVELS = 6;
    private static final int STEP = 0xFF / (LEVELS - 1);

    private final Glass glass;
    private final GlassImage layout;
    private final boolean whole;
    private final BitSet changed = new BitSet();
    private final int depth;
    private final int transparent;
    private final List<Integer> palette = new ArrayList<>();
    private final Map<Integer, Integer> indexes = new HashMap<>();
    private int left;
    private int right;

    /** With no frame before it of the same size, all of it is drawn. */
    GifFrame(Glass glass, @Nullable Glass before, int scale) {
        this.glass = glass;
        layout = new GlassImage(glass, scale);
        whole = before == null || before.height() != glass.height() || before.width() != glass.width();
        left = glass.width() - 1;
        if (before == null || whole) {
            changed.set(0, glass.width() * glass.height());
            left = 0;
            right = glass.width() - 1;
        } else {
            for (int dot = glass.nextDifference(before, 0); dot >= 0; dot = glass.nextDifference(before, dot + 1)) {
                mark(dot);
            }
        }
        if (changed.isEmpty()) {
            mark(0);
        }
        depth = glass.isColour() ? Byte.SIZE : MONO_DEPTH;
        transparent = (1 << depth) - 1;
        choosePalette();
    }

    private void mark(int dot) {
        changed.set(dot);
        left = Math.min(left, dot % glass.width());
        right = Math.max(right, dot % glass.width());
    }

    /** The frame's own colours if they fit. Otherwise its commonest, and for the rest the nearest of an even spread. */
    private void choosePalette() {
        if (!glass.isColour()) {
            IntStream.of(GlassImage.palette(glass)).forEach(palette::add);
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
        int rgb = glass.rgb(dot % glass.width(), dot / glass.width());
        return rgb == Glass.UNKNOWN_COLOUR ? GlassImage.OLED[Glass.UNKNOWN] : rgb;
    }

    private int index(int x, int y) {
        if (!glass.isColour()) {
            return glass.dot(x, y);
        }
        int rgb = colour(y * glass.width() + x);
        return indexes.getOrDefault(rgb, (step(rgb >> 16) * LEVELS + step(rgb >> 8)) * LEVELS + step(rgb));
    }

    /** The canvas may be lower than the frame, where a change of font has made the glass taller. */
    void write(LittleEndianDataOutputStream out, int ticks, int canvasHeight) throws IOException {
        int firstRow = changed.nextSetBit(0) / glass.width();
        int lastRow = (changed.length() - 1) / glass.width();
        int x0 = whole ? 0 : layout.left(left);
        int y0 = whole ? 0 : Math.min(layout.top(firstRow), canvasHeight - 1);
        int width = (whole ? layout.width() : layout.left(right) + layout.dotSize()) - x0;
        int bottom = whole ? canvasHeight : Math.min(canvasHeight, layout.top(lastRow) + layout.dotSize());
        out.write(new byte[] {0x21, (byte) 0xF9, 4, 0b101}); // leave in place, with a transparent colour
        out.writeShort(ticks);
        out.write(new byte[] {(byte) transparent, 0, 0x2C});
        for (int value : new int[] {x0, y0, width, bottom - y0}) {
            out.writeShort(value);
        }
        out.write(0x80 | (depth - 1));
        for (int index = 0; index <= transparent; index++) {
            int rgb = index < palette.size() ? palette.get(index) : 0;
            out.write(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
        }
        GifPixels pixels = new GifPixels(out, depth, transparent);
        int between = whole ? GlassImage.BACKGROUND : transparent;
        int size = layout.dotSize();
        int done = 0;
        for (int y = firstRow; y <= lastRow; y++) {
            int[] columns = changed.get(y * glass.width(), (y + 1) * glass.width()).stream()
                    .toArray();
            int[] colours = new int[columns.length];
            for (int i = 0; i < columns.length; i++) {
                colours[i] = index(columns[i], y);
                columns[i] = layout.left(columns[i]) - x0;
            }
            for (int line = layout.top(y); line < Math.min(bottom, layout.top(y) + size); line++) {
                for (int i = 0; i < columns.length; i++) {
                    int at = (line - y0) * width + columns[i];
                    pixels.add(between, at - done);
                    pixels.add(colours[i], size);
                    done = at + size;
                }
            }
        }
        pixels.add(between, (bottom - y0) * width - done);
        pixels.finish();
    }
}
