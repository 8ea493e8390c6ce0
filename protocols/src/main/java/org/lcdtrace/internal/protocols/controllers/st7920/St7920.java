package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.BLINK;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.CURSOR;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.DISPLAY;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.EIGHT_BITS;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.ENTRY_SHIFT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.INCREMENT;
import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.SHIFT;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.EXTENDED;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.GRAPHICS;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.REVERSED;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.SCROLL;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.SCROLL_ENABLED;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.STANDBY;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Executes the instructions. */
final class St7920 extends Controller {
    private static final int WORDS_IN_A_ROW = St7920State.ROW_BYTES / 2;

    private static final Set<St7920Operation> BASIC_TEXT = EnumSet.range(St7920Operation.CLEAR, St7920Operation.SHIFT);

    private final Panel panel;
    private final boolean serial;
    private final boolean startsExtended;
    private final St7920State state;
    private final Registers registers;
    private final St7920Content content;

    private final St7920Hints hints = new St7920Hints();

    /** The Y of a GDRAM address whose X is still to come. */
    private int pendingY = UNKNOWN;

    /** How many of the next address commands to pass over, since they may be the second half of a pair. */
    private int orphanAddresses;

    private boolean needsDummyRead = true;
    private boolean assumedSet;
    private boolean assumedEntryMode;
    private boolean afterPoll;
    private int paintedLayers = UNKNOWN;
    private DarkDisplayWatch visibility = DarkDisplayWatch.START;

    St7920(Panel panel, WideRom rom, boolean serial, St7920Start start) {
        this(panel, serial, start.extended(), new St7920State(rom));
        orphanAddresses = start.orphanAddresses();
    }

    private St7920(Panel panel, boolean serial, boolean startsExtended, St7920State state) {
        this.panel = panel;
        this.serial = serial;
        this.startsExtended = startsExtended;
        this.state = state;
        registers = state.registers;
        content = new St7920Content(panel, state.rom);
    }

