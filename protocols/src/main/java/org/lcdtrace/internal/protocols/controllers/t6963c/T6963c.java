package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.BLINK_ON;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_ON;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_PATTERN;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_X;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.CURSOR_Y;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.EXTERNAL_GLYPHS;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.GRAPHICS_ON;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.GRAPHIC_AREA;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.GRAPHIC_HOME;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.MIX;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.OFFSET;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.POINTER;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.TEXT_AREA;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.TEXT_HOME;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.TEXT_ON;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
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
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.text.PlainText;

/** Executes the commands. */
final class T6963c extends Controller {
    /** The MzL728 has 32 KB of the 64 that the chip can address (manual 2.4). */
    private static final int FITTED_RAM = 0x8000;

    /** The bits of a status byte that say the chip is ready (p9). */
    enum Mode {
        COMMANDS(0b0011),
        AUTO_READ(0b0100),
        AUTO_WRITE(0b1000);

        private final int readyBits;

        Mode(int readyBits) {
            this.readyBits = readyBits;
        }
    }

    final T6963cState state;

    private final Registers registers;
    private final boolean readsAreVisible;
    private final T6963cContent content;
    private final T6963cHints hints;
    private Mode mode;

    /** The two newest data bytes, the newest on top; which of their bits are unknown; and how many are unused. */
    private int parameters;

    private int unknownParameters;
    private int parameterCount;
    private boolean sawCommand;

    /** The byte that the next data read will give, and where in RAM it is from. */
    private long fetched = Cell.UNKNOWN;

    private int fetchedFrom = UNKNOWN;
    private boolean checkedReady = true;
    /** The layers that showed at the last repaint. One that is first written comes into view. */
    private int paintedLayers = UNKNOWN;

    private DarkDisplayWatch visibility = DarkDisplayWatch.START;

    T6963c(T6963cState state, Mode mode, boolean readsAreVisible) {
        this.state = state;
        registers = state.registers;
        content = new T6963cContent(state);
        hints = new T6963cHints(state);
        this.mode = mode;
        this.readsAreVisible = readsAreVisible;
    }

