package org.lcdtrace.internal.protocols.panels.colour;

import static java.util.Objects.requireNonNull;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.PIXEL_FORMAT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.WriteRun;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.TableController;

/** Emulates a colour chip. */
final class ColourController extends TableController {
    private static final int FEWEST_RAM_CELLS = 1 << 17;

    private final Setup setup;
    private final Placement placement;
    private final int supposedMadctl;

    /** Whether a byte that the chip never sees comes before each parameter. */
    private final boolean padded;

    private final ColourSettings state = new ColourSettings(registers);
    private final Memory ram;
    private final PixelWatch watch;
    private final FinalSettings settings;
    private ColourPainter.Needs needs;
    private boolean afterPadding;

    /** Whether data is pixels now. A capture that starts among data starts among pixels. */
    private boolean inPixels = true;

    /** How many bytes of pixels since the last command have had no known place, up to 2. */
    private int unplaced;

    private @Nullable PixelRun run;

    /** Whether that run has not been judged yet. */
    private boolean runIsOpen;

    private final FormatGuess guess;
    private boolean drawn;
    private boolean woken;
    private boolean reread;
    private DarkDisplayWatch visibility = DarkDisplayWatch.START;

    ColourController(Chip chip, Setup setup, Placement placement, int supposedMadctl, boolean padded) {
        super(chip);
        this.setup = setup;
        this.placement = placement;
        this.supposedMadctl = supposedMadctl;
        this.padded = padded;
        ram = new Memory(
                "RAM",
                Math.max(
                        FEWEST_RAM_CELLS,
                        Integer.highestOneBit(2 * (int) chip.ram().area() - 1)),
                true);
        boolean lacks16Bits = chip.has("quirks", "spi-3-or-18") && !setup.bus().isParallel() && !padded;
        guess = new FormatGuess(lacks16Bits ? PixelFormat.BITS_18 : state.packed(PixelFormat.BITS_16, setup.bus()));
        watch = new PixelWatch(placement, ram, lacks16Bits);
        settings = new FinalSettings(chip, setup, placement, state);
        needs = setup.option(ColourPainter.Needs.OPTION).orElse(ColourPainter.Needs.UNKNOWN);
    }

    private ColourController(ColourController other) {
        super(other);
        setup = other.setup;
        placement = other.placement;
        supposedMadctl = other.supposedMadctl;
        padded = other.padded;
        ram = other.ram.copy();
        guess = other.guess.copy();
        watch = new PixelWatch(placement, ram, guess.usual == PixelFormat.BITS_18);
        settings = new FinalSettings(chip, setup, placement, state);
        needs = other.needs;
        afterPadding = other.afterPadding;
        inPixels = other.inPixels;
        unplaced = other.unplaced;
        run = other.run == null ? null : other.run.copy();
        runIsOpen = other.runIsOpen;
        drawn = other.drawn;
        woken = other.woken;
    }

    @Override
    public Controller copy() {
        return new ColourController(this);
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        reread = false;
        if (instruction.read) {
            return DataOperation.READ;
        }
        return instruction.data && inPixels ? pixels(instruction) : commandByte(instruction, diagnostics);
    }

    private Operation commandByte(Instruction instruction, Diagnostics diagnostics) {
        afterPadding = padded && instruction.data && !afterPadding;
        if (afterPadding) {
            parser.describe(instruction);
            instruction.parameter++;
            instruction.awaitsMore = true;
            return Objects.requireNonNullElse(parser.command(), STRAY);
        }
        if (!instruction.data) {
            inPixels = false;
            unplaced = 0;
            if (run != null) {
                run.interrupt();
            }
        }
        Operation operation = command(instruction, diagnostics);
        if (operation instanceof CommandRow row) {
            if (!instruction.data) {
                begun(row, instruction, diagnostics);
            } else if (row.sets(START_ROW) && registers.isOn(START_ROW)) {
                watch.scrolled();
            }
        }
        if (drawn && state.isLit()) {
            needs = needs.orElse(ColourPainter.Needs.inForce(state));
        }
        return operation;
    }

    /** A run may go on after a write-continue, and drivers poll between its parts. So only some commands end it. */
    private void begun(CommandRow row, Instruction opcode, Diagnostics diagnostics) {
        if (WindowBytes.isSetBy(row) || row.sets(PIXEL_FORMAT)) {
            endRun(true, diagnostics);
        } else if (row.resets()) {
            afterReset(diagnostics);
        } else if (row.sets(ASLEEP) && !registers.isOn(ASLEEP)) {
            wake(diagnostics);
        }
        settings.executed(row, opcode);
        if (!state.isLit()) {
            visibility = visibility.switchedOff(
                    opcode,
                    row,
                    row.resets() ? "reset after its init" : row.sets(ASLEEP) ? "put to sleep" : "switched off");
        } else if (registers.isOn(DISPLAY)) {
            visibility = visibility.switchedOn();
        }
    }

    @Override
    protected void act(Action action, CommandRow row, Instruction instruction, Diagnostics diagnostics) {
        inPixels = action == Action.WRITE || action == Action.WRITE_ON;
        switch (action) {
            case WRITE -> {
                endRun(true, diagnostics);
                startRun(row, instruction);
            }
            case WRITE_ON -> continueRun(instruction, diagnostics);
            case READ, READ_ON -> {
                endRun(true, diagnostics);
                run = null;
            }
            default -> {}
        }
    }

    /** What was drawn before the init says nothing about the glass. */
    private void wake(Diagnostics diagnostics) {
        endRun(true, diagnostics);
        if (!woken) {
            woken = true;
            drawn = false;
            needs = setup.option(ColourPainter.Needs.OPTION).orElse(ColourPainter.Needs.UNKNOWN);
            watch.initBegins();
        }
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
        if (run != null) {
            run.resume();
        }
    }

