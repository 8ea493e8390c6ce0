package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** What each code shows: a user glyph, or a character of the ROM. */
public final class CharacterSet {
    public static final int USER_GLYPHS = 8;
    private static final int USER_CODES = 0x10;
    private final GlyphRom rom;

    public CharacterSet(GlyphRom rom) {
        this.rom = rom;
    }

    public boolean isUserGlyph(int code) {
        return code < USER_CODES && rom.character(code) == Picture.userCharacter(code);
    }

    /** One row of a character's dots, as a cell. */
    long row(int code, int row, long codeCell) {
        return Cell.known(rom.row(code, row), Cell.writer(codeCell));
    }

    int character(int code) {
        return rom.character(code);
    }

    /** The code of a character, or -1. */
    int code(int character) {
        return rom.code(character);
    }
}
