package org.lcdtrace.internal.picture;

/** The colours that a terminal can show. */
public enum Palette {
    NONE,
    INDEXED,
    TRUE;

    private static final int FIRST_OF_CUBE = 16;

    /** What follows 38; or 48; in an escape sequence. */
    String code(int rgb) {
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xFF;
        int blue = rgb & 0xFF;
        return this == TRUE
                ? "2;" + red + ";" + green + ";" + blue
                : "5;" + (FIRST_OF_CUBE + 36 * step(red) + 6 * step(green) + step(blue));
    }

    /** The cube's steps are 0, and then 95 to 255 in forties. */
    private static int step(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }
}
