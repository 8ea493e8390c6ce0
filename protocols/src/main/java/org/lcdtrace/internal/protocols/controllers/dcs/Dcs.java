package org.lcdtrace.internal.protocols.controllers.dcs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.controllers.dcs.DcsState.Field;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Setup;

/** Executes the commands. */
final class Dcs extends Controller {
    private static final int RAM_CELLS = 1 << 17;

    private final DcsChip chip;
    private final Setup setup;
    private final Placement placement;
    private final int supposedMadctl;
    /** Whether a byte that the chip never sees comes before each parameter. */
    private final boolean padded;

    private final DcsState state;
    private final Memory ram;
    private final DcsWatch watch;
    private final FinalSettings settings;
    private DcsPicture.Needs needs;
    private @Nullable TableOperation command;
    private int opcode;
    private int parameterCount;
    private long parameters;
    private boolean afterPadding;
    private @Nullable PixelRun run;
    /** Whether that run has not been judged yet. */
    private boolean runIsOpen;

    private FormatGuess guess;
    private boolean drawn;
    private boolean woken;
    private boolean reread;

    private DarkDisplayWatch visibility = DarkDisplayWatch.START;

    Dcs(DcsChip chip, Setup setup, Placement placement, int supposedMadctl, boolean padded) {
        this(
                chip,
                setup,
                placement,
                supposedMadctl,
                padded,
                new DcsState(),
                new Memory("RAM", chip.is(DcsChip.Trait.LARGE) ? 2 * RAM_CELLS : RAM_CELLS, true));
    }

    private Dcs(
            DcsChip chip,
            Setup setup,
            Placement placement,
            int supposedMadctl,
            boolean padded,
            DcsState state,
            Memory ram) {
        this.padded = padded;
        this.chip = chip;
        this.setup = setup;
        this.placement = placement;
        this.supposedMadctl = supposedMadctl;
        this.state = state;
        this.ram = ram;
        boolean lacks16Bits = chip.is(DcsChip.Trait.SPI_3_OR_18) && !setup.bus().isParallel() && !padded;
        guess = new FormatGuess(lacks16Bits ? PixelFormat.BITS_18 : PixelFormat.BITS_16);
        watch = new DcsWatch(placement, ram, lacks16Bits);
        settings = new FinalSettings(setup, placement, state);
        needs = setup.option(DcsPicture.Needs.OPTION).orElse(DcsPicture.Needs.UNKNOWN);
    }

    @Override
    public Controller copy() {
        Dcs copy = new Dcs(chip, setup, placement, supposedMadctl, padded, state.copy(), ram.copy());
        copy.afterPadding = afterPadding;
        copy.needs = needs;
        copy.command = command;
        copy.opcode = opcode;
        copy.parameterCount = parameterCount;
        copy.parameters = parameters;
        copy.run = run == null ? null : run.copy();
        copy.runIsOpen = runIsOpen;
        copy.guess = guess.copy();
        copy.drawn = drawn;
        copy.woken = woken;

        return copy;
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        reread = false;
        if (instruction.read) {
            return DataOperation.READ;
        }
        if (instruction.data
                && (command == null || command == DcsOperation.WRITE || command == DcsOperation.WRITE_ON)) {
            return pixels(instruction);
        }
        TableOperation operation = instruction.data ? requireNonNull(command) : chip.decode(instruction.value);
        opcode = instruction.data ? opcode : instruction.value;
        instruction.opcode = opcode;
        afterPadding = padded && instruction.data && !afterPadding;
        if (afterPadding) {
            instruction.parameter = parameterCount + 1;
            instruction.parameters = parameters;
            instruction.awaitsMore = true;
            return operation;
        }
        parameterCount = instruction.data ? parameterCount + 1 : 0;
        parameters = !instruction.data
                ? 0
                : parameterCount > Long.BYTES
                        ? parameters
                        : parameters | (long) instruction.value << (Byte.SIZE * (parameterCount - 1));
        instruction.parameter = parameterCount;
        instruction.parameters = parameters;
        instruction.awaitsMore = parameterCount < operation.row().parameters();
        if (!instruction.data) {
            begin(operation, instruction, diagnostics);
        } else if (operation instanceof DcsOperation common) {
            parameter(common, instruction.value);
        } else {
            VendorEffects.apply(
                    chip,
                    operation.row().first(),
                    parameterCount,
                    instruction.value,
                    setup.bus().isParallel(),
                    state);
        }
        if (drawn && state.isLit()) {
            needs = needs.orElse(DcsPicture.Needs.inForce(state));
        }
        return operation;
    }

