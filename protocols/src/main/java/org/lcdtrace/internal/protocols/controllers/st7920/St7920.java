package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Executes the instructions. */
final class St7920 extends Controller {
    private static final int WORDS_IN_A_ROW = St7920State.ROW_BYTES / 2;

    private final Panel panel;
    private final boolean serial;
    private final boolean startsExtended;
    private final St7920State state;
    private final St7920Content content;

    private final St7920Hints hints = new St7920Hints();
    private int extended = UNKNOWN;
    private int eightBits = UNKNOWN;
    private int scrollEnabled = UNKNOWN;
    private int increment = UNKNOWN;
    private int entryShift = UNKNOWN;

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
        content = new St7920Content(panel, state.rom);
    }

    @Override
    public Controller copy() {
        St7920 copy = new St7920(panel, serial, startsExtended, state.copy());
        copy.extended = extended;
        copy.eightBits = eightBits;
        copy.scrollEnabled = scrollEnabled;
        copy.increment = increment;
        copy.entryShift = entryShift;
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
        state.standby = false;
        Operation operation;
        if (instruction.data) {
            if (pendingY != UNKNOWN) {
                diagnostics.report(Findings.INVALID_ADDRESS, instruction, () -> "a GDRAM address got its Y but no X");
                loseAddress(1);
            }
            operation = instruction.read ? read(instruction, diagnostics) : write(instruction);
            if (state.display == 0 && !instruction.read) {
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
        St7920Operation operation =
                St7920Operation.ofCommand(value, extended == UNKNOWN ? startsExtended : extended == 1);
        int y = pendingY;
        pendingY = UNKNOWN;
        if (operation == null) {
            return undefined(instruction, diagnostics);
        }
        assumedSet |= extended == UNKNOWN && operation != St7920Operation.FUNCTION_SET;
        if (value >= 0x80 && orphanAddresses > 0) {
            orphanAddresses--;
            return operation == St7920Operation.SET_GDRAM_Y ? St7920Operation.SET_GDRAM_X : operation;
        }
        hints.command(instruction, operation);
        switch (operation) {
            case CLEAR -> {
                state.ddram.fill(Cell.known(' ', instruction.number));
                increment = 1;
                home();
            }
            case HOME -> home();
            case ENTRY_MODE -> {
                increment = value >> 1 & 1;
                entryShift = value & 1;
            }
            case DISPLAY_CONTROL -> {
                state.display = value >> 2 & 1;
                state.cursor = value >> 1 & 1;
                state.blink = value & 1;
                visibility = state.display == 1
                        ? visibility.switchedOn()
                        : visibility.switchedOff(instruction, operation, "switched off");
            }
            case SHIFT -> shift(Hex.bit(value, 3), Hex.bit(value, 2) ? 1 : -1);
            case FUNCTION_SET -> functionSet(instruction, diagnostics);
            case SET_CGRAM -> setCgramAddress(instruction, diagnostics);
            case SET_DDRAM -> point(state.ddram, 2 * inRange(instruction, 0x3F, "DDRAM address", diagnostics));
            case STANDBY -> state.standby = true;
            case SELECT_SCROLL -> scrollEnabled = value & 1;
            case REVERSE -> state.reversed ^= 1 << (value & 3);
            case SET_SCROLL -> scroll(value % St7920State.ROWS);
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
        if (scrollEnabled == 1) {
            diagnostics.report(Findings.INVALID_ADDRESS, instruction, () -> "a CGRAM address is set while SR is 1");
        }
    }

    /** With only four lines wired, a lone nibble says nothing of RE and G. */
    private void functionSet(Instruction instruction, Diagnostics diagnostics) {
        int value = instruction.value;
        int newLength = value >> 4 & 1;
        int newSet = instruction.narrow ? extended : value >> 2 & 1;
        int newGraphics = newSet == 1 && !instruction.narrow ? value >> 1 & 1 : state.graphics;
        List<String> changed = new ArrayList<>();
        if (!serial && eightBits != UNKNOWN && newLength != eightBits) {
            changed.add("DL");
        }
        if (extended != UNKNOWN && newSet != extended) {
            changed.add("RE");
        }
        if (state.graphics != UNKNOWN && newGraphics != state.graphics) {
            changed.add("G");
        }
        if (changed.size() > 1) {
            diagnostics.report(
                    ChipFindings.MODE_CHANGE,
                    instruction,
                    () -> String.join(" and ", changed) + " change in one function set");
        } else if (extended == 0 && state.graphics == UNKNOWN && newGraphics == 1) {
            diagnostics.report(
                    ChipFindings.MODE_CHANGE,
                    instruction,
                    () -> "RE and G are set in one function set (G is 0 after a reset)");
        }
        eightBits = newLength;
        extended = newSet;
        state.graphics = newGraphics;
    }

    private void scroll(int rows) {
        state.scroll = scrollEnabled == 0 ? state.scroll : rows;
        if (rows != 0) {
            content.scrolled();
        }
    }

    private void home() {
        point(state.ddram, 0);
        state.shift = 0;
        state.shiftKnown = true;
    }

    private void point(Memory memory, int address) {
        state.target = memory;
        state.address = address;
        needsDummyRead = true;
        content.jump();
    }

    private void shift(boolean display, int wordsRight) {
        if (display) {
            state.shift = Math.floorMod(state.shift - wordsRight, WORDS_IN_A_ROW);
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
            assumedEntryMode |= increment == UNKNOWN && memory != state.gdram;
            moveWord(memory, increment == 0 && memory != state.gdram ? -1 : 1);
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
            content.drawn(instruction, St7920Operation.WRITE_GDRAM, St7920Picture.SCANNED_ROWS);
            return St7920Operation.WRITE_GDRAM;
        }
        content.drawn(instruction, St7920Operation.WRITE_DDRAM, St7920Picture.SCANNED_ROWS / St7920Picture.LINE_HEIGHT);
        content.written(instruction);
        hints.text.written(instruction, St7920Operation.WRITE_DDRAM);
        instruction.character = address % 2 == 0
                ? 0
                : St7920Picture.wordCharacter(state.rom, memory.get(address - 1), memory.get(address));
        if (instruction.character == 0
                && instruction.value > 0
                && instruction.value < 0x80
                && instruction.unknown == 0) {
            instruction.character = St7920Font.narrowCharacter(instruction.value);
        }
        if (entryShift == 1 && address % 2 == 1) {
            shift(true, increment == 0 ? 1 : -1);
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
        if ((increment != UNKNOWN || memory == state.gdram)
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

    /** The reset state (p18). */
    @Override
    protected void reset() {
        visibility = visibility.wasReset();
        extended = 0;
        eightBits = 1;
        scrollEnabled = 0;
        increment = 1;
        entryShift = 0;
        orphanAddresses = 0;
        state.display = 0;
        state.cursor = 0;
        state.blink = 0;
        state.graphics = 0;
        state.scroll = 0;
        state.reversed = 0;
        state.standby = false;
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
        content.finish(state.shiftKnown && state.display != UNKNOWN, diagnostics);
    }

    @Override
    public Glass glass() {
        return new St7920Picture(state, panel).draw();
    }

    /** The first write to a layer brings it into view. */
    @Override
    protected boolean repaint(Glass glass, Instruction executed) {
        int before = paintedLayers;
        paintedLayers = (state.showsText() ? 1 : 0) | (state.showsGraphics() ? 2 : 0) | (state.standby ? 4 : 0);
        if (paintedLayers != before || state.cursor == 1) {
            return false;
        }
        if (executed.operation == St7920Operation.WRITE_GDRAM) {
            new St7920Picture(state, panel).redraw(glass, executed.address);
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
        if (assumedEntryMode) {
            assumptions.add(
                    "Text is taken to run left to right without scrolling until the firmware sets a direction. If yours does not, capture from power-on.");
        }
        if (state.scroll == UNKNOWN || !state.shiftKnown) {
            assumptions.add(
                    "The picture is taken not to have been scrolled or inverted before the capture. If yours is, capture from power-on.");
        }
        return assumptions;
    }

    @Override
    public List<StateLine> registers() {
        Memory target = state.target;
        return List.of(
                new StateLine(
                        "address", target == null ? null : target.name() + " byte " + Hex.address(state.address, 3)),
                StateLine.flag("extended set (RE)", extended),
                StateLine.flag("graphics (G)", state.graphics),
                StateLine.flag("display (D)", state.display),
                StateLine.flag("cursor (C)", state.cursor),
                StateLine.flag("blink (B)", state.blink),
                StateLine.flag("increment (I/D)", increment),
                StateLine.flag("entry shift (S)", entryShift),
                StateLine.flag("scroll select (SR)", scrollEnabled),
                StateLine.number("scroll", state.scroll),
                StateLine.number("shifted left by", state.shiftKnown ? state.shift : UNKNOWN),
                StateLine.address("reversed lines", state.reversed, 1),
                StateLine.flag("standby", state.standby ? 1 : 0));
    }

    @Override
    public List<Memory> memories() {
        return List.of(state.ddram, state.cgram, state.gdram);
    }

    @Override
    protected void light() {
        state.display = 1;
    }
}
