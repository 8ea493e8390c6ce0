package org.lcdtrace.internal.protocols.panels.colour;

import java.util.Optional;
import java.util.stream.Stream;

/** How pixels are packed into bytes (ST7735S p52-54). */
enum PixelFormat {
    BITS_16(16, 16),
    BITS_18(18, 24),
    BITS_12(12, 12),
    /** Two to a byte, in its bits 5-3 and 2-0 (ILI9486L p47). */
    BITS_3(3, 4);

    /** How many bits of the stream a pixel takes. */
    final int streamBits;

    private final int depth;

    PixelFormat(int depth, int streamBits) {
        this.depth = depth;
        this.streamBits = streamBits;
    }

    /** Takes COLMOD's parameter. */
    static Optional<PixelFormat> of(int colmod) {
        return Optional.ofNullable(
                switch (colmod & 7) {
                    case 1 -> BITS_3;
                    case 3 -> BITS_12;
                    case 5 -> BITS_16;
                    case 6, 7 -> BITS_18;
                    default -> null;
                });
    }

    /** The format in which so many bytes are just so many pixels. A run that is cut short would pass for 3 bits, so those are left out. */
    static Optional<PixelFormat> filling(long bytes, long pixels) {
        return Stream.of(values())
                .filter(format -> format != BITS_3 && format.bytes(pixels) == bytes)
                .findFirst();
    }

    long bytes(long pixels) {
        return (pixels * streamBits + Byte.SIZE - 1) / Byte.SIZE;
    }

    String title() {
        return depth + " bits a pixel";
    }

    int rgb(int bits) {
        return switch (this) {
            case BITS_3 -> (bits >> 2 & 1) * 0xFF0000 | (bits >> 1 & 1) * 0xFF00 | (bits & 1) * 0xFF;
            case BITS_12 -> widen(bits >> 8, 4) << 16 | widen(bits >> 4, 4) << 8 | widen(bits, 4);
            case BITS_16 -> widen(bits >> 11, 5) << 16 | widen(bits >> 5, 6) << 8 | widen(bits, 5);
            case BITS_18 -> widen(bits >> 18, 6) << 16 | widen(bits >> 10, 6) << 8 | widen(bits >> 2, 6);
        };
    }

    /** Repeating the high bits makes the brightest value FF. */
    private static int widen(int bits, int width) {
        int value = bits & ((1 << width) - 1);
        return value << (Byte.SIZE - width) | value >> (2 * width - Byte.SIZE);
    }
}