    private void begin(TableOperation operation, Instruction instruction, Diagnostics diagnostics) {
        command = operation;
        if (run != null) {
            run.interrupt();
        }
        // A run may go on after a write-continue, and drivers poll between its parts.
        if (operation == DcsOperation.WRITE
                || operation == DcsOperation.COLUMNS
                || operation == DcsOperation.ROWS
                || operation == DcsOperation.FORMAT) {
            endRun(true, diagnostics);
        }
        if (operation instanceof DcsOperation common) {
            apply(common, instruction, diagnostics);
        }
    }

    private void apply(DcsOperation common, Instruction instruction, Diagnostics diagnostics) {
        switch (common) {
            case SOFT_RESET -> state.reset(false, placement);
            case SLEEP_IN -> state.set(Field.AWAKE, 0);
            case SLEEP_OUT -> wake(diagnostics);
            case PARTIAL_ON, NORMAL_ON -> {
                state.set(Field.PARTIAL, ~instruction.value & 1);
                state.set(Field.SCROLLING, 0);
            }
            case INVERSION -> state.set(Field.INVERTED, instruction.value & 1);
            case DISPLAY -> state.set(Field.DISPLAY_ON, instruction.value & 1);
            case IDLE -> state.set(Field.IDLE, instruction.value & 1);
            case WRITE -> startRun(instruction);
            case WRITE_ON -> continueRun(instruction, diagnostics);
            case READ, READ_ON -> {
                endRun(true, diagnostics);
                run = null;
            }
            default -> {}
        }
        settings.executed(common, instruction);
        if (!state.isLit()) {
            visibility = visibility.switchedOff(instruction, common, common.darkening());
        } else if (state.isOn(Field.DISPLAY_ON)) {
            visibility = visibility.switchedOn();
        }
    }

    /** What was drawn before the init says nothing about the glass. */
    private void wake(Diagnostics diagnostics) {
        endRun(true, diagnostics);
        if (!woken) {
            woken = true;
            drawn = false;
            needs = setup.option(DcsPicture.Needs.OPTION).orElse(DcsPicture.Needs.UNKNOWN);
            watch.initBegins();
        }
        state.set(Field.AWAKE, 1);
    }

    /** After a new window, only a memory write sets the pointer (ST7789VW p225). */
    private void continueRun(Instruction instruction, Diagnostics diagnostics) {
        if (run != null && !state.window().equals(Optional.of(run.window))) {
            run = null;
            diagnostics.report(
                    Findings.INVALID_ADDRESS.advising("Start each new window with a memory write (2C)."),
                    instruction,
                    () -> "a write-continue (3C) follows a new window, so its pixels go to undefined addresses");
        }
        runIsOpen = run != null;
    }

    private void parameter(DcsOperation operation, int value) {
        if (parameterCount
                > (operation == DcsOperation.SCROLL_START
                        ? 2
                        : operation == DcsOperation.SCROLL_AREA
                                ? 4
                                : operation.row().parameters())) {
            return;
        }
        switch (operation) {
            case COLUMNS -> state.setByte(Field.FIRST_X, parameterCount, value);
            case ROWS -> state.setByte(Field.FIRST_Y, parameterCount, value);
            case PARTIAL_AREA -> state.setByte(Field.PARTIAL_FIRST, parameterCount, value);
            case SCROLL_AREA -> state.setByte(Field.SCROLL_TOP, parameterCount, value);
            case SCROLL_START -> {
                state.setByte(Field.SCROLL_START, parameterCount, value);
                state.set(Field.SCROLLING, 1);
                if (state.isOn(Field.SCROLL_START)) {
                    watch.scrolled();
                }
            }
            case ACCESS -> state.set(Field.MADCTL, value);
            case FORMAT -> PixelFormat.of(value).filter(chip::has).ifPresent(format -> state.set(Field.COLMOD, value));
            default -> {}
        }
    }

    private int madctl() {
        return state.getOr(Field.MADCTL, state.wasReset() ? 0 : supposedMadctl) ^ state.getOr(Field.MADCTL_XOR, 0);
    }

    private Optional<PixelFormat> format() {
        return state.isKnown(Field.COLMOD) ? PixelFormat.of(state.get(Field.COLMOD)) : guess.inferred();
    }

