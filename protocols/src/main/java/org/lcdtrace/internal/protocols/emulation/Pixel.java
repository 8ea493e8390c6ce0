package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.signal.Hex;

/** A colour that may be unknown, with the number of the instruction that wrote it, packed in a long. Zero is unknown. */
public final class Pixel {
    private static final long KNOWN = 1 << 24;

    private Pixel() {}

    public static long of(int rgb, long writer) {
        return (rgb == Picture.UNKNOWN_COLOUR ? 0 : KNOWN | rgb) | Math.min(writer, Integer.MAX_VALUE) << Integer.SIZE;
    }

    public static int rgb(long pixel) {
        return (pixel & KNOWN) == 0 ? Picture.UNKNOWN_COLOUR : (int) (pixel & (KNOWN - 1));
    }

    public static int writer(long pixel) {
        return (int) (pixel >>> Integer.SIZE);
    }

    /** RRGGBB, or question marks. */
    public static String hex(int rgb) {
        return rgb == Picture.UNKNOWN_COLOUR ? "??????" : Hex.of(rgb, 6);
    }
}
