package org.lcdtrace.internal.protocols.controllers.st7920;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** The two variants' wide characters (datasheet p11). The dots are stand-ins, made by scripts/make-st7920-font. */
public enum WideRom {
    GB2312(0xF7, 0),
    /** Its second bytes also run from 40 to 7E. */
    BIG5(0xD7, 0x3F);

    static final ModuleOption<WideRom> OPTION =
            ModuleOption.of("rom", "ROM", "The ST7920's: gb2312 (default) or big5.", values(), "a character ROM");

    private static final int FIRST_BYTE = 0xA1;
    private static final int HIGH_CELLS = 94;
    private static final int FIRST_LOW_CELL = 0x40;
    private static final int GLYPH_BYTES = 32;
    private static final byte[] BLANK = new byte[GLYPH_BYTES];

    /** Each is loaded when a glyph of it is first drawn. */
    private static final Map<WideRom, byte[]> DOTS = new ConcurrentHashMap<>();

    private static final Map<Integer, Integer> CHARACTERS = new ConcurrentHashMap<>();

    private final int lastLead;
    private final int lowCells;

    WideRom(int lastLead, int lowCells) {
        this.lastLead = lastLead;
        this.lowCells = lowCells;
    }

    boolean isLead(int high) {
        return high >= FIRST_BYTE && high <= lastLead;
    }

    /** The position of a code in the ROM, or -1. */
    int index(int high, int low) {
        int cell = low >= FIRST_BYTE ? low - FIRST_BYTE + lowCells : low - FIRST_LOW_CELL;
        boolean valid = isLead(high) && cell >= 0 && cell < lowCells + (low >= FIRST_BYTE ? HIGH_CELLS : 0);
        return valid ? (high - FIRST_BYTE) * (lowCells + HIGH_CELLS) + cell : -1;
    }

    /** Takes a position in the ROM, or -1. The first code is the space; any other that is blank is missing from the font. */
    boolean hasStandIn(int index) {
        int from = index * GLYPH_BYTES;
        return index == 0 || (index > 0 && !Arrays.equals(dots(), from, from + GLYPH_BYTES, BLANK, 0, GLYPH_BYTES));
    }

    int row(int index, int row, int half) {
        return dots()[index * GLYPH_BYTES + 2 * row + half] & 0xFF;
    }

    private byte[] dots() {
        return DOTS.computeIfAbsent(this, rom -> SmallFiles.resource(WideRom.class, "font-" + Labels.of(rom) + ".bin"));
    }

    /** Takes a code that is in the ROM. U+FFFD where the standard assigns nothing. */
    int character(int high, int low) {
        return CHARACTERS.computeIfAbsent(
                ordinal() << 16 | high << 8 | low,
                key -> new String(new byte[] {(byte) high, (byte) low}, Charset.forName(name())).codePointAt(0));
    }

    /** A character's two bytes, in hex. */
    Optional<String> code(int character) {
        byte[] code = Character.toString(character).getBytes(Charset.forName(name()));
        return code.length == 2 && isLead(code[0] & 0xFF)
                ? Optional.of(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(code))
                : Optional.empty();
    }
}