    private void startRun(Instruction write) {
        run = state.window()
                .map(window -> new PixelRun(
                        placement,
                        window,
                        madctl(),
                        format().orElse(guess.usual),
                        state.isOn(Field.LOW_BYTE_FIRST),
                        state.isOn(Field.DROPS_SURPLUS)))
                .orElse(null);
        runIsOpen = run != null;
        guess.begin(runIsOpen && format().isEmpty());
        watch.begun(write, state.get(Field.AWAKE) == 0);
    }

    private Operation pixels(Instruction instruction) {
        PixelRun pixels = run;
        if (!state.isLit()) {
            visibility = visibility.writtenInTheDark(instruction, DataOperation.PIXELS);
        }
        if (pixels == null) {
            // Only the first byte of such a run has anything to forget.
            if (parameterCount++ == 0) {
                ram.forget();
            }
            return DataOperation.UNPLACED;
        }
        if (!drawn) {
            drawn = true;
            needs = state.isLit() ? needs.orElse(DcsPicture.Needs.inForce(state)) : needs;
        }
        instruction.address = pixels.address();
        instruction.offRam = instruction.address == Instruction.NONE;
        instruction.parameters = pixels.packedWindow;
        long cell = Cell.of(instruction);
        pixels.take(cell, ram);
        goOnWith(guess.took(pixels, cell, ram));
        return DataOperation.PIXELS;
    }

    private void goOnWith(PixelRun reading) {
        if (reading != run) {
            run = reading;
            reread = true;
        }
    }

    private void endRun(boolean isWhole, Diagnostics diagnostics) {
        PixelRun ended = run;

        if (ended == null || !runIsOpen) {
            return;
        }
        runIsOpen = false;
        goOnWith(guess.ended(ended, isWhole, ram));
        watch.ended(requireNonNull(run), state.isKnown(Field.COLMOD), isWhole, diagnostics);
        settings.drew(ended, watch.start());
    }

    @Override
    protected void reset() {
        state.reset(true, placement);
        visibility = visibility.wasReset();
        command = DcsOperation.NOP;
        parameterCount = 0;
        parameters = 0;
        run = null;
    }

    @Override
    protected void loseAddress(int chips) {
        command = null;
        parameterCount = 0;
        run = null;
        state.set(Field.LAST_X, UNKNOWN);
        state.set(Field.LAST_Y, UNKNOWN);
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        // The capture may have stopped inside the last run, unless a command or a rest followed it.
        boolean followed = command != DcsOperation.WRITE && command != DcsOperation.WRITE_ON;
        endRun(followed || watch.hasRested(diagnostics), diagnostics);
        review(diagnostics);
    }

    @Override
    public void review(Diagnostics diagnostics) {
        watch.finish(this::glass, diagnostics);
        settings.report(drawn, this::glass, diagnostics);
        visibility.finish(
                diagnostics,
                "the display",
                state.get(Field.AWAKE) != 0
                        ? "display on (29)"
                        : state.get(Field.DISPLAY_ON) != 0 ? "sleep out (11)" : "sleep out (11) or display on (29)");
    }

    @Override
    public Glass glass() {
        return new DcsPicture(state, placement, ram, needs).draw();
    }

    @Override
    public @Nullable Box window() {
        Window window = state.window().orElse(null);
        return (window == null || window.isBackwards())
                ? null
                : new DcsPicture(state, placement, ram, needs).showing(placement.inRam(window, madctl()));
    }

    @Override
    protected boolean repaint(Glass glass, Instruction executed) {
        if (executed.operation == DataOperation.PIXELS && run != null && !reread) {
            redraw(glass, run.storedBefore);
            redraw(glass, run.stored);
        }
        if (executed.operation == DataOperation.UNPLACED) {
            return parameterCount > 1;
        }
        return !reread
                && (executed.operation == DataOperation.PIXELS
                        || executed.read
                        || executed.operation.role() == Operation.Role.ADDRESS
                        || (executed.operation instanceof VendorCommand && parameterCount > 3));
    }

    private void redraw(Glass glass, int address) {
        if (address != Instruction.NONE) {
            new DcsPicture(state, placement, ram, needs).redraw(glass, address);
        }
    }

    @Override
    public List<String> assumptions() {
        return Stream.concat(
                        DcsAssumptions.of(setup, placement, state, madctl()).stream(), guess.assumption(run).stream())
                .toList();
    }

    @Override
    public List<StateLine> registers() {
        return state.listed();
    }

    @Override
    public List<Memory> memories() {
        return List.of(ram);
    }

    @Override
    protected void light() {
        state.set(Field.AWAKE, 1);
        state.set(Field.DISPLAY_ON, 1);
    }
}
