package org.lcdtrace.internal.protocols.panels.paper;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIRST_BLANK;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIRST_INVERTED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOADS_WAVEFORM;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.NARROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PATTERN;
import static org.lcdtrace.internal.protocols.table.RegisterRole.QUICK_REFRESH;
import static org.lcdtrace.internal.protocols.table.RegisterRole.REFRESH_SHOWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SECOND_BLANK;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SECOND_INVERTED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_RISES;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_RISES;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.Pointer;
import org.lcdtrace.internal.protocols.table.RegisterRole;

/** E-paper whose RAM is addressed by counters in a window, as Solomon's is. */
final class CountedPaper extends PaperController {
    private final int ramBytes;
    private final int ramRows;

    /** Made from the registers when data comes, and dropped at the next command. */
    private @Nullable Pointer pointer;

    /** These describe the glass, and so outlast a reset. */
    private int lowestByte = STRIDE;

    private boolean narrowed;
    private final RedGuess guess;

    CountedPaper(Chip chip, Setup setup) {
        super(chip, setup, "black/white RAM", "red RAM");
        ramBytes = chip.ram().width() / Byte.SIZE;
        ramRows = chip.ram().height();
        guess = new RedGuess();
        registers.suppose(LAST_LINE, panel.height() - 1);
        registers.suppose(X_LAST, (panel.width() - 1) / Byte.SIZE);
        registers.suppose(Y_LAST, panel.height() - 1);
    }

    private CountedPaper(CountedPaper other) {
        super(other);
        ramBytes = other.ramBytes;
        ramRows = other.ramRows;
        pointer = other.pointer == null ? null : other.pointer.copy();
        lowestByte = other.lowestByte;
        narrowed = other.narrowed;
        guess = other.guess.copy();
    }

    @Override
    public Controller copy() {
        return new CountedPaper(this);
    }

    @Override
    protected void act(Action action, CommandRow row, Instruction instruction, Diagnostics diagnostics) {
        switch (action) {
            case REFRESH -> activate(row, instruction);

            case FILL_FIRST -> fill(first, instruction);
            case FILL_SECOND -> fill(second, instruction);
            default -> {}
        }
    }

    @Override
    void executed(CommandRow row, Instruction instruction) {
        pointer = null;
        narrowed |= registers.isOn(NARROW);
        if (row.resets()) {
            guess.dropWaveform();
        } else if (instruction.parameter > 0 && row.does(Action.WAVEFORM)) {
            guess.loadWaveform(instruction);
        } else if (instruction.parameter > 0 && row.valueOf(QUICK_REFRESH, parser.sent()) == 1) {
            guess.sawQuickRefresh();
        }
    }

    @Override
    protected void reset() {
        super.reset();
        guess.dropWaveform();
    }

    private void activate(CommandRow row, Instruction instruction) {
        if (registers.isOn(LOADS_WAVEFORM)) {
            guess.dropWaveform();
        }
        if (!registers.isKnown(REFRESH_SHOWS)) {
            assume("The capture lacks the 22 before a 20, which is taken to refresh the glass.");
        } else if (!registers.isOn(REFRESH_SHOWS)) {
            failToRefresh(instruction, row, "no-refresh");
            return;
        }
        refresh(instruction);
    }

    /** The pattern has the first value of a chequer, and the height and the width of its squares. */
    private void fill(Memory plane, Instruction instruction) {
        int pattern = registers.get(PATTERN);
        for (int row = 0; row < ramRows; row++) {
            for (int column = 0; column < ramBytes; column++) {
                int square = (pattern >> 7) + (column >> (pattern & 7)) + ((row / Byte.SIZE) >> (pattern >> 4 & 7));
                plane.set(row * STRIDE + column, Cell.known((square & 1) * 0xFF, instruction.number));
            }
        }
    }

