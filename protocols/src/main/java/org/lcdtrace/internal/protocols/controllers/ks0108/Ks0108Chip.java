package org.lcdtrace.internal.protocols.controllers.ks0108;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.advice.StaleReadWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.signal.Hex;

/** One chip: eight pages of 64 bytes, each a column of eight dots with bit 0 on top. */
final class Ks0108Chip {
    static final int COLUMNS = 64;
    static final int PAGES = 8;

    private static final int OFF = 0x20;
    private static final int IN_RESET = 0x10;
    private static final int ALWAYS_ZERO = 0x4F;

    private static final RegisterSet REGISTERS = new RegisterSet();

    // The datasheet does not say what a reset does to the address (p11).
    static final Register DISPLAY = REGISTERS.add("Display on/off", "D", 0);
    static final Register START_LINE = REGISTERS.add("Display start line", "Z", 0);
    static final Register PAGE = REGISTERS.add("Page (X)", "");
    private static final Register COLUMN = REGISTERS.add("Column (Y)", "");

    final Memory ram;
    final Registers registers;

    /** Whether the last poll or command switched or scrolled it. */
    boolean changedPicture;

    /** The address of the last write. */
    int written = UNKNOWN;

    DarkDisplayWatch visibility = DarkDisplayWatch.START;

    final StaleReadWatch staleReads = new StaleReadWatch();
    private long latch = Cell.UNKNOWN;

    /** Where the latch was loaded from, as long as memory there still holds the same. */
    private int latchAddress = UNKNOWN;

    private boolean latchIsFresh;

    Ks0108Chip(Memory ram) {
        this(ram, new Registers(REGISTERS));
    }

    private Ks0108Chip(Memory ram, Registers registers) {
        this.ram = ram;
        this.registers = registers;
    }

    Ks0108Chip copy() {
        Ks0108Chip copy = new Ks0108Chip(ram.copy(), registers.copy());
        copy.latch = latch;
        copy.latchAddress = latchAddress;
        copy.latchIsFresh = latchIsFresh;
        return copy;
    }

    void reset() {
        visibility = visibility.wasReset();
        registers.reset();
        latch = Cell.UNKNOWN;
        latchAddress = UNKNOWN;
    }

    void loseAddress() {
        registers.set(PAGE, UNKNOWN);
        registers.set(COLUMN, UNKNOWN);
    }

    void command(Ks0108Operation operation, Instruction instruction) {
        int value = instruction.value;
        int displayBefore = registers.get(DISPLAY);
        int startBefore = registers.get(START_LINE);
        switch (operation) {
            case DISPLAY -> {
                show(value & 1, instruction.copyAs(operation));
                visibility = registers.get(DISPLAY) == 0
                        ? visibility.switchedOff(instruction, operation, "switched off")
                        : visibility;
            }
            case SET_Y -> registers.set(COLUMN, value % COLUMNS);
            case SET_PAGE -> registers.set(PAGE, value % PAGES, instruction.copyAs(operation));
            default -> registers.set(START_LINE, value % COLUMNS, instruction.copyAs(operation));
        }
        changedPicture = registers.get(DISPLAY) != displayBefore || registers.get(START_LINE) != startBefore;
        latchIsFresh &= operation.role() != Operation.Role.ADDRESS;
    }

    private void show(int on, @Nullable Instruction setter) {
        registers.set(DISPLAY, on, setter);
        visibility = on == 1 ? visibility.switchedOn() : visibility;
    }

    private int address() {
        return !registers.isKnown(PAGE) || !registers.isKnown(COLUMN)
                ? UNKNOWN
                : registers.get(PAGE) * COLUMNS + registers.get(COLUMN);
    }

    private void advance() {
        if (registers.isKnown(COLUMN)) {
            registers.move(COLUMN, (registers.get(COLUMN) + 1) % COLUMNS);
        }
    }

    void write(Instruction instruction) {
        int address = address();
        instruction.address = address;
        written = address;
        if (address != UNKNOWN) {
            ram.set(address, Cell.of(instruction));
        } else if (!registers.isKnown(PAGE) && !registers.isKnown(COLUMN)) {
            ram.forget();
        } else {
            for (int other = 0; other < PAGES * COLUMNS; other++) {
                if ((!registers.isKnown(PAGE) || other / COLUMNS == registers.get(PAGE))
                        && (!registers.isKnown(COLUMN) || other % COLUMNS == registers.get(COLUMN))) {
                    ram.set(other, Cell.UNKNOWN);
                }
            }
        }
        latchAddress = address == UNKNOWN || address == latchAddress ? UNKNOWN : latchAddress;
        latchIsFresh = false;
        staleReads.written(instruction, Ks0108Operation.WRITE);
        staleReads.stoppedShortOf(UNKNOWN);
        if (registers.get(DISPLAY) == 0) {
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
        int before = registers.get(DISPLAY);
        if (instruction.ready && instruction.unknown == 0) {
            long expected =
                    Cell.of(registers.get(DISPLAY) == 0 ? OFF : 0, !registers.isKnown(DISPLAY) ? ALWAYS_ZERO : 0xFF, 0);
            ReadBack.differs(expected, instruction, diagnostics);
            if ((instruction.value & ALWAYS_ZERO) == 0) {
                show((instruction.value & OFF) == 0 ? 1 : 0, registers.setter(DISPLAY));
            }
        }
        changedPicture = registers.get(DISPLAY) != before;
    }

    List<StateLine> registers() {
        List<StateLine> lines = StateLine.of(registers);
        lines.add(new StateLine("Output latch", Cell.isKnown(latch) ? Hex.address(Cell.value(latch), 2) : null));
        return lines;
    }
}
