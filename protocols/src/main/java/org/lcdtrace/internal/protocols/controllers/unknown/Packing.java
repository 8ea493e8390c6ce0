package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;

/**
 * How a cell of a few bytes holds a block of dots. The cell's first byte is its highest.
 *
 * @param oddity the bits of evidence that it takes to prefer this to the usual packings
 */
record Packing(String name, int bytes, int across, int down, int bits, int oddity, Reader reader) {
    /** Takes a dot's level out of a cell. */
    interface Reader {
        int level(int cell, int x, int y);
    }

    private static final int UNUSUAL_ORDER = 12;
    private static final int RARE = 8;
    static final Packing THREE_DOTS =
            new Packing("rows332", 1, 3, 1, 2, RARE, (cell, x, y) -> (cell >> (6 - 3 * x)) & 3);
    static final List<Packing> ALL = List.of(
            pages(1, false),
            pages(1, true),
            rows(1, true),
            rows(1, false),
            rows(4, true),
            rows(4, false),
            rows(2, true),
            rows(2, false),
            pages(2, false),
            pages(2, true),
            pages(4, false),
            pages(4, true),
            new Packing("rows4-swapped", 2, 4, 1, 4, RARE, (cell, x, y) -> (cell >> (4 * (x ^ 1))) & 15),
            planes(2, false),
            planes(2, true),
            planes(4, false),
            planes(4, true),
            new Packing("blocks4x2", 1, 4, 2, 1, RARE, (cell, x, y) -> (cell >> (7 - 2 * x - y)) & 1),
            new Packing(
                    "blocks4x2-lsb", 1, 4, 2, 1, RARE + UNUSUAL_ORDER, (cell, x, y) -> (cell >> (2 * x + (y ^ 1))) & 1),
            THREE_DOTS,
            new Packing("rgb332", 1, 1, 1, 8, 0, (cell, x, y) -> colour(cell, 3, 3, 2)),
            new Packing("rgb565", 2, 1, 1, 16, 0, (cell, x, y) -> colour(cell, 5, 6, 5)),
            new Packing(
                    "rgb565-swapped",
                    2,
                    1,
                    1,
                    16,
                    UNUSUAL_ORDER,
                    (cell, x, y) -> colour(Character.reverseBytes((char) cell), 5, 6, 5)),
            new Packing("rgb888", 3, 1, 1, 24, 0, (cell, x, y) -> cell));

    static List<String> names() {
        return ALL.stream().map(Packing::name).toList();
    }

    private static Packing rows(int bits, boolean highFirst) {
        int mask = (1 << bits) - 1;
        return new Packing(
                "rows" + bits + (highFirst ? "" : "-lsb"),
                1,
                8 / bits,
                1,
                bits,
                highFirst ? 0 : UNUSUAL_ORDER,
                (cell, x, y) -> (cell >> (highFirst ? 8 - bits - bits * x : bits * x)) & mask);
    }

    private static Packing pages(int bits, boolean highFirst) {
        int mask = (1 << bits) - 1;
        return new Packing(
                "pages" + bits + (highFirst ? "-msb" : ""),
                1,
                1,
                8 / bits,
                bits,
                highFirst ? UNUSUAL_ORDER : 0,
                (cell, x, y) -> (cell >> (highFirst ? 8 - bits - bits * y : bits * y)) & mask);
    }

    private static Packing planes(int count, boolean highFirst) {
        return new Packing(
                "planes" + count + (highFirst ? "-msb" : ""),
                count,
                1,
                8,
                count,
                RARE + (highFirst ? UNUSUAL_ORDER : 0),
                (cell, x, y) -> {
                    int bit = cell >> (highFirst ? 7 - y : y);
                    return (bit & 1) | ((bit >> 7) & 2) | ((bit >> 14) & 4) | ((bit >> 21) & 8);
                });
    }

    private static int colour(int value, int red, int green, int blue) {
        return (widened(value >> (green + blue), red) << 16)
                | (widened(value >> blue, green) << 8)
                | widened(value, blue);
    }

    private static int widened(int value, int bits) {
        int top = (value << (8 - bits)) & 0xFF;
        int twice = top | (top >> bits);
        return twice | (twice >> (2 * bits));
    }
    /** Whether its levels are colours, as 0xRRGGBB, and not greys. */
    boolean isRgb() {
        return bits >= Byte.SIZE;
    }

    boolean isBlock() {
        return across > 1 && down > 1;
    }

    int rgb(int level) {
        return isRgb() ? level : widened(level, bits) * 0x010101;
    }
    /** Three dots a byte leave two bits over. Only if those say nothing of their own is no part of the frame lost. */
    boolean canHold(byte[] frame) {
        if (!equals(THREE_DOTS)) {
            return true;
        }
        boolean clear = true;
        boolean repeated = true;
        for (byte value : frame) {
            clear &= (value & 0x24) == 0;
            repeated &= (value & 0x24) == ((value >> 1) & 0x24);
        }
        return clear || repeated;
    }
}
