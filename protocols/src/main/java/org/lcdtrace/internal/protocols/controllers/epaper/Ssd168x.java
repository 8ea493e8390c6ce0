package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Executes the commands of the SSD1680 and the SSD1681. */
final class Ssd168x extends Paper<SsdOperation> {
    private static final int USUAL_ENTRY = 3;
    private static final int DISPLAY_STEP = 4;
    private static final int MODE_2 = 8;

    private final int ramBytes;
    private final int ramRows;
    private int entry = UNKNOWN;
    private int steps = UNKNOWN;
    private int ramOptions;
    private int gates;
    private boolean reversed;
    private int xStart;
    private int xEnd;
    private int yStart;
    private int yEnd;
    private int x = UNKNOWN;
    private int y = UNKNOWN;

    /** These describe the glass, and so outlast a reset. */
    private int lowestByte = STRIDE;

    private boolean narrowed;
    private boolean blackAndWhite;

    /** The black/white plane at the last refresh. It is never written. */
    private @Nullable Memory before;

    Ssd168x(Setup setup, int columns, int rows) {
        super(setup, "black/white RAM", "red RAM");
        ramBytes = columns / Byte.SIZE;
        ramRows = rows;
        gates = panel.height();
        xEnd = (panel.width() - 1) / Byte.SIZE;
        yEnd = panel.height() - 1;
    }

    private Ssd168x(Ssd168x other) {
        super(other);
        ramBytes = other.ramBytes;
        ramRows = other.ramRows;
        entry = other.entry;
        steps = other.steps;
        ramOptions = other.ramOptions;
        gates = other.gates;
        reversed = other.reversed;
        xStart = other.xStart;
        xEnd = other.xEnd;
        yStart = other.yStart;
        yEnd = other.yEnd;
        x = other.x;
        y = other.y;
        lowestByte = other.lowestByte;
        narrowed = other.narrowed;
        blackAndWhite = other.blackAndWhite;
        before = other.before;
    }

    @Override
    public Controller copy() {
        return new Ssd168x(this);
    }

    @Override
    @Nullable
    SsdOperation decode(int opcode) {
        return SsdOperation.BY_OPCODE.get(opcode);
    }

    @Override
    boolean isIdle(SsdOperation operation) {
        return operation.suitsBusy() || operation == SsdOperation.SLEEP;
    }

    @Override
    void resetRegisters() {
        entry = USUAL_ENTRY;
        steps = 0xFF;
        ramOptions = 0;
        gates = ramRows;
        reversed = false;
        xStart = 0;
        xEnd = ramBytes - 1;
        yStart = 0;
        yEnd = ramRows - 1;
        x = 0;
        y = 0;
    }

    @Override
    void apply(SsdOperation operation, int given, long bytes, Instruction instruction) {
        if (given == 0) {
            switch (operation) {
                case SOFT_RESET -> resetRegisters();
                case ACTIVATE -> activate(instruction);
                // Glass with red runs on the waveform that the chip holds.
                case WAVEFORM -> blackAndWhite = true;
                default -> {}
            }
            return;
        }
        int low = TableOperation.at(bytes, 0);
        switch (operation) {
            case GATES -> {
                gates = word(gates - 1, given, bytes, 0) + 1;
                reversed = given < 3 ? reversed : Hex.bit(TableOperation.at(bytes, 2), 0);
            }
            case ENTRY -> entry = low & 7;
            case STEPS -> {
                steps = low;
                blackAndWhite |= (low & MODE_2) != 0;
            }
            case RAM_OPTIONS -> {
                ramOptions = low;
                narrowed |= Hex.bit(TableOperation.at(bytes, 1), 7);
            }
            case X_WINDOW -> {
                xStart = low & 0x3F;
                xEnd = given < 2 ? xEnd : TableOperation.at(bytes, 1) & 0x3F;
            }
            case Y_WINDOW -> {
                yStart = word(yStart, given, bytes, 0);
                yEnd = word(yEnd, given, bytes, 2);
            }
            case X -> x = low & 0x3F;
            case Y -> y = word(Math.max(y, 0), given, bytes, 0);
            case FILL_BLACK -> fill(first, low, instruction);
            case FILL_RED -> fill(second, low, instruction);
            case SLEEP -> {
                if ((low & 3) != 0) {
                    sleep((low & 3) == 1);
                }
            }
            default -> {}
        }
    }

    private void activate(Instruction instruction) {
        if (steps == UNKNOWN) {
            assume("The capture lacks the 22 before a 20, which is taken to refresh the glass.");
        } else if ((steps & DISPLAY_STEP) == 0) {
            failToRefresh(instruction, SsdOperation.ACTIVATE);
            return;
        }
        refresh(instruction);
        before = first.copy();
    }

    private void fill(Memory plane, int pattern, Instruction instruction) {
        for (int row = 0; row < ramRows; row++) {
            for (int column = 0; column < ramBytes; column++) {
                int square = (pattern >> 7) + (column >> (pattern & 7)) + ((row / Byte.SIZE) >> (pattern >> 4 & 7));
                plane.set(row * STRIDE + column, Cell.known((square & 1) * 0xFF, instruction.number));
            }
        }
    }