    @Override
    public Controller copy() {
        T6963c copy = new T6963c(state.copy(), mode, readsAreVisible);

        copy.parameters = parameters;
        copy.unknownParameters = unknownParameters;
        copy.parameterCount = parameterCount;
        copy.sawCommand = sawCommand;
        copy.fetched = fetched;
        copy.fetchedFrom = fetchedFrom;
        return copy;
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isStatusRead()) {
            instruction.ready = (instruction.value & mode.readyBits) == mode.readyBits;
            checkedReady = ((instruction.value | instruction.unknown) & mode.readyBits) == mode.readyBits;
            return T6963cOperation.READ_STATUS;
        }
        if (readsAreVisible && !checkedReady) {
            diagnostics.report(
                    ChipFindings.NO_STATUS_CHECK, instruction, () -> "no status read showed ready before this access");
        }
        checkedReady = false;
        if (instruction.read) {
            return read(instruction, diagnostics);
        }
        if (!instruction.data) {
            return command(instruction, diagnostics);
        }
        if (mode == Mode.AUTO_WRITE) {
            store(instruction, Cell.of(instruction), 1);
            return T6963cOperation.WRITE;
        }
        parameters = parameters >> 8 | instruction.value << 8;
        unknownParameters = unknownParameters >> 8 | instruction.unknown << 8;
        parameterCount = Math.min(2, parameterCount + 1);
        return T6963cOperation.PARAMETER;
    }

    private Operation command(Instruction instruction, Diagnostics diagnostics) {
        T6963cOperation operation = T6963cOperation.ofCommand(instruction.value);
        int given = parameterCount;
        boolean first = !sawCommand;
        parameterCount = 0;
        sawCommand = true;
        if (mode != Mode.COMMANDS && operation != T6963cOperation.AUTO_RESET) {
            diagnostics.report(
                    ChipFindings.COMMAND_IN_AUTO_MODE,
                    instruction,
                    () -> "command 0x" + instruction.hex() + " before the auto reset");
            return T6963cOperation.REFUSED;
        }
        if (operation == null) {
            return undefined(instruction, diagnostics);
        }
        int needed = operation.parameters();
        if (given < needed && !first) { // the first command's parameters may precede the capture
            diagnostics.report(
                    ChipFindings.STALE_PARAMETER,
                    instruction,
                    () -> PlainText.count(given, "data byte") + " before it, needs " + needed);
        } else if (given >= needed && needed > 0 && unknownParameters >> (16 - 8 * needed) == 0) {
            instruction.argument = parameters >> (16 - 8 * needed);
        }
        hints.command(instruction, operation);
        if (needed == 2) {
            setRegister(operation, instruction, diagnostics);
        } else {
            act(operation, instruction, diagnostics);
        }
        return operation;
    }

    private void setRegister(T6963cOperation operation, Instruction instruction, Diagnostics diagnostics) {
        int argument = instruction.argument;
        int area = argument == UNKNOWN ? UNKNOWN : argument & 0xFF;
        Instruction setter = operation == T6963cOperation.SET_POINTER ? null : instruction.copyAs(operation);
        switch (operation) {
            case SET_CURSOR -> {
                registers.set(CURSOR_X, argument == UNKNOWN ? UNKNOWN : argument & 0x7F, setter);
                registers.set(CURSOR_Y, argument == UNKNOWN ? UNKNOWN : argument >> 8 & 0x1F, setter);
            }
            case SET_OFFSET -> registers.set(OFFSET, argument, setter);
            case SET_POINTER -> registers.set(POINTER, argument);
            case TEXT_HOME -> registers.set(TEXT_HOME, argument, setter);
            case TEXT_AREA -> registers.set(TEXT_AREA, area, setter);
            case GRAPHIC_HOME -> registers.set(GRAPHIC_HOME, argument, setter);
            default -> registers.set(GRAPHIC_AREA, area, setter);
        }
        if (operation != T6963cOperation.SET_POINTER) {
            content.registersChanged();
        } else if (argument != UNKNOWN) {
            content.pointed(argument);
        }
        boolean setsArea = operation == T6963cOperation.TEXT_AREA || operation == T6963cOperation.GRAPHIC_AREA;
        if (setsArea && area > 0 && area < state.panel.width() / state.cellWidth) {
            diagnostics.report(
                    ChipFindings.ROW_WIDTH,
                    instruction,
                    () -> area + " bytes a row, but the panel shows " + state.columns() + " cells of " + state.cellWidth
                            + " dots");
        } else if (operation == T6963cOperation.SET_POINTER && argument >= FITTED_RAM) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS, instruction, () -> "beyond the 32 KB that the usual module has");
        } else if (operation == T6963cOperation.SET_CURSOR
                && argument != UNKNOWN
                && ((argument & 0xFF) > 0x4F || argument >> 8 > 0x1F)) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS, instruction, () -> "the cursor's X runs to 79 and its Y to 31");
        }
    }

    private void act(T6963cOperation operation, Instruction instruction, Diagnostics diagnostics) {
        int value = instruction.value;
        int pointer = registers.get(POINTER);
        switch (operation) {
            case MODE_SET -> {
                Instruction setter = instruction.copyAs(operation);
                registers.setFlags(setter, 3, EXTERNAL_GLYPHS);
                registers.set(MIX, value & 7, setter);
            }
            case DISPLAY_MODE -> {
                registers.setFlags(instruction.copyAs(operation), 3, GRAPHICS_ON, TEXT_ON, CURSOR_ON, BLINK_ON);
                visibility = (value & 0xC) != 0
                        ? visibility.switchedOn()
                        : visibility.switchedOff(instruction, operation, "switched off");
            }
            case CURSOR_PATTERN -> registers.set(CURSOR_PATTERN, value & 7, instruction.copyAs(operation));
            case AUTO_WRITE -> mode = Mode.AUTO_WRITE;
            case AUTO_READ -> mode = Mode.AUTO_READ;
            case AUTO_RESET -> mode = Mode.COMMANDS;
            case DATA_WRITE -> {
                long cell =
                        Cell.of(instruction.argument, instruction.argument == UNKNOWN ? 0 : 0xFF, instruction.number);
                store(instruction, cell, T6963cOperation.pointerStep(value));
            }
            case DATA_READ -> {
                instruction.address = pointer;
                fetch(T6963cOperation.pointerStep(value));
            }
            case BIT_SET_RESET -> {
                long old = pointer == UNKNOWN ? Cell.UNKNOWN : state.ram.get(pointer);
                int bit = 1 << (value & 7);
                int bits = Hex.bit(value, 3) ? Cell.value(old) | bit : Cell.value(old) & ~bit;
                store(instruction, Cell.of(bits, Cell.knownBits(old) | bit, instruction.number), 0);
            }
            default -> {
                instruction.address = pointer;
                fetchedFrom = UNKNOWN;
                fetched =
                        ScreenReads.execute(state, operation == T6963cOperation.SCREEN_COPY, instruction, diagnostics);
            }
        }
    }

    @Override
    protected boolean store(Instruction write, WriteRun run) {
        int first = registers.get(POINTER);
        int last = first + run.size - 1;
        Layer graphics = state.graphics();
        if (mode != Mode.AUTO_WRITE
                || readsAreVisible
                || first < graphics.home()
                || last >= state.ram.size()
                || !graphics.holds(last, state.panel.height())
                || (isDark() && visibility.mayNote(run))
                || !hints.storedGraphics(run)) {
            return false;
        }
        for (int i = 0; i < run.size; i++) {
            run.addresses[i] = first + i;
            state.ram.set(first + i, Cell.of(run.values[i], ~write.unknown, write.number + 1 + i));
            content.stored(first + i, run.values[i], run.latches[i]);
        }
        write.number += run.size - 1;
        write.stepTo(run, run.size - 1);
        write.character = 0;
        advance(run.size);
        return true;
    }

    private void store(Instruction instruction, long cell, int step) {
        int pointer = registers.get(POINTER);
        instruction.address = pointer;
        if (isDark()) {
            visibility = visibility.writtenInTheDark(instruction, T6963cOperation.WRITE);
        }
        if (pointer == UNKNOWN) {
            state.ram.forget();
            return;
        }
        state.ram.set(pointer, cell);
        content.stored(pointer, Cell.value(cell), instruction.time);
        boolean isGraphic = state.graphics().holds(pointer, state.panel.height());
        hints.stored(instruction, Cell.value(cell), isGraphic);
        if (!isGraphic && Cell.isKnown(cell) && state.text().holds(pointer, state.textRows())) {
            instruction.character = state.character(Cell.value(cell));
            content.character(instruction, Cell.value(cell));
        }
        advance(step);
    }

    private boolean isDark() {
        return registers.get(GRAPHICS_ON) == 0 && registers.get(TEXT_ON) == 0;
    }

    private void advance(int step) {
        if (registers.isKnown(POINTER)) {
            registers.move(POINTER, (registers.get(POINTER) + step) & 0xFFFF);
        }
    }

    private void fetch(int step) {
        fetchedFrom = registers.get(POINTER);
        fetched = fetchedFrom == UNKNOWN ? Cell.UNKNOWN : state.ram.get(fetchedFrom);
        advance(step);
    }

    private Operation read(Instruction instruction, Diagnostics diagnostics) {
        if (mode == Mode.AUTO_READ) {
            fetch(1);
        }
        instruction.address = fetchedFrom;
        ReadBack.differs(fetched, instruction, diagnostics);
        if (fetchedFrom != UNKNOWN) {
            state.ram.believe(fetchedFrom, instruction);
        }
        fetched = Cell.UNKNOWN;
        fetchedFrom = UNKNOWN;
        return T6963cOperation.READ;
    }

    /** A reset switches the display off and keeps the other registers (p4-5). That it ends auto mode is unconfirmed. */
    @Override
    protected void reset() {
        visibility = visibility.wasReset();
        state.setDisplayMode(0);
        mode = Mode.COMMANDS;
        parameterCount = 0;
        sawCommand = true;
    }

    @Override
    protected void loseAddress(int chips) {
        registers.set(POINTER, UNKNOWN);
        parameterCount = 0;
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        visibility.finish(diagnostics, "the display", "a display mode with text or graphics on (94, 98 or 9C)");
        content.finish(diagnostics);
        hints.finish(diagnostics);
    }

    @Override
    public Picture picture() {
        return new T6963cPainter(state).draw();
    }

    /** A byte of the graphics is one row of a cell, unless it holds a glyph or an attribute too. */
    @Override
    protected boolean repaint(Picture picture, Instruction executed) {
        Operation.Role role = executed.operation.role();
        boolean movesNoByte = role == Operation.Role.PARAMETER
                || role == Operation.Role.STATUS
                || executed.operation == T6963cOperation.SET_POINTER
                || executed.operation == T6963cOperation.AUTO_WRITE
                || executed.operation == T6963cOperation.AUTO_READ
                || executed.operation == T6963cOperation.AUTO_RESET;
        if (movesNoByte) {
            return true;
        }
        T6963cPainter painter = new T6963cPainter(state);
        int before = paintedLayers;
        paintedLayers = painter.layers();
        boolean oneByte = executed.operation == T6963cOperation.WRITE
                || executed.operation == T6963cOperation.READ
                || executed.operation == T6963cOperation.DATA_WRITE
                || executed.operation == T6963cOperation.BIT_SET_RESET;
        return oneByte && executed.address >= 0 && paintedLayers == before && painter.redraw(picture, executed.address);
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(new T6963cPainter(state).assumptions());
        if (state.inferred.mode() != Mode.COMMANDS) {
            assumptions.add(
                    0,
                    "The capture is taken to start in " + Labels.of(state.inferred.mode())
                            + " mode, since its first command ends that mode. If the first bytes look wrong, start the capture earlier.");
        }
        return assumptions;
    }

    @Override
    public List<Memory> memories() {
        return List.of(state.ram);
    }

    /** The layers that were written are then taken to be on. */
    @Override
    protected void light() {
        state.setDisplayMode(UNKNOWN);
    }

    @Override
    public List<StateLine> registers() {
        List<StateLine> lines = StateLine.of(registers);
        lines.add(new StateLine("Transfer mode", Labels.of(mode)));
        return lines;
    }
}
