package org.lcdtrace.internal.protocols.controllers.hd44780;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.BLINK;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.CURSOR;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.DISPLAY;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.EIGHT_BITS;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.ENTRY_SHIFT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.INCREMENT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.SHIFT;
import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** One controller's registers and RAM. */
final class Hd44780Chip {
    static final int LINE_LENGTH = 40;
    static final int SECOND_LINE = 0x40;

    private static final int CGRAM_SIZE = 64;
    private static final int TEXT_BYTES_IN_CGRAM = 2;

    private static final RegisterSet REGISTERS = new RegisterSet(TextRegisters.SET);
    private static final Register TWO_LINES = REGISTERS.add("Function set", "N");
    private static final Register FONT = REGISTERS.add("Function set", "F");

    final Registers registers;
    final Memory ddram;
    final Memory cgram;

    int address = UNKNOWN;
    boolean inCgram;

    private final CharacterSet rom;
    private final Panel panel;
    private final boolean panelHasTwoLines;
    private final Hd44780Content content;
    private boolean assumedEntryMode;

    /** A status read may still show this: the counter moves 1.5 clocks after busy ends (p25). */
    private int previousAddress = UNKNOWN;

    /** Only an address set, a cursor shift or a read loads the data register (p31); a clear or a return home does not. */
    private boolean registerIsStale;

    private boolean afterWrite;
    private boolean afterPoll;
    private boolean awaitsFullFunctionSet;
    private FirstSighting unfinishedInit = new FirstSighting();
    boolean initialised;
    private int textInCgram;
    private final TextHints hints = new TextHints();
    private DarkDisplayWatch visibility = DarkDisplayWatch.START;

    Hd44780Chip(String suffix, CharacterSet rom, Panel panel) {
        this(
                new Registers(REGISTERS),
                new Memory("DDRAM" + suffix, 128),
                new Memory("CGRAM" + suffix, CGRAM_SIZE),
                rom,
                panel);
    }

    private Hd44780Chip(Registers registers, Memory ddram, Memory cgram, CharacterSet rom, Panel panel) {
        this.registers = registers;
        this.ddram = ddram;
        this.cgram = cgram;
        this.rom = rom;
        this.panel = panel;
        panelHasTwoLines = panel.height() > 1 || Hd44780.isSplit(panel);
        content = new Hd44780Content(panel, rom);
    }

    /** All that the glass and later instructions depend on; what only findings need starts afresh. */
    Hd44780Chip copy() {
        Hd44780Chip copy = new Hd44780Chip(registers.copy(), ddram.copy(), cgram.copy(), rom, panel);
        copy.address = address;
        copy.inCgram = inCgram;

        copy.assumedEntryMode = assumedEntryMode;
        copy.previousAddress = previousAddress;
        copy.registerIsStale = registerIsStale;
        return copy;
    }

    boolean hasTwoLines() {
        return registers.isKnown(TWO_LINES) ? registers.isOn(TWO_LINES) : panelHasTwoLines;
    }

    private int lines() {
        return registers.isKnown(TWO_LINES) ? registers.get(TWO_LINES) + 1 : UNKNOWN;
    }

    /** F counts only in 1-line mode. */
    boolean hasTallFont() {
        return registers.isOn(FONT) && !registers.isOn(TWO_LINES);
    }

