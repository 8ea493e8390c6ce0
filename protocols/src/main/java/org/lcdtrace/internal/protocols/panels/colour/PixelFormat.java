package org.lcdtrace.internal.protocols.panels.colour;

import java.util.List;
import java.util.Optional;

/** How pixels are packed into bytes (ST7735S p52-54). On the 16-bit bus a strobe carries two of those, the high one first. */
enum PixelFormat {
    BITS_16(16, 16, 0xFFFF, 1),
    BITS_18(18, 24, 0xFCFCFC, 1),
    BITS_12(12, 12, 0xFFF, 1),
    /** Two to a byte, in its bits 5-3 and 2-0 (ILI9486L p47). */
    BITS_3(3, 4, 0x7, 1),

    // The 16-bit bus (ST7789VW p76-81, ILI9341 p70-72).
    WIDE_12(12, 16, 0x0FFF, 2),
    WIDE_16(16, 16, 0xFFFF, 2),
    /** Three strobes for two pixels. */
    WIDE_18(18, 24, 0xFCFCFC, 2),
    /** Red and green, and then blue. */
    WIDE_18_BY_COLOUR(18, 32, 0xFCFC_FC00, 2),
    /** The upper 16 bits, and then the last 2. */
    WIDE_18_UPPER_WORD(18, 32, 0xFFFF_C000, 2),
    /** The first 2 bits, and then the lower 16. */
    WIDE_18_LOWER_WORD(18, 32, 0x0003_FFFF, 2);

    private static final List<PixelFormat> BY_MDT =
            List.of(WIDE_18, WIDE_18_BY_COLOUR, WIDE_18_UPPER_WORD, WIDE_18_LOWER_WORD);

    // The formats that the length of a run tells apart. A run that is cut short would pass for 3 bits.
    private static final List<PixelFormat> TOLD_BY_LENGTH = List.of(BITS_16, BITS_18, BITS_12);
    private static final List<PixelFormat> WIDE_TOLD_BY_LENGTH = List.of(WIDE_16, WIDE_18);

    final int depth;

    /** How many bits of the stream a pixel takes, and which of them the chip looks at. */
    final int streamBits;

    final int usedBits;

    /** How many bytes cross the bus at once. */
    private final int transferBytes;

    PixelFormat(int depth, int streamBits, int usedBits, int transferBytes) {
        this.depth = depth;
        this.streamBits = streamBits;
        this.usedBits = usedBits;
        this.transferBytes = transferBytes;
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

    /** The same depth on the 16-bit bus, where the register MDT says how 18 bits are split. */
    PixelFormat widened(int mdt) {
        return switch (this) {
            case BITS_12 -> WIDE_12;
            case BITS_16 -> WIDE_16;
            case BITS_18 -> BY_MDT.get(mdt);
            default -> this;
        };
    }

    boolean isWide() {
        return transferBytes > 1;
    }

    /** The format of the same bus in which so many bytes are just so many pixels. */
    Optional<PixelFormat> filling(long bytes, long pixels) {
        for (PixelFormat format : isWide() ? WIDE_TOLD_BY_LENGTH : TOLD_BY_LENGTH) {
            if (format.bytes(pixels) == bytes) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The last transfer is whole, even if its pixel ends before it does. */
    long bytes(long pixels) {
        int transferBits = transferBytes * Byte.SIZE;
        return (pixels * streamBits + transferBits - 1) / transferBits * transferBytes;
    }

    String title() {
        return depth + " bits a pixel";
    }

    int rgb(int bits) {
        return switch (this) {
            case BITS_3 -> (bits >> 2 & 1) * 0xFF0000 | (bits >> 1 & 1) * 0xFF00 | (bits & 1) * 0xFF;
            case BITS_12, WIDE_12 -> widen(bits >> 8, 4) << 16 | widen(bits >> 4, 4) << 8 | widen(bits, 4);
            case BITS_16, WIDE_16 -> widen(bits >> 11, 5) << 16 | widen(bits >> 5, 6) << 8 | widen(bits, 5);
            case BITS_18, WIDE_18 -> ofSixBits(bits >> 18, bits >> 10, bits >> 2);
            case WIDE_18_BY_COLOUR -> ofSixBits(bits >> 26, bits >> 18, bits >> 10);
            case WIDE_18_UPPER_WORD -> ofSixBits(bits >> 26, bits >> 20, bits >> 14);
            case WIDE_18_LOWER_WORD -> ofSixBits(bits >> 12, bits >> 6, bits);
        };
    }

    private static int ofSixBits(int red, int green, int blue) {
        return widen(red, 6) << 16 | widen(green, 6) << 8 | widen(blue, 6);
    }

    /** Repeating the high bits makes the brightest value FF. */
    private static int widen(int bits, int width) {
        int value = bits & ((1 << width) - 1);
        return value << (Byte.SIZE - width) | value >> (2 * width - Byte.SIZE);
    }
}