    @Override
    @Nullable
    PaperData store(SsdOperation operation, Instruction write) {
        boolean black = operation == SsdOperation.WRITE_BLACK;
        if (!black && operation != SsdOperation.WRITE_RED) {
            return null;
        }
        if (entry == UNKNOWN || x == UNKNOWN || y == UNKNOWN) {
            assume(
                    "What the capture lacks of the entry mode, the window and the counters is taken to be as usual. If the picture is misplaced, capture from the reset.");
            entry = entry != UNKNOWN ? entry : (xStart <= xEnd ? 1 : 0) | (yStart <= yEnd ? 2 : 0);
            x = x == UNKNOWN ? xStart : x;
            y = y == UNKNOWN ? yStart : y;
        }
        long cell = Cell.of(write);
        if (!Hex.bit(entry, 0)) {
            assume("With X counting down, each byte is taken to be drawn from right to left.");
            cell = Cell.of(
                    Integer.reverse(Cell.value(cell)) >>> 24,
                    Integer.reverse(Cell.knownBits(cell)) >>> 24,
                    write.number);
        }
        write.offRam = x >= ramBytes || y >= ramRows;
        if (!write.offRam) {
            lowestByte = Math.min(lowestByte, x);
            put(black ? first : second, y * STRIDE + x, cell, write, black);
        }
        if (Hex.bit(entry, 2) ? stepY() : stepX()) {
            if (Hex.bit(entry, 2)) {
                stepX();
            } else {
                stepY();
            }
        }
        return black ? PaperData.FIRST_PLANE : PaperData.SECOND_PLANE;
    }

    /** Returns whether the counter went back to the window's start. */
    private boolean stepX() {
        boolean wraps = x == xEnd;
        x = wraps ? xStart : (x + (Hex.bit(entry, 0) ? 1 : -1)) & 0x3F;
        return wraps;
    }

    private boolean stepY() {
        boolean wraps = y == yEnd;
        y = wraps ? yStart : (y + (Hex.bit(entry, 1) ? 1 : -1)) & 0x1FF;
        return wraps;
    }

    @Override
    void draw(Glass glass) {
        // A narrow glass starts at source 8, which is byte 1 unless 21 moves it.
        int offset = lowestByte == 1 && !narrowed && glass.width() <= (ramBytes - 1) * Byte.SIZE ? 1 : 0;
        boolean red = !blackAndWhite && holdsRed();
        if (red) {
            assume("RAM 26 is taken to hold red. On a black and white glass those dots follow RAM 24.");
        }
        for (int row = 0; row < glass.height(); row++) {
            int ramRow = reversed ? gates - 1 - row : row;
            for (int column = 0; column < glass.width() && row < gates; column++) {
                int address = ramRow * STRIDE + column / Byte.SIZE + offset;
                paint(
                        glass,
                        column,
                        row,
                        Cell.invert(read(first, address, ramOptions)),
                        red ? read(second, address, ramOptions >> 4) : Cell.BLANK,
                        7 - column % Byte.SIZE);
            }
        }
    }

    private static long read(Memory plane, int address, int option) {
        return Hex.bit(option, 2)
                ? Cell.BLANK
                : Hex.bit(option, 3) ? Cell.invert(plane.get(address)) : plane.get(address);
    }

    /** Drivers of black and white glass keep white, this picture or the last one in the second plane. */
    private boolean holdsRed() {
        boolean white = true;
        boolean same = true;
        boolean last = before != null;
        boolean any = false;
        for (int address = 0; address < ramRows * STRIDE; address++) {
            long cell = second.get(address);
            if (Cell.isKnown(cell)) {
                any |= Cell.value(read(second, address, ramOptions >> 4)) != 0;
                white &= Cell.value(cell) == 0xFF;
                same &= !Cell.contradicts(cell, first.get(address));
                last &= before != null && !Cell.contradicts(cell, before.get(address));
            }
        }
        // A base picture stays in the second plane while later ones go only to the first.
        blackAndWhite = any && !white && same;
        return any && !white && !same && !last;
    }

    @Override
    String refreshFix() {
        return "Send 22 F7 and then 20 after the image, and wait until BUSY is low.";
    }

    @Override
    String futileReason() {
        return "20 runs the steps that 22 chose, and those lack the display step (bit 2)";
    }

    @Override
    List<StateLine> settings() {
        return List.of(
                StateLine.address("entry mode", entry, 2),
                StateLine.address("update steps", steps, 2),
                StateLine.number("X", x),
                StateLine.number("Y", y));
    }

    /** A command that is cut short keeps the old bits of the parameters that it lacks. */
    private static int word(int old, int given, long bytes, int index) {
        return given <= index ? old : PaperOperation.lowFirst(bytes, index) | (given == index + 1 ? old & 0x100 : 0);
    }
}
