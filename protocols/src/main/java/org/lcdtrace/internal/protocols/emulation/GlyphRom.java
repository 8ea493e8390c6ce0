package org.lcdtrace.internal.protocols.emulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** A character ROM from a data file: on each line a code, a colon and the rows from the top, all in hex. */
public final class GlyphRom {
    private static final int ROWS = 16;

    private final byte[] rows = new byte[256 * ROWS];
    private final int[] characters;

    /** Takes the nearest Unicode character of each code, from 0 on. */
    public GlyphRom(Class<?> owner, String resource, String characters) {
        this.characters = characters.codePoints().toArray();
        for (String line :
                new String(SmallFiles.resource(owner, resource), UTF_8).lines().toList()) {
            if (!line.startsWith("#")) {
                int code = HexFormat.fromHexDigits(line, 0, 2);
                byte[] glyph = HexFormat.ofDelimiter(" ").parseHex(line, 4, line.length());
                System.arraycopy(glyph, 0, rows, code * ROWS, glyph.length);
            }
        }
    }

    /** The characters from one code point to another, both included. */
    public static String range(int first, int last) {
        StringBuilder range = new StringBuilder();
        for (int c = first; c <= last; c++) {
            range.appendCodePoint(c);
        }
        return range.toString();
    }

    public int row(int code, int row) {
        return rows[code * ROWS + row] & 0xFF;
    }

    public int character(int code) {
        return characters[code];
    }

    /** The code of a character, or -1. */
    public int code(int character) {
        return IntStream.range(0, characters.length)
                .filter(code -> characters[code] == character)
                .findFirst()
                .orElse(-1);
    }
}
