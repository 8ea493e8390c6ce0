package org.lcdtrace.internal.protocols.controllers.ks0108;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.List;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.advice.StaleReadWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.StateLine;

/** One chip: eight pages of 64 bytes, each a column of eight dots with bit 0 on top. */
final class Ks0108Chip {
    static final int COLUMNS = 64;
    static final int PAGES = 8;

    private static final int OFF = 0x20;
    private static final int IN_RESET = 0x10;
    private static final int ALWAYS_ZERO = 0x4F;

    final Memory ram;
    int display = UNKNOWN;
    int startLine = UNKNOWN;

    /** Whether the last poll or command switched or scrolled it. */
    boolean changedPicture;

    /** The address of the last write. */
    int written = UNKNOWN;

    DarkDisplayWatch visibility = DarkDisplayWatch.START;

    final StaleReadWatch staleReads = new StaleReadWatch();
    private int page = UNKNOWN;
    private int y = UNKNOWN;
    private long latch = Cell.UNKNOWN;

    /** Where the latch was loaded from, as long as memory there still holds the same. */
    private int latchAddress = UNKNOWN;

    private boolean latchIsFresh;

    Ks0108Chip(Memory ram) {
        this.ram = ram;
    }

    Ks0108Chip copy() {
        Ks0108Chip copy = new Ks0108Chip(ram.copy());
        copy.display = display;
        copy.startLine = startLine;
        copy.page = page;
        copy.y = y;
        copy.latch = latch;
        copy.latchAddress = latchAddress;
        copy.latchIsFresh = latchIsFresh;
        return copy;
    }

    /** The datasheet does not say what a reset does to the address (p11). */
    void reset() {
        visibility = visibility.wasReset();
        display = 0;
        startLine = 0;
        loseAddress();
        latch = Cell.UNKNOWN;
        latchAddress = UNKNOWN;
    }

    void loseAddress() {
        page = UNKNOWN;
        y = UNKNOWN;
    }

    void command(Ks0108Operation operation, Instruction instruction) {
        int value = instruction.value;
        int displayBefore = display;
        int startBefore = startLine;
        switch (operation) {
            case DISPLAY -> {
                show(value & 1);
                visibility = display == 0 ? visibility.switchedOff(instruction, operation, "switched off") : visibility;
            }
            case SET_Y -> y = value % COLUMNS;
            case SET_PAGE -> page = value % PAGES;
            default -> startLine = value % COLUMNS;
        }
        changedPicture = display != displayBefore || startLine != startBefore;
        latchIsFresh &= operation.role() != Operation.Role.ADDRESS;
    }

    private void show(int on) {
        display = on;
        visibility = on == 1 ? visibility.switchedOn() : visibility;
    }

    private int address() {
        return page == UNKNOWN || y == UNKNOWN ? UNKNOWN : page * COLUMNS + y;
    }

    private void advance() {
        y = y == UNKNOWN ? UNKNOWN : (y + 1) % COLUMNS;
    }

    void write(Instruction instruction) {
        int address = address();
        instruction.address = address;
        written = address;
        if (address != UNKNOWN) {
            ram.set(address, Cell.of(instruction));
        } else if (page == UNKNOWN && y == UNKNOWN) {
            ram.forget();
        } else {
            for (int other = 0; other < PAGES * COLUMNS; other++) {
                if ((page == UNKNOWN || other / COLUMNS == page) && (y == UNKNOWN || other % COLUMNS == y)) {
                    ram.set(other, Cell.UNKNOWN);
                }
            }
        }
        latchAddress = address == UNKNOWN || address == latchAddress ? UNKNOWN : latchAddress;
        latchIsFresh = false;
        staleReads.written(instruction, Ks0108Operation.WRITE);
        staleReads.stoppedShortOf(UNKNOWN);
        if (display == 0) {
            visibility = visibility.writtenInTheDark(instruction, Ks0108Operation.WRITE);
        }
        advance();
    }

    /** Checks the byte against the latch, and returns whether it differed. */
    boolean takeRead(Instruction instruction, Diagnostics diagnostics) {
        instruction.address = latchAddress;
        boolean differs = ReadBack.differs(latch, instruction, diagnostics);
        if (latchAddress != UNKNOWN) {
            ram.believe(latchAddress, instruction);
        }
        return differs;
    }

    boolean isLatchFresh() {
        return latchIsFresh;
    }

    void reloadLatch() {
        staleReads.stoppedShortOf(latchIsFresh ? UNKNOWN : address());
        latchAddress = address();
        latch = latchAddress == UNKNOWN ? Cell.UNKNOWN : ram.get(latchAddress);
        latchIsFresh = true;
        advance();
    }

    void status(Instruction instruction, Diagnostics diagnostics) {
        instruction.takeStatus(IN_RESET);
        int before = display;
        if (instruction.ready && instruction.unknown == 0) {
            long expected = Cell.of(display == 0 ? OFF : 0, display == UNKNOWN ? ALWAYS_ZERO : 0xFF, 0);
            ReadBack.differs(expected, instruction, diagnostics);
            if ((instruction.value & ALWAYS_ZERO) == 0) {
                show((instruction.value & OFF) == 0 ? 1 : 0);
            }
        }
        changedPicture = display != before;
    }

    List<StateLine> registers() {
        return List.of(
                StateLine.flag("display", display),
                StateLine.number("page (X)", page),
                StateLine.number("column (Y)", y),
                StateLine.number("start line (Z)", startLine),
                StateLine.address("output latch", Cell.isKnown(latch) ? Cell.value(latch) : UNKNOWN, 2));
    }
}
