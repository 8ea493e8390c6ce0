package org.lcdtrace.internal.protocols.controllers.st7920;

import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** The half-width glyphs (datasheet p14), which are the same in the GB2312 and the Big5 variant (p29). */
final class St7920Font {
    static final int CODES = 0x80;
    private static final GlyphRom ROM = new GlyphRom(
            St7920Font.class,
            "rom-half-width.txt",
            " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼" + GlyphRom.range(' ', '~') + "⌂");

    private St7920Font() {}

    static int narrowRow(int code, int row) {
        return ROM.row(code, row);
    }

    static int narrowCharacter(int code) {
        return code < CODES ? ROM.character(code) : Picture.UNKNOWN_CHARACTER;
    }
}