    Hd44780Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isStatusRead()) {
            status(instruction, diagnostics);
            afterPoll = true;
            return Hd44780Operation.READ_STATUS;
        }
        checkInit(instruction, diagnostics);
        previousAddress = address;
        Hd44780Operation operation;
        if (instruction.read) {
            operation = read(instruction, diagnostics);
        } else if (instruction.data) {
            operation = write(instruction, diagnostics);
        } else {
            operation = Hd44780Operation.ofCommand(instruction.value);
            command(operation, instruction, diagnostics);
        }
        afterPoll = false;
        return operation;
    }

    /** The full function set may come at any time after the switch to 4 bits. */
    private void checkInit(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isCommand() && Hd44780Operation.ofCommand(instruction.value) == Hd44780Operation.FUNCTION_SET) {
            initialised |= instruction.narrow || awaitsFullFunctionSet;
            awaitsFullFunctionSet = instruction.narrow;
            unfinishedInit = new FirstSighting();
        } else if (awaitsFullFunctionSet && instruction.narrow) {
            awaitsFullFunctionSet = false;
            diagnostics.report(
                    ChipFindings.INCOMPLETE_INIT,
                    instruction,
                    () -> "the chip is still in 8-bit mode, with only DB4-DB7 connected or probed");
        } else if (awaitsFullFunctionSet && instruction.isDataWrite()) {
            awaitsFullFunctionSet = false;
            unfinishedInit.see(
                    ChipFindings.INCOMPLETE_INIT,
                    instruction,
                    inCgram ? Hd44780Operation.WRITE_CGRAM : Hd44780Operation.WRITE_DDRAM,
                    () -> "no full function set followed the switch to 4 bits, so N and F are both 1");
        }
    }

    private void command(Hd44780Operation operation, Instruction instruction, Diagnostics diagnostics) {
        int value = instruction.value;
        switch (operation) {
            case CLEAR -> {
                ddram.fill(Cell.known(' ', instruction.number));
                registers.set(INCREMENT, 1);
                home();
            }
            case HOME -> home();
            case ENTRY_MODE -> registers.setFlags(instruction.copyAs(operation), 1, INCREMENT, ENTRY_SHIFT);
            case DISPLAY_CONTROL -> {
                registers.setFlags(instruction.copyAs(operation), 2, DISPLAY, CURSOR, BLINK);
                visibility = registers.isOn(DISPLAY)
                        ? visibility.switchedOn()
                        : visibility.switchedOff(instruction, operation, "switched off");
            }
            case SHIFT -> {
                if (Hex.bit(value, 3)) {
                    shiftDisplay(Hex.bit(value, 2) ? -1 : 1);
                } else {
                    move(Hex.bit(value, 2) ? 1 : -1);
                    registerIsStale &= inCgram;
                }
            }
            case FUNCTION_SET -> registers.setFlags(instruction.copyAs(operation), 4, EIGHT_BITS, TWO_LINES, FONT);
            case SET_CGRAM -> point(true, value % CGRAM_SIZE);
            default -> setDdramAddress(instruction, diagnostics);
        }
        instruction.address = operation.role() == Operation.Role.ADDRESS ? address : Instruction.NONE;
        hints.command(instruction, operation);
    }

    private void setDdramAddress(Instruction instruction, Diagnostics diagnostics) {
        int given = instruction.value & 0x7F;
        point(false, valid(given));
        previousAddress = given;
        if (address != given && lines() != UNKNOWN) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS,
                    instruction,
                    () -> "DDRAM has no address " + Hex.address(given, 2) + " (it has "
                            + (lines() == 2 ? "00-27 and 40-67" : "00-4F in 1-line mode") + ")");
        }
    }

    /** An address past a line's end runs on into the next, as a real capture and MAME show. */
    private int valid(int given) {
        if (!hasTwoLines()) {
            return given % (2 * LINE_LENGTH);
        }
        int column = given % SECOND_LINE;
        return column < LINE_LENGTH ? given : ((given & SECOND_LINE) ^ SECOND_LINE) + column - LINE_LENGTH;
    }

    private void home() {
        point(false, 0);
        registerIsStale = true;
        registers.set(SHIFT, 0);
    }

    private void point(boolean toCgram, int newAddress) {
        inCgram = toCgram;
        address = newAddress;
        registerIsStale = false;
        textInCgram = 0;
        afterWrite = false;
        content.jump();
    }

    private void shiftDisplay(int cellsLeft) {
        content.excuseHiddenText();
        TextRegisters.shift(registers, cellsLeft, 2 * LINE_LENGTH);
    }

    private void move(int step) {
        if (address == UNKNOWN) {
            return;
        }
        if (inCgram) {
            address = Math.floorMod(address + step, CGRAM_SIZE);
        } else if (!hasTwoLines()) {
            address = Math.floorMod(address + step, 2 * LINE_LENGTH);
        } else if (step < 0 && address % SECOND_LINE == 0) {
            address = (address ^ SECOND_LINE) + LINE_LENGTH - 1;
        } else {
            address = valid(valid(address) + step);
        }
    }

    private int step() {
        return registers.get(INCREMENT) == 0 ? -1 : 1;
    }

    private Hd44780Operation write(Instruction instruction, Diagnostics diagnostics) {
        instruction.address = address;
        registerIsStale = true;
        afterWrite = true;
        if (registers.get(DISPLAY) == 0 || (!registers.isKnown(DISPLAY) && initialised)) {
            visibility = visibility.writtenInTheDark(
                    instruction, inCgram ? Hd44780Operation.WRITE_CGRAM : Hd44780Operation.WRITE_DDRAM);
        }
        if (address == UNKNOWN) {
            ddram.forget();
            cgram.forget();
        } else {
            (inCgram ? cgram : ddram).set(address, Cell.of(instruction));
            assumedEntryMode |= !registers.isKnown(INCREMENT) || !registers.isKnown(ENTRY_SHIFT);
            move(step());
        }
        if (inCgram) {
            content.glyphWritten(instruction.address / (CGRAM_SIZE / 8) & 7);
            // Glyph rows have five dots; printable codes are a sign that text was meant.
            boolean printable = instruction.value >= ' ' && instruction.value < 0x7F;
            if (printable && ++textInCgram == TEXT_BYTES_IN_CGRAM) {
                diagnostics.report(
                        ChipFindings.TEXT_IN_CGRAM,
                        instruction,
                        () -> "'" + (char) instruction.value + "' is written while the address points into CGRAM");
            }
            return Hd44780Operation.WRITE_CGRAM;
        }
        hints.written(instruction, Hd44780Operation.WRITE_DDRAM);
        instruction.character = instruction.unknown == 0 ? rom.character(instruction.value) : 0;
        if (instruction.unknown == 0) {
            content.written(instruction, registers.isKnown(SHIFT) ? lines() : UNKNOWN, hasTallFont());
        }
        if (registers.isOn(ENTRY_SHIFT)) {
            shiftDisplay(step());
        }
        return Hd44780Operation.WRITE_DDRAM;
    }

    private Hd44780Operation read(Instruction instruction, Diagnostics diagnostics) {
        Memory memory = inCgram ? cgram : ddram;
        boolean stale = registerIsStale;
        content.excuseHiddenText();
        if (stale) {
            // After a clear or a return home, a driver that polls may well mean to read.
            ReadBack.reportSenselessRead(afterPoll && afterWrite, instruction, diagnostics);
        } else if (address != UNKNOWN) {
            // Only five bits of a glyph row are promised to be kept by every clone.
            long held = memory.get(address);
            long expected = inCgram ? Cell.of(Cell.value(held), Cell.knownBits(held) & 0x1F, Cell.writer(held)) : held;
            if (registers.isKnown(INCREMENT) && ReadBack.differs(expected, instruction, diagnostics)) {
                ReadBack.reportSenselessRead(afterPoll, instruction, diagnostics);
            }
            memory.believe(address, instruction);
            assumedEntryMode |= !registers.isKnown(INCREMENT);
        }
        instruction.address = address;
        registerIsStale = false;
        move(step());
        return stale
                ? Hd44780Operation.STALE_READ
                : inCgram ? Hd44780Operation.READ_CGRAM : Hd44780Operation.READ_DDRAM;
    }

    private void status(Instruction instruction, Diagnostics diagnostics) {
        instruction.takeStatus(0);
        boolean sure =
                address != UNKNOWN && previousAddress != UNKNOWN && registers.isKnown(INCREMENT) && lines() != UNKNOWN;
        if (instruction.ready && instruction.unknown == 0 && sure && instruction.value != previousAddress) {
            if (ReadBack.differs(Cell.known(address, 0), instruction, diagnostics)) {
                address = inCgram ? instruction.value % CGRAM_SIZE : valid(instruction.value);
            }
        }
    }

    void finish(Diagnostics diagnostics) {
        visibility.finish(diagnostics, "the display", "a display control with D=1 (0C)");
        unfinishedInit.report(diagnostics);
        hints.finish(registers, LINE_LENGTH, diagnostics);
        Advice advice = new Advice(diagnostics, registers);
        if (lines() == 1 && panelHasTwoLines) {
            advice.give(
                    Hints.ONE_LINE, TWO_LINES, "the chip is set to 1-line mode, and this glass is wired as two lines");
        } else if (lines() == UNKNOWN && registers.isKnown(DISPLAY)) {
            advice.give(
                    Hints.NO_INIT, hints.firstWrite(), "the display is set up and written to without a function set");
        } else if (lines() != UNKNOWN && !hints.sawClear() && !Cell.isKnown(ddram.get(panel.width() - 1))) {
            advice.give(
                    Hints.NEVER_CLEARED.showingAs(Symptom.GARBLED).advising("Send clear (01) in the init."),
                    hints.firstWrite(),
                    "the init never clears the display, so text from before a restart stays");
        }
        content.finish(lines() != UNKNOWN, diagnostics);
    }

    void addAssumptions(Set<String> assumptions) {
        if (!registers.isKnown(DISPLAY)) {
            assumptions.add(
                    "The display is taken to be on, with no cursor. If yours is blank, capture from power-on to see whether it is switched on.");
        }
        if (lines() == UNKNOWN) {
            assumptions.add("The controller is taken to be set to " + (panelHasTwoLines ? "2 lines" : "1 line")
                    + " of 5x8 dots. If your display lacks a row, capture from power-on.");
        }
        if (assumedEntryMode) {
            assumptions.add(
                    "Text is taken to run left to right without scrolling until the firmware sets a direction. If yours does not, capture from power-on.");
        }
        if (!registers.isKnown(SHIFT)) {
            assumptions.add(
                    "The text is taken not to have been scrolled before the capture. If yours sits further left or right, capture from power-on.");
        }
    }

    List<StateLine> registers() {
        List<StateLine> lines = StateLine.of(registers);
        lines.add(new StateLine(
                "Address counter",
                address == UNKNOWN ? null : (inCgram ? "CGRAM " : "DDRAM ") + Hex.address(address, 2)));
        return lines;
    }
}
