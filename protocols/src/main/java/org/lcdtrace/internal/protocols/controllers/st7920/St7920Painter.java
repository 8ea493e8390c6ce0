package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.CURSOR;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.DISPLAY;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.SHIFT;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.REVERSED;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.SCROLL;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.STANDBY;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Draws the text and the graphics, XORed, and folds the right half of the picture below the left on a 64-row glass. */
final class St7920Painter {
    static final int SCANNED_ROWS = 32;
    static final int LINE_HEIGHT = 16;
    private static final int USER_CODES = 0x10;

    private final St7920State state;
    private final Panel panel;
    private boolean drewStandIn;

    St7920Painter(St7920State state, Panel panel) {
        this.state = state;
        this.panel = panel;
    }

    Picture draw() {
        Picture picture = new Picture(panel.width(), panel.height());
        boolean lit = state.registers.get(DISPLAY) != 0 && !state.registers.isOn(STANDBY);
        boolean text = state.showsText();

        int bytesAcross = (panel.width() + 7) / 8;
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < panel.height(); y++) {
            int row = (y % SCANNED_ROWS + Math.max(state.registers.get(SCROLL), 0)) % St7920State.ROWS;
            int firstByte = y / SCANNED_ROWS * bytesAcross;
            for (int i = 0; i < bytesAcross && lit; i++) {
                picture.paintRow(8 * i, y, 8, dots(row, firstByte + i));
            }
            if (y % LINE_HEIGHT == LINE_HEIGHT / 2) {
                lines.add(lit && text ? line(row, firstByte, bytesAcross) : " ".repeat(bytesAcross));
            }
        }
        picture.setText(lines, 8, LINE_HEIGHT, false);
        return picture;
    }

    /** What the picture shows without proof. */
    List<String> assumptions() {
        draw();
        return drewStandIn
                ? List.of(
                        "Full-width characters are drawn in a stand-in font, since the datasheet does not print their dots. To compare them with your glass, compare the text.")
                : List.of();
    }

    private long dots(int row, int column) {
        long dots = state.showsText() ? textDots(row, column) : Cell.BLANK;
        dots = state.showsGraphics() ? Cell.xor(dots, state.gdram.get(row * St7920State.ROW_BYTES + column)) : dots;
        return Hex.bit(state.registers.get(REVERSED), row / LINE_HEIGHT) ? Cell.invert(dots) : dots;
    }

    /** Paints the dots of one byte of the graphics. */
    void redraw(Picture picture, int address) {
        int bytesAcross = (panel.width() + 7) / 8;
        int row = address / St7920State.ROW_BYTES;
        int column = address % St7920State.ROW_BYTES;
        int scanned = Math.floorMod(row - Math.max(state.registers.get(SCROLL), 0), St7920State.ROWS);
        if (state.registers.get(DISPLAY) != 0 && !state.registers.isOn(STANDBY) && scanned < SCANNED_ROWS) {
            picture.paintRow(
                    8 * (column % bytesAcross), scanned + column / bytesAcross * SCANNED_ROWS, 8, dots(row, column));
        }
    }

    private int ddramAddress(int row, int column) {
        return row / LINE_HEIGHT * St7920State.ROW_BYTES
                + (column + 2 * state.registers.get(SHIFT)) % St7920State.ROW_BYTES;
    }

    private long textDots(int row, int column) {
        int address = ddramAddress(row, column);
        long dots = glyphDots(address, row % LINE_HEIGHT);
        if (!state.registers.isOn(CURSOR) || row % LINE_HEIGHT != LINE_HEIGHT - 1) {
            return dots;
        }
        boolean here = state.target == state.ddram && state.address / 2 == address / 2;
        return Cell.or(dots, state.target == null ? Cell.UNKNOWN : Cell.known(here ? 0xFF : 0, 0));
    }

    private long glyphDots(int address, int row) {
        long high = state.ddram.get(address & ~1);
        long low = state.ddram.get(address | 1);
        long own = address % 2 == 0 ? high : low;
        if (!Cell.isKnown(high) || !Cell.isKnown(own) || (isOneGlyph(high) && !Cell.isKnown(low))) {
            return Cell.UNKNOWN;
        }
        if (isUserGlyph(high, low)) {
            int glyph = Cell.value(low) >> 1 & 3;
            return Cell.alsoBy(state.cgram.get((glyph * LINE_HEIGHT + row) * 2 + address % 2), low);
        }
        if (state.rom.isLead(Cell.value(high))) {
            int index = state.rom.index(Cell.value(high), Cell.value(low));
            if (!state.rom.hasStandIn(index)) {
                return Cell.alsoBy(Cell.UNKNOWN, low);
            }
            drewStandIn = true;
            return Cell.alsoBy(Cell.known(state.rom.row(index, row, address % 2), Cell.writer(high)), low);
        }
        // The datasheet gives no glyph for half of a wide code.
        return Cell.value(own) >= St7920Font.CODES
                ? Cell.alsoBy(Cell.UNKNOWN, own)
                : Cell.known(St7920Font.narrowRow(Cell.value(own), row), Cell.writer(own));
    }

    private boolean isOneGlyph(long high) {
        return Cell.value(high) == 0 || state.rom.isLead(Cell.value(high));
    }

    private static boolean isUserGlyph(long high, long low) {
        return Cell.value(high) == 0 && Cell.value(low) < USER_CODES;
    }

    private String line(int row, int firstByte, int bytes) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < bytes; i += 2) {
            int address = ddramAddress(row, firstByte + i);
            long high = state.ddram.get(address);
            long low = state.ddram.get(address + 1);
            int wide = wordCharacter(state.rom, high, low);
            if (wide != 0) {
                line.appendCodePoint(wide);
            } else {
                boolean narrow = Cell.isKnown(high) && !state.rom.isLead(Cell.value(high));
                line.appendCodePoint(narrow ? St7920Font.narrowCharacter(Cell.value(high)) : Picture.UNKNOWN_CHARACTER);
                line.appendCodePoint(
                        narrow && Cell.isKnown(low)
                                ? St7920Font.narrowCharacter(Cell.value(low))
                                : Picture.UNKNOWN_CHARACTER);
            }
        }
        return line.toString();
    }

    /** The one character that a word stands for, or 0 if it is not one. */
    static int wordCharacter(WideRom rom, long high, long low) {
        if (!Cell.isKnown(high) || !Cell.isKnown(low)) {
            return 0;
        }
        if (isUserGlyph(high, low)) {
            return Picture.userCharacter(Cell.value(low) >> 1 & 3);
        }
        return rom.index(Cell.value(high), Cell.value(low)) < 0 ? 0 : rom.character(Cell.value(high), Cell.value(low));
    }
}