    private int madctl() {
        return (state.knowsMadctl() || registers.isFresh() ? state.madctl() : supposedMadctl) ^ state.undone();
    }

    private Optional<PixelFormat> format() {
        return registers.isKnown(PIXEL_FORMAT) ? PixelFormat.of(registers.get(PIXEL_FORMAT)) : guess.inferred();
    }

    private void startRun(CommandRow row, Instruction write) {
        PixelFormat format = state.packed(format().orElse(guess.usual), setup.bus());
        run = state.window().isEmpty()
                ? null
                : new PixelRun(
                        placement, table.pointer(registers), madctl(), format, state.takesLowByteFirst(setup.bus()));
        runIsOpen = run != null;
        guess.begin(runIsOpen && format().isEmpty());
        watch.begun(write, row, registers.isOn(ASLEEP));
    }

    private Operation pixels(Instruction instruction) {
        PixelRun pixels = run;
        if (!state.isLit()) {
            visibility = visibility.writtenInTheDark(instruction, DataOperation.PIXELS);
        }
        if (pixels == null) {
            // Only the first byte of such a run has anything to forget.
            if (unplaced == 0) {
                ram.forget();
            }
            unplaced = Math.min(2, unplaced + 1);
            return DataOperation.UNPLACED;
        }
        if (!drawn) {
            drawn = true;
            needs = state.isLit() ? needs.orElse(ColourPainter.Needs.inForce(state)) : needs;
        }
        instruction.address = pixels.address();
        instruction.offRam = instruction.address == Instruction.NONE;
        instruction.parameters = pixels.packedWindow;
        long cell = Cell.of(instruction);
        pixels.take(cell, ram);
        goOnWith(guess.took(pixels, cell, ram));
        return DataOperation.PIXELS;
    }

    @Override
    protected boolean store(Instruction write, WriteRun writes) {
        PixelRun pixels = run;
        if (write.operation != DataOperation.PIXELS || pixels == null || !state.isLit() || guess.isOpen()) {
            return false;
        }
        for (int i = 0; i < writes.size; i++) {
            writes.addresses[i] = pixels.address();
            write.stepTo(writes, i);
            pixels.take(Cell.of(write), ram);
        }
        return true;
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
        boolean formatIsKnown =
                registers.isKnown(PIXEL_FORMAT) && !(state.isSplitOpen() && PixelWatch.isSplitOtherwise(ended));
        watch.ended(requireNonNull(run), formatIsKnown, isWhole, diagnostics);
        settings.drew(ended, watch.start());
    }

    @Override
    protected void reset() {
        super.reset();
        run = null;
        afterReset(Diagnostics.NONE);
        visibility = visibility.wasReset();
        // Data that follows is taken as the parameters of a NOP.
        parser.take(new Instruction());
        inPixels = false;
    }

    /** What the reset pin and the reset command both do, besides resetting registers. */
    private void afterReset(Diagnostics diagnostics) {
        state.spanRam(placement);
        if (chip.has("quirks", "reset-loses-ram")) {
            // A run is judged by what it left in the RAM.
            endRun(true, diagnostics);
            ram.forget();
            drawn = false;
        }
    }

    @Override
    protected void loseAddress(int chips) {
        inPixels = true;
        unplaced = 0;
        run = null;
        registers.set(X_LAST, UNKNOWN);
        registers.set(Y_LAST, UNKNOWN);
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        // The capture may have stopped inside the last run, unless a command or a rest followed it.
        endRun(!inPixels || watch.hasRested(diagnostics), diagnostics);
        review(diagnostics);
    }

    @Override
    public void review(Diagnostics diagnostics) {
        watch.finish(this::picture, diagnostics);
        settings.report(drawn, this::picture, diagnostics);
        visibility.finish(
                diagnostics,
                "the display",
                !registers.isOn(ASLEEP)
                        ? "display on (29)"
                        : registers.get(DISPLAY) != 0 ? "sleep out (11)" : "sleep out (11) or display on (29)");
    }

    @Override
    public Picture picture() {
        return new ColourPainter(state, placement, ram, needs).draw();
    }

    @Override
    public @Nullable Box window() {
        Box window = state.window().orElse(null);
        return (window == null || window.isBackwards())
                ? null
                : new ColourPainter(state, placement, ram, needs).showing(placement.inRam(window, madctl()));
    }

    @Override
    protected boolean repaint(Picture picture, Instruction executed) {
        if (executed.operation == DataOperation.PIXELS && run != null && !reread) {
            redraw(picture, run.storedBefore);
            redraw(picture, run.stored);
        }
        if (executed.operation == DataOperation.UNPLACED) {
            return unplaced > 1;
        }
        return !reread
                && (executed.operation == DataOperation.PIXELS
                        || executed.read
                        || executed.operation.role() == Operation.Role.ADDRESS
                        || (executed.operation instanceof CommandRow row && row.changesNothing()));
    }

    private void redraw(Picture picture, int address) {
        if (address != Instruction.NONE) {
            new ColourPainter(state, placement, ram, needs).redraw(picture, address);
        }
    }

    @Override
    public List<String> assumptions() {
        return Stream.concat(
                        ColourAssumptions.of(setup, placement, state, madctl(), run).stream(),
                        guess.assumption(run).stream())
                .toList();
    }

    @Override
    public List<Memory> memories() {
        return List.of(ram);
    }

    @Override
    protected void light() {
        registers.set(ASLEEP, 0);
        registers.set(DISPLAY, 1);
    }
}