    @Override
    public Controller copy() {
        St7920 copy = new St7920(panel, serial, startsExtended, state.copy());

        copy.pendingY = pendingY;
        copy.orphanAddresses = orphanAddresses;
        copy.needsDummyRead = needsDummyRead;
        copy.assumedSet = assumedSet;
        copy.assumedEntryMode = assumedEntryMode;
        return copy;
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isStatusRead()) {
            instruction.takeStatus(0);
            afterPoll = true;
            return St7920Operation.READ_STATUS;
        }
        registers.set(STANDBY, 0);
        Operation operation;
        if (instruction.data) {
            if (pendingY != UNKNOWN) {
                diagnostics.report(Findings.INVALID_ADDRESS, instruction, () -> "a GDRAM address got its Y but no X");
                loseAddress(1);
            }
            operation = instruction.read ? read(instruction, diagnostics) : write(instruction);
            if (registers.get(DISPLAY) == 0 && !instruction.read) {
                visibility = visibility.writtenInTheDark(instruction, operation);
            }
        } else {
            operation = command(instruction, diagnostics);
        }
        afterPoll = false;
        return operation;
    }

    private Operation command(Instruction instruction, Diagnostics diagnostics) {
        int value = instruction.value;
        St7920Operation operation = St7920Operation.ofCommand(
                value, !registers.isKnown(EXTENDED) ? startsExtended : registers.isOn(EXTENDED));
        int y = pendingY;
        pendingY = UNKNOWN;
        if (operation == null) {
            return undefined(instruction, diagnostics);
        }
        assumedSet |= !registers.isKnown(EXTENDED) && operation != St7920Operation.FUNCTION_SET;
        if (value >= 0x80 && orphanAddresses > 0) {
            orphanAddresses--;
            return operation == St7920Operation.SET_GDRAM_Y ? St7920Operation.SET_GDRAM_X : operation;
        }
        if (BASIC_TEXT.contains(operation)) {
            hints.text.command(instruction, operation);
        }
        switch (operation) {
            case CLEAR -> {
                state.ddram.fill(Cell.known(' ', instruction.number));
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
            case SHIFT -> shift(Hex.bit(value, 3), Hex.bit(value, 2) ? 1 : -1);
            case FUNCTION_SET -> functionSet(instruction, diagnostics);
            case SET_CGRAM -> setCgramAddress(instruction, diagnostics);
            case SET_DDRAM -> point(state.ddram, 2 * inRange(instruction, 0x3F, "DDRAM address", diagnostics));
            case STANDBY -> registers.set(STANDBY, 1, instruction.copyAs(operation));
            case SELECT_SCROLL -> registers.setFlags(instruction.copyAs(operation), 0, SCROLL_ENABLED);
            case REVERSE ->
                registers.set(REVERSED, registers.get(REVERSED) ^ 1 << (value & 3), instruction.copyAs(operation));
            case SET_SCROLL -> scroll(instruction.copyAs(operation));
            case SET_GDRAM_Y -> {
                if (y != UNKNOWN) {
                    point(
                            state.gdram,
                            y * St7920State.ROW_BYTES + 2 * inRange(instruction, 0x0F, "GDRAM X", diagnostics));
                    return St7920Operation.SET_GDRAM_X;
                }
                pendingY = inRange(instruction, 0x3F, "GDRAM Y", diagnostics);
            }
            default -> {}
        }
        return operation;
    }

    private static int inRange(Instruction instruction, int highest, String what, Diagnostics diagnostics) {
        int given = instruction.value & 0x7F;
        if (given > highest) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS, instruction, () -> what + " " + given + " is above " + highest);
        }
        return given & highest;
    }

    private void setCgramAddress(Instruction instruction, Diagnostics diagnostics) {
        point(state.cgram, 2 * (instruction.value & 0x3F));
        if (registers.isOn(SCROLL_ENABLED)) {
            diagnostics.report(Findings.INVALID_ADDRESS, instruction, () -> "a CGRAM address is set while SR is 1");
        }
    }

    /** With only four lines wired, a lone nibble says nothing of RE and G. */
    private void functionSet(Instruction instruction, Diagnostics diagnostics) {
        int value = instruction.value;
        int newLength = value >> 4 & 1;
        int newSet = instruction.narrow ? registers.get(EXTENDED) : value >> 2 & 1;
        int newGraphics = newSet == 1 && !instruction.narrow ? value >> 1 & 1 : registers.get(GRAPHICS);
        List<String> changed = new ArrayList<>();
        if (!serial && registers.isKnown(EIGHT_BITS) && newLength != registers.get(EIGHT_BITS)) {
            changed.add("DL");
        }
        if (registers.isKnown(EXTENDED) && newSet != registers.get(EXTENDED)) {
            changed.add("RE");
        }
        if (registers.isKnown(GRAPHICS) && newGraphics != registers.get(GRAPHICS)) {
            changed.add("G");
        }
        if (changed.size() > 1) {
            diagnostics.report(
                    ChipFindings.MODE_CHANGE,
                    instruction,
                    () -> String.join(" and ", changed) + " change in one function set");
        } else if (registers.get(EXTENDED) == 0 && !registers.isKnown(GRAPHICS) && newGraphics == 1) {
            diagnostics.report(
                    ChipFindings.MODE_CHANGE,
                    instruction,
                    () -> "RE and G are set in one function set (G is 0 after a reset)");
        }
        Instruction setter = instruction.copyAs(St7920Operation.FUNCTION_SET);
        registers.set(EIGHT_BITS, newLength, setter);
        registers.set(EXTENDED, newSet, setter);
        registers.set(GRAPHICS, newGraphics, setter);
    }

    private void scroll(Instruction command) {
        int rows = command.value % St7920State.ROWS;
        if (registers.get(SCROLL_ENABLED) != 0) {
            registers.set(SCROLL, rows, command);
        }
        if (rows != 0) {
            content.scrolled();
        }
    }

    private void home() {
        point(state.ddram, 0);
        registers.set(SHIFT, 0);
    }

    private void point(Memory memory, int address) {
        state.target = memory;
        state.address = address;
        needsDummyRead = true;
        content.jump();
    }

    private void shift(boolean display, int wordsRight) {
        if (display) {
            TextRegisters.shift(registers, -wordsRight, WORDS_IN_A_ROW);
        } else if (state.target != null) {
            moveWord(state.target, wordsRight);
        }
    }

    /** In GDRAM, X wraps and Y stays (p12). */
    private void moveWord(Memory memory, int words) {
        int span = memory == state.gdram ? St7920State.ROW_BYTES : memory.size();
        state.address = (state.address & -span) | (((state.address & ~1) + 2 * words) & (span - 1));
    }

    private void advance(Memory memory) {
        if (state.address % 2 == 0) {
            state.address++;
        } else {
            assumedEntryMode |= !registers.isKnown(INCREMENT) && memory != state.gdram;
            moveWord(memory, registers.get(INCREMENT) == 0 && memory != state.gdram ? -1 : 1);
        }
    }

    private Operation write(Instruction instruction) {
        Memory memory = state.target;
        needsDummyRead = true;
        if (memory == null) {
            // A layer that nothing is known to have touched stays that way.
            memories().stream().filter(Memory::isTouched).forEach(Memory::forget);
            return St7920Operation.WRITE_UNKNOWN;
        }
        int address = state.address;
        instruction.address = address;
        memory.set(address, Cell.of(instruction));
        advance(memory);
        if (memory == state.cgram) {
            content.glyphWritten(address);
            return St7920Operation.WRITE_CGRAM;
        }
        if (memory == state.gdram) {
            hints.dots.written(instruction, instruction.value);
            hints.staleReads.written(instruction, St7920Operation.WRITE_GDRAM);
            content.drawn(instruction, St7920Operation.WRITE_GDRAM, St7920Painter.SCANNED_ROWS);
            return St7920Operation.WRITE_GDRAM;
        }
        content.drawn(instruction, St7920Operation.WRITE_DDRAM, St7920Painter.SCANNED_ROWS / St7920Painter.LINE_HEIGHT);
        content.written(instruction);
        hints.text.written(instruction, St7920Operation.WRITE_DDRAM);
        instruction.character = address % 2 == 0
                ? 0
                : St7920Painter.wordCharacter(state.rom, memory.get(address - 1), memory.get(address));
        if (instruction.character == 0
                && instruction.value > 0
                && instruction.value < St7920Font.CODES
                && instruction.unknown == 0) {
            instruction.character = St7920Font.narrowCharacter(instruction.value);
        }
        if (registers.isOn(ENTRY_SHIFT) && address % 2 == 1) {
            shift(true, registers.get(INCREMENT) == 0 ? 1 : -1);
        }
        return St7920Operation.WRITE_DDRAM;
    }

    private Operation read(Instruction instruction, Diagnostics diagnostics) {
        Memory memory = state.target;
        if (needsDummyRead || memory == null) {
            needsDummyRead = false;
            return St7920Operation.DUMMY_READ;
        }
        instruction.address = state.address;
        if ((registers.isKnown(INCREMENT) || memory == state.gdram)
                && ReadBack.differs(memory.get(state.address), instruction, diagnostics)) {
            ReadBack.reportSenselessRead(afterPoll, instruction, diagnostics);
        }
        memory.believe(state.address, instruction);
        advance(memory);
        if (memory == state.gdram) {
            hints.staleReads.stoppedShortOf(state.address % 2 == 1 ? state.address : UNKNOWN);
            return St7920Operation.READ_GDRAM;
        }
        return memory == state.ddram ? St7920Operation.READ_DDRAM : St7920Operation.READ_CGRAM;
    }

    @Override
    protected void reset() {
        visibility = visibility.wasReset();
        registers.reset();
        orphanAddresses = 0;
        home();
    }

    @Override
    protected void loseAddress(int chips) {
        state.target = null;
        state.address = UNKNOWN;
        pendingY = UNKNOWN;
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        visibility.finish(diagnostics, "the display", "a display control with D=1 (0C)");
        hints.finish(state, panel, diagnostics);
        content.finish(registers.isKnown(SHIFT) && registers.isKnown(DISPLAY), diagnostics);
    }

    @Override
    public Picture picture() {
        return new St7920Painter(state, panel).draw();
    }

    /** The first write to a layer brings it into view. */
    @Override
    protected boolean repaint(Picture picture, Instruction executed) {
        int before = paintedLayers;
        paintedLayers =
                (state.showsText() ? 1 : 0) | (state.showsGraphics() ? 2 : 0) | (registers.isOn(STANDBY) ? 4 : 0);
        if (paintedLayers != before || registers.isOn(CURSOR)) {
            return false;
        }
        if (executed.operation == St7920Operation.WRITE_GDRAM) {
            new St7920Painter(state, panel).redraw(picture, executed.address);
            return true;
        }
        return executed.isStatusRead()
                || executed.operation == St7920Operation.SET_GDRAM_X
                || executed.operation == St7920Operation.SET_GDRAM_Y;
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>();
        if (assumedSet) {
            assumptions.add(
                    "The capture is taken to start in the " + (startsExtended ? "extended (graphics)" : "basic (text)")
                            + " instruction set, judging by its addresses. If text and graphics are mixed up here, capture from power-on.");
        }
        state.addLayerAssumptions(assumptions);
        assumptions.addAll(new St7920Painter(state, panel).assumptions());
        if (assumedEntryMode) {
            assumptions.add(
                    "Text is taken to run left to right without scrolling until the firmware sets a direction. If yours does not, capture from power-on.");
        }
        if (!registers.isKnown(SCROLL) || !registers.isKnown(SHIFT)) {
            assumptions.add(
                    "The picture is taken not to have been scrolled or inverted before the capture. If yours is, capture from power-on.");
        }
        return assumptions;
    }

    @Override
    public List<Memory> memories() {
        return List.of(state.ddram, state.cgram, state.gdram);
    }

    @Override
    protected void light() {
        registers.set(DISPLAY, 1);
    }

    @Override
    public List<StateLine> registers() {
        Memory target = state.target;
        List<StateLine> lines = StateLine.of(registers);
        lines.add(new StateLine(
                "Address counter", target == null ? null : target.name() + " byte " + Hex.address(state.address, 3)));
        return lines;
    }
}
