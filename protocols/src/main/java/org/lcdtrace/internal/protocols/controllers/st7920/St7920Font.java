package org.lcdtrace.internal.protocols.controllers.st7920;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** Stand-ins for the chip's ROM, made by scripts/make-st7920-font, and the characters that its codes mean. */
final class St7920Font {
    private static final int ROWS = 16;
    private static final int FIRST_WIDE_BYTE = 0xA1;
    private static final int LAST_LEAD_BYTE = 0xF7;
    private static final int CELLS = 94;
    private static final int WIDE_OFFSET = 128 * ROWS;
    private static final String SYMBOLS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private St7920Font() {}

    /** Loaded when a glyph is first drawn. */
    private static final class Dots {
        static final byte[] BYTES = SmallFiles.resource(St7920Font.class, "font.bin");
    }

    /** Filled as characters are met. Threads that race here only repeat the same work. */
    private static final char[] WIDE_CHARACTERS = new char[(LAST_LEAD_BYTE - FIRST_WIDE_BYTE + 1) * CELLS];

    static boolean isWide(int high) {
        return high >= FIRST_WIDE_BYTE && high <= LAST_LEAD_BYTE;
    }

    /** The position of a GB2312 code, or -1. */
    static int wideIndex(int high, int low) {
        return isWide(high) && low >= FIRST_WIDE_BYTE && low < FIRST_WIDE_BYTE + CELLS
                ? (high - FIRST_WIDE_BYTE) * CELLS + low - FIRST_WIDE_BYTE
                : -1;
    }

    static int wideRow(int index, int row, int half) {
        return Dots.BYTES[WIDE_OFFSET + (index * ROWS + row) * 2 + half] & 0xFF;
    }

    static int narrowRow(int code, int row) {
        return code == ' ' ? 0 : Dots.BYTES[code * ROWS + row] & 0xFF;
    }

    /** U+FFFD where GB2312 assigns nothing. */
    static int wideCharacter(int index) {
        if (WIDE_CHARACTERS[index] == 0) {
            byte[] code = {(byte) (FIRST_WIDE_BYTE + index / CELLS), (byte) (FIRST_WIDE_BYTE + index % CELLS)};
            WIDE_CHARACTERS[index] = new String(code, Charset.forName("GB2312")).charAt(0);
        }
        return WIDE_CHARACTERS[index];
    }

    static int narrowCharacter(int code) {
        return code < ' ' ? SYMBOLS.charAt(code) : code < 0x7F ? code : code == 0x7F ? '⌂' : Glass.UNKNOWN_CHARACTER;
    }

    /** A character's two bytes, in hex. */
    static Optional<String> wideCode(int character) {
        byte[] code = Character.toString(character).getBytes(Charset.forName("GB2312"));
        return code.length == 2
                ? Optional.of(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(code))
                : Optional.empty();
    }
}
