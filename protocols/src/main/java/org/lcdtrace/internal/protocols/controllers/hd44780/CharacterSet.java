package org.lcdtrace.internal.protocols.controllers.hd44780;

import com.google.common.primitives.Ints;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.emulation.Picture;

/** What each code shows: a user glyph, or a character with the dots that some ROM has for it. */
public final class CharacterSet {
    private static final int CODES = 256;
    private static final int USER_CODES = 0x10;
    private final int[] characters;
    private final @Nullable GlyphRom[] sources = new GlyphRom[CODES];
    private final int[] sourceCodes = new int[CODES];

    CharacterSet(GlyphRom rom) {
        characters = new int[CODES];
        for (int code = 0; code < CODES; code++) {
            characters[code] = rom.character(code);
            sources[code] = rom;
            sourceCodes[code] = code;
        }
    }

    /** Another chip's characters, from code 0 on. Their dots are the HD44780's, and unknown where it has none. */
    public CharacterSet(String characters) {
        this.characters = characters.codePoints().toArray();
        for (GlyphRom rom : List.of(Hd44780Rom.A02.glyphs(), Hd44780Rom.A00.glyphs())) {
            for (int code = 0; code < CODES; code++) {
                int lent = rom.code(this.characters[code]);
                if (lent >= 0) {
                    sources[code] = rom;
                    sourceCodes[code] = lent;
                }
            }
        }
    }

    public boolean isUserGlyph(int code) {
        return code < USER_CODES && characters[code] == Picture.userCharacter(code & 7);
    }

    /** One row of a character's dots, as a cell. */
    long row(int code, int row, long codeCell) {
        GlyphRom source = sources[code];
        return source == null
                ? Cell.alsoBy(Cell.UNKNOWN, codeCell)
                : Cell.known(source.row(sourceCodes[code], row), Cell.writer(codeCell));
    }

    int character(int code) {
        return characters[code];
    }

    /** The code of a character, or -1. */
    int code(int character) {
        return Ints.indexOf(characters, character);
    }
}
