package org.lcdtrace.internal.protocols.controllers.unknown;
/** Levels in rows: a whole picture, or bands of equal height taken from one. */
final class Dots {
    /** A band ends in this many rows that count, so that each cell's edge is among them. The rows above are only neighbours. */
    static final int JUDGED_ROWS = 8;

    final int width;
    final int height;
    final int bandHeight;
    final int[] levels;

    Dots(int width, int height, int bandHeight, int[] levels) {
        this.width = width;
        this.height = height;
        this.bandHeight = bandHeight;
        this.levels = levels;
    }
    /** Unpacks the picture, or evenly spread bands that hold about so many of its bytes. */
    static Dots of(byte[] frame, Packing packing, Arrangement rows, int mostBytes) {
        int width = rows.rowBytes() / packing.bytes() * packing.across();
        int bandRows = (JUDGED_ROWS + Math.max(2, packing.down())) / packing.down();
        int bands = Math.max(4, mostBytes / (bandRows * rows.rowBytes()));
        if (bands * bandRows >= rows.rows()) {
            bands = 1;
            bandRows = rows.rows();
        }
        int[] levels = new int[width * bands * bandRows * packing.down()];
        int[] table = packing.bytes() == 1 ? table(packing) : new int[0];
        for (int band = 0; band < bands; band++) {
            int first = (rows.rows() - bandRows) * (2 * band + 1) / (2 * bands);
            for (int row = 0; row < bandRows; row++) {
                unpack(
                        frame,
                        packing,
                        table,
                        rows,
                        first + row,
                        levels,
                        (band * bandRows + row) * packing.down() * width);
            }
        }
        return new Dots(width, levels.length / width, bandRows * packing.down(), levels);
    }

    private static int[] table(Packing packing) {
        int count = packing.across() * packing.down();
        int[] table = new int[256 * count];
        for (int at = 0; at < table.length; at++) {
            table[at] = packing.reader().level(at / count, at % packing.across(), at % count / packing.across());
        }
        return table;
    }

    private static void unpack(
            byte[] frame, Packing packing, int[] table, Arrangement rows, int row, int[] levels, int start) {
        int cells = rows.rowBytes() / packing.bytes();
        int across = packing.across();
        int down = packing.down();
        for (int column = 0; column < cells; column++) {
            int cell = 0;
            for (int i = 0; i < packing.bytes(); i++) {
                cell = (cell << 8) | (frame[rows.index(column * packing.bytes() + i, row)] & 0xFF);
            }
            for (int y = 0; cell != 0 && y < down; y++) {
                for (int x = 0; x < across; x++) {
                    levels[start + (y * cells + column) * across + x] = table.length > 0
                            ? table[(cell * down + y) * across + x]
                            : packing.reader().level(cell, x, y);
                }
            }
        }
    }

    Dots flipped(boolean sideways, boolean upsideDown) {
        int[] flipped = new int[levels.length];
        for (int y = 0; y < height; y++) {
            int from = (upsideDown ? height - 1 - y : y) * width;
            for (int x = 0; x < width; x++) {
                flipped[y * width + x] = levels[from + (sideways ? width - 1 - x : x)];
            }
        }
        return new Dots(width, height, bandHeight, flipped);
    }

    Dots transposed() {
        int[] turned = new int[levels.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                turned[x * height + y] = levels[y * width + x];
            }
        }
        return new Dots(height, width, width, turned);
    }

    boolean hasThreeLevels() {
        int first = levels[0];
        int second = first;
        for (int level : levels) {
            if (level != first && level != second) {
                if (second != first) {
                    return true;
                }
                second = level;
            }
        }
        return false;
    }
    /** The level that has a majority, if any has. */
    int background() {
        int leader = 0;
        int lead = 0;
        for (int level : levels) {
            if (lead == 0) {
                leader = level;
            }
            lead += level == leader ? 1 : -1;
        }
        return leader;
    }

    /** Whether the dots come in equal pairs, across or down. */
    boolean isDoubled(int across, int down) {
        for (int y = 0; y < height; y += 1 + down) {
            for (int x = 0; x < width; x += 1 + across) {
                if (levels[y * width + x] != levels[(y + down) * width + x + across]) {
                    return false;
                }
            }
        }
        return true;
    }
}
