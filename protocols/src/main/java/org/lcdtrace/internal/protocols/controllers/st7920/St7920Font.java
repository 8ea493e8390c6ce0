package org.lcdtrace.internal.protocols.controllers.st7920;

import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** Stand-ins for the chip's half-width glyphs, made by scripts/make-st7920-font, and the characters that they mean. */
final class St7920Font {
    private static final int ROWS = 16;
    private static final String SYMBOLS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
    private static final byte[] DOTS = SmallFiles.resource(St7920Font.class, "font-narrow.bin");

    private St7920Font() {}

    static int narrowRow(int code, int row) {
        return code == ' ' ? 0 : DOTS[code * ROWS + row] & 0xFF;
    }

    static int narrowCharacter(int code) {
        return code < ' ' ? SYMBOLS.charAt(code) : code < 0x7F ? code : code == 0x7F ? '⌂' : Picture.UNKNOWN_CHARACTER;
    }
}
