package org.lcdtrace.internal.protocols.controllers.hd44780;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.CURSOR;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.DISPLAY;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.ENTRY_SHIFT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.SHIFT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;

/** A character module: one chip, or two for 40x4, and the map from addresses to the glass (ZX manual ch. 4). */
public final class Hd44780 extends Controller {
    private static final int CELL_WIDTH = 5;
    private static final int CELL_HEIGHT = 8;
    private static final int TALL_CELL_HEIGHT = 11;

    private final Panel panel;
    private final CharacterSet rom;
    private final Hd44780Chip[] chips;
    private boolean doubleHeight;

    public Hd44780(Panel panel, CharacterSet rom) {
        this(panel, rom, new Hd44780Chip[panel.family().chips(panel)]);
        for (int i = 0; i < chips.length; i++) {
            chips[i] = new Hd44780Chip(chips.length == 1 ? "" : Integer.toString(i + 1), rom, panel);
        }
    }

    private Hd44780(Panel panel, CharacterSet rom, Hd44780Chip[] chips) {
        this.panel = panel;
        this.rom = rom;
        this.chips = chips;
    }

    /** A 16x1 module is two lines of eight, side by side. */
    static boolean isSplit(Panel panel) {
        return panel.width() == 16 && panel.height() == 1;
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isCommand() && instruction.value == 0) {
            return undefined(instruction, diagnostics);
        }
        return chips[instruction.chips >> 1].perform(instruction, diagnostics);
    }

    /** It has no reset pin, so this is the reset at power-on, which leaves the display off (HD44780U datasheet p23). */
    @Override
    protected void reset() {
        for (Hd44780Chip chip : chips) {
            chip.registers.set(DISPLAY, 0);
        }
    }

    @Override
    public void loseAddress(int selected) {
        chips[selected >> 1].address = UNKNOWN;
        chips[selected >> 1].inCgram = false;
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        for (Hd44780Chip chip : chips) {
            chip.finish(diagnostics);
        }
    }

    @Override
    public Picture picture() {
        int cellHeight = panel.height() == 1 && chips[0].hasTallFont() ? TALL_CELL_HEIGHT : CELL_HEIGHT;
        Picture picture = new Picture(panel.width() * CELL_WIDTH, panel.height() * cellHeight);
        List<String> text = new ArrayList<>();
        for (int row = 0; row < panel.height(); row++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < panel.width(); column++) {
                line.appendCodePoint(paintCell(picture, row, column, cellHeight));
            }
            text.add(line.toString());
        }
        picture.setText(text, CELL_WIDTH, cellHeight, true);
        return picture;
    }

    /** Without a cursor or a shift, a character changes only the cells that show its address, and an address changes none. */
    @Override
    protected boolean repaint(Picture picture, Instruction executed) {
        Hd44780Chip chip = chips[executed.chips >> 1];
        if (chip.registers.isOn(CURSOR) || chip.registers.isOn(ENTRY_SHIFT) || chip.hasTallFont()) {
            return false;
        }
        if (executed.operation != Hd44780Operation.WRITE_DDRAM || executed.address == UNKNOWN) {
            return executed.isStatusRead() || executed.operation.role() == Operation.Role.ADDRESS;
        }
        List<String> text = new ArrayList<>(picture.text());
        for (int row = 0; row < panel.height(); row++) {
            for (int column = 0; column < panel.width(); column++) {
                if (addressAt(row, column, CELL_HEIGHT) == executed.address) {
                    int[] line = text.get(row).codePoints().toArray();
                    line[column] = paintCell(picture, row, column, CELL_HEIGHT);
                    text.set(row, new String(line, 0, line.length));
                }
            }
        }
        picture.setText(text, CELL_WIDTH, CELL_HEIGHT, true);
        return true;
    }

    private Hd44780Chip chipAt(int row) {
        return chips[chips.length == 1 ? 0 : row / 2];
    }

    private int lineAt(int row, int column, int cellHeight) {
        return doubleHeight ? 0 : ((isSplit(panel) && cellHeight == CELL_HEIGHT) ? column / 8 : row % 2);
    }

    private int addressAt(int row, int column, int cellHeight) {
        Hd44780Chip chip = chipAt(row);
        int position = isSplit(panel) ? column % 8 : column + (chips.length == 1 ? row / 2 * panel.width() : 0);
        return chip.hasTwoLines()
                ? lineAt(row, column, cellHeight) * Hd44780Chip.SECOND_LINE
                        + (position + chip.registers.get(SHIFT)) % Hd44780Chip.LINE_LENGTH
                : (position + chip.registers.get(SHIFT)) % (2 * Hd44780Chip.LINE_LENGTH);
    }

    /** Returns the cell's character. */
    private int paintCell(Picture picture, int row, int column, int cellHeight) {
        Hd44780Chip chip = chipAt(row);
        boolean split = isSplit(panel) && cellHeight == CELL_HEIGHT;
        if (chip.registers.get(DISPLAY) == 0 || (isSplit(panel) && !split && column >= 8)) {
            return ' ';
        }
        // In 1-line mode the second line's commons carry only the last three rows of a 5x10 glyph.
        boolean unscanned = lineAt(row, column, cellHeight) == 1 && !chip.hasTwoLines();
        int address = addressAt(row, column, cellHeight);
        int glyphRows = chip.hasTallFont() ? TALL_CELL_HEIGHT : CELL_HEIGHT;
        int firstRow = unscanned ? CELL_HEIGHT : 0;
        long code = chip.ddram.get(address);
        for (int y = 0; y < cellHeight && firstRow + y < glyphRows; y++) {
            int glyphRow = doubleHeight ? (row % 2 * CELL_HEIGHT + y) / 2 : firstRow + y;
            long dots = glyphRow(chip, code, glyphRow);
            if (glyphRow == glyphRows - 1) {
                dots = Cell.or(dots, cursor(chip, address));
            }
            picture.paintRow(column * CELL_WIDTH, row * cellHeight + y, CELL_WIDTH, dots);
        }
        return (unscanned || (doubleHeight && row % 2 == 1)) ? ' ' : character(chip, code);
    }

    private int character(Hd44780Chip chip, long code) {
        if (!Cell.isKnown(code)) {
            return Picture.UNKNOWN_CHARACTER;
        }
        int value = Cell.value(code);
        return rom.isUserGlyph(value) && chip.hasTallFont()
                ? Picture.userCharacter(value >> 1 & 3)
                : rom.character(value);
    }

    private long glyphRow(Hd44780Chip chip, long code, int row) {
        int value = Cell.value(code);
        if (!Cell.isKnown(code)) {
            return Cell.alsoBy(Cell.UNKNOWN, code);
        }
        if (!rom.isUserGlyph(value)) {
            return rom.row(value, row, code);
        }
        int first = chip.hasTallFont() ? (value >> 1 & 3) * 16 : (value & 7) * 8; // p19-20
        return Cell.alsoBy(chip.cgram.get(first + row), code);
    }

    private static long cursor(Hd44780Chip chip, int address) {
        if (!chip.registers.isOn(CURSOR) || chip.inCgram) {
            return Cell.BLANK;
        }
        return chip.address == UNKNOWN ? Cell.UNKNOWN : Cell.known(chip.address == address ? 0xFF : 0, 0);
    }

    @Override
    public List<String> assumptions() {
        Set<String> assumptions = new LinkedHashSet<>();
        for (Hd44780Chip chip : chips) {
            chip.addAssumptions(assumptions);
        }
        return List.copyOf(assumptions);
    }

    @Override
    public List<StateLine> registers() {
        return StateLine.ofChips(
                Arrays.stream(chips).map(Hd44780Chip::registers).toList());
    }

    @Override
    public List<Memory> memories() {
        return Arrays.stream(chips)
                .flatMap(chip -> Stream.of(chip.ddram, chip.cgram))
                .toList();
    }

    @Override
    public Hd44780 copy() {
        Hd44780 copy = new Hd44780(
                panel, rom, Arrays.stream(chips).map(Hd44780Chip::copy).toArray(Hd44780Chip[]::new));
        copy.doubleHeight = doubleHeight;
        return copy;
    }

    @Override
    public void light() {
        Stream.of(chips).forEach(chip -> chip.registers.set(DISPLAY, 1));
    }

    /** For a relative that can stretch the first line over both. */
    public void setDoubleHeight(boolean stretched) {
        doubleHeight = stretched;
    }

    /** For a relative whose init has no nibbles to know it by: the display is off unless a command switches it on. */
    public void noteInit() {
        chips[0].initialised = true;
    }
}