    /** A read of the RAM starts with a dummy byte, and then moves the counters as a write does (SSD1680 p27). */
    @Override
    Operation read(Instruction answer) {
        CommandRow open = parser.command();
        if (open == null || !open.does(Action.READ)) {
            return PaperData.REPLY;
        }
        boolean isFirst = pointer == null;
        Pointer at = pointer();
        if (isFirst) {
            return PaperData.DUMMY;
        }
        answer.address = at.x < ramBytes && at.y < ramRows ? at.y * STRIDE + at.x : Instruction.NONE;
        at.advance();
        at.store(registers);
        return PaperData.RAM_READ;
    }

    private Pointer pointer() {
        if (pointer == null) {
            supposePointer();
            pointer = table.pointer(registers);
        }
        return pointer;
    }

    @Override
    void store(boolean inFirst, Instruction write) {
        Pointer at = pointer();
        long cell = Cell.of(write);
        if (!registers.isOn(X_RISES)) {
            assume("With X counting down, each byte is taken to be drawn from right to left.");
            cell = Cell.of(
                    Integer.reverse(Cell.value(cell)) >>> 24,
                    Integer.reverse(Cell.knownBits(cell)) >>> 24,
                    write.number);
        }
        write.offRam = at.x >= ramBytes || at.y >= ramRows;
        if (!write.offRam) {
            lowestByte = Math.min(lowestByte, at.x);
            put(inFirst ? first : second, at.y * STRIDE + at.x, cell, write, inFirst);
        }
        at.advance();
        at.store(registers);
    }

    private void supposePointer() {
        if (!(registers.isKnown(ADDRESSING) && registers.isKnown(X) && registers.isKnown(Y))) {
            assume(
                    "What the capture lacks of the entry mode, the window and the counters is taken to be as usual. If the picture is misplaced, capture from the reset.");
            registers.set(X, registers.getOr(X, registers.get(X_FIRST)));
            registers.set(Y, registers.getOr(Y, registers.get(Y_FIRST)));
        }
        if (!registers.isKnown(ADDRESSING)) {
            registers.set(ADDRESSING, 0);
            registers.set(X_RISES, registers.get(X_FIRST) <= registers.get(X_LAST) ? 1 : 0);
            registers.set(Y_RISES, registers.get(Y_FIRST) <= registers.get(Y_LAST) ? 1 : 0);
        }
    }

    @Override
    void draw(Picture picture) {
        // A narrow glass starts at source 8, which is byte 1 unless 21 moves it.
        int offset = lowestByte == 1 && !narrowed && picture.width() <= (ramBytes - 1) * Byte.SIZE ? 1 : 0;
        if (registers.isOn(SECOND_INVERTED) && !registers.isOn(FIRST_INVERTED)) {
            guess.sawOnlySecondInverted();
        }
        boolean red = !registers.isOn(SECOND_BLANK)
                && guess.showsRed(first, second, ramRows * STRIDE, registers.isOn(SECOND_INVERTED));
        if (red) {
            assume("RAM 26 is taken to hold red. On a black and white glass those dots follow RAM 24.");
        }
        int lastLine = registers.get(LAST_LINE);
        for (int row = 0; row < picture.height(); row++) {
            int ramRow = registers.isOn(MIRROR_Y) ? lastLine - row : row;
            for (int column = 0; column < picture.width() && row <= lastLine; column++) {
                int address = ramRow * STRIDE + column / Byte.SIZE + offset;
                paint(
                        picture,
                        column,
                        row,
                        Cell.invert(read(first, address, FIRST_BLANK, FIRST_INVERTED)),
                        red ? read(second, address, SECOND_BLANK, SECOND_INVERTED) : Cell.BLANK,
                        7 - column % Byte.SIZE);
            }
        }
    }

    private long read(Memory plane, int address, RegisterRole blank, RegisterRole inverted) {
        return registers.isOn(blank) ? Cell.BLANK : cell(plane, address, inverted);
    }
}
