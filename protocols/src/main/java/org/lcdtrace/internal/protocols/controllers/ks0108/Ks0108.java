package org.lcdtrace.internal.protocols.controllers.ks0108;

import static org.lcdtrace.internal.protocols.controllers.ks0108.Ks0108Chip.DISPLAY;
import static org.lcdtrace.internal.protocols.controllers.ks0108.Ks0108Chip.START_LINE;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.signal.Hex;

/** A panel of one to three chips side by side. */
final class Ks0108 extends Controller {
    private static final int WRITES_FOR_STUCK_SELECT = 8;

    private final int height;
    private final Ks0108Chip[] chips;

    /** How many data bytes went to each set of chips, and the first that went to several. */
    private final long[] writesBySelection = new long[8];

    private @Nullable Instruction firstSharedWrite;
    private boolean afterPoll;
    private final Ks0108Hints hints;
    private final FirstSighting offGlass = new FirstSighting();

    Ks0108(int chipCount, int height) {
        this(new Ks0108Chip[chipCount], height);
        Arrays.setAll(chips, i -> new Ks0108Chip(new Memory("RAM" + (i + 1), Ks0108Chip.PAGES * Ks0108Chip.COLUMNS)));
    }

    private Ks0108(Ks0108Chip[] chips, int height) {
        this.chips = chips;
        this.height = height;
        hints = new Ks0108Hints(chips.length, height);
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.read) {
            Operation operation = read(instruction, diagnostics);
            afterPoll = !instruction.data;
            return operation;
        }
        afterPoll = false;
        Ks0108Operation operation =
                instruction.data ? Ks0108Operation.WRITE : Ks0108Operation.ofCommand(instruction.value);
        if (operation == null) {
            return undefined(instruction, diagnostics);
        }
        for (int i = chips.length - 1; i >= 0; i--) {
            if (Hex.bit(instruction.chips, i) && instruction.data) {
                chips[i].write(instruction);
            } else if (Hex.bit(instruction.chips, i)) {
                chips[i].command(operation, instruction);
            }
        }
        hints.executed(instruction, operation);
        if (operation == Ks0108Operation.START_LINE && instruction.value % Ks0108Chip.COLUMNS != 0) {
            offGlass.excuse();
        }
        if (instruction.data) {
            judgePlace(instruction);
            writesBySelection[instruction.chips]++;
            if (firstSharedWrite == null && Integer.bitCount(instruction.chips) > 1 && instruction.value != 0) {
                firstSharedWrite = instruction.copyAs(operation);
            }
        }
        return operation;
    }

    private void judgePlace(Instruction write) {
        int page = write.address / Ks0108Chip.COLUMNS;
        if (Byte.SIZE * page >= height
                && write.value != 0
                && write.value != 0xFF
                && chips[Integer.numberOfTrailingZeros(write.chips)].registers.get(START_LINE) == 0) {
            offGlass.see(
                    Findings.OFF_GLASS,
                    write,
                    Ks0108Operation.WRITE,
                    () -> "page " + page + " is drawn on, below a glass of " + height + " rows");
        }
    }

    private Operation read(Instruction instruction, Diagnostics diagnostics) {
        Ks0108Chip first = chips[Integer.numberOfTrailingZeros(instruction.chips)];
        boolean alone = Integer.bitCount(instruction.chips) == 1;
        if (!alone) {
            diagnostics.report(
                    Findings.BUS_CONTENTION,
                    instruction,
                    () -> "chips " + instruction.chipNames() + " are read at once");
        }
        if (!instruction.data) {
            if (alone) {
                first.status(instruction, diagnostics);
            }
            return Ks0108Operation.READ_STATUS;
        }
        Operation operation = first.isLatchFresh() ? Ks0108Operation.READ : Ks0108Operation.DUMMY_READ;
        if (alone && first.takeRead(instruction, diagnostics) && !first.isLatchFresh()) {
            ReadBack.reportSenselessRead(afterPoll, instruction, diagnostics);
        }
        for (int i = 0; i < chips.length; i++) {
            if (Hex.bit(instruction.chips, i)) {
                chips[i].reloadLatch();
            }
        }
        return operation;
    }

    @Override
    protected void reset() {
        for (Ks0108Chip chip : chips) {
            chip.reset();
        }
    }

    @Override
    protected void loseAddress(int selected) {
        for (int i = 0; i < chips.length; i++) {
            if (Hex.bit(selected, i)) {
                chips[i].loseAddress();
            }
        }
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        hints.finish(chips, diagnostics);
        if (diagnostics.knowsGlass()) {
            offGlass.report(diagnostics);
        }
        for (int i = 0; i < chips.length; i++) {
            chips[i].visibility.finish(diagnostics, "chip " + (i + 1), "display on (3F)");
        }
        for (int stuck = 0; stuck < chips.length && firstSharedWrite != null; stuck++) {
            int chip = stuck;
            long all = writes(selection -> true);
            long shared = writes(selection -> Hex.bit(selection, chip) && selection != 1 << chip);
            // Writing to every chip at once, as a clear does, is no fault; some select has to move.
            boolean othersMove = writes(selection -> selection == (1 << chips.length) - 1) < all;
            if (writes(selection -> Hex.bit(selection, chip)) == all
                    && shared >= WRITES_FOR_STUCK_SELECT
                    && othersMove
                    && !isOnlyCleared(chip)) {
                diagnostics.report(
                        ChipFindings.SELECT_STUCK,
                        firstSharedWrite,
                        () -> "chip " + (chip + 1)
                                + " is selected in every data write, also in those meant for another");
            }
        }
    }

    /** A driver may clear all three chips at once and then draw on one. That chip is in every write, but not stuck. */
    private boolean isOnlyCleared(int chip) {
        return chips.length == 3 && writes(selection -> selection != 7 && selection != 1 << chip) == 0;
    }

    private long writes(IntPredicate selections) {
        return IntStream.range(1, writesBySelection.length)
                .filter(selections)
                .mapToLong(i -> writesBySelection[i])
                .sum();
    }

    @Override
    public Picture picture() {
        Picture picture = new Picture(chips.length * Ks0108Chip.COLUMNS, height);
        for (int i = 0; i < chips.length; i++) {
            paint(picture, i, 0, Ks0108Chip.COLUMNS);
        }
        return picture;
    }

    private void paint(Picture picture, int number, int from, int to) {
        Ks0108Chip chip = chips[number];
        for (int y = 0; y < height && chip.registers.get(DISPLAY) != 0; y++) {
            int line = (y + Math.max(chip.registers.get(START_LINE), 0)) % (Ks0108Chip.PAGES * 8);
            for (int x = from; x < to; x++) {
                picture.paint(
                        number * Ks0108Chip.COLUMNS + x, y, chip.ram.get(line / 8 * Ks0108Chip.COLUMNS + x), line % 8);
            }
        }
    }

    /** A poll can show that a chip is off. Chips that are written together may each be at another address. */
    @Override
    protected boolean repaint(Picture picture, Instruction executed) {
        if (!(executed.operation instanceof Ks0108Operation)) {
            return false;
        }
        for (int i = 0; i < chips.length; i++) {
            if (Hex.bit(executed.chips, i)
                    && (executed.data ? !repaintColumn(picture, i, executed) : chips[i].changedPicture)) {
                return false;
            }
        }
        return true;
    }

    /** Returns false after a write to an unknown address, which may have changed any column. */
    private boolean repaintColumn(Picture picture, int chip, Instruction data) {
        int address = data.read ? data.address : chips[chip].written;
        if (address >= 0) {
            paint(picture, chip, address % Ks0108Chip.COLUMNS, address % Ks0108Chip.COLUMNS + 1);
        }
        return address >= 0 || data.read;
    }

    @Override
    public List<String> assumptions() {
        Set<String> assumptions = new LinkedHashSet<>();
        for (Ks0108Chip chip : chips) {
            if (!chip.registers.isKnown(DISPLAY)) {
                assumptions.add(
                        "The display is taken to be on. If yours is blank, capture from power-on to see whether it is switched on.");
            }
            if (!chip.registers.isKnown(START_LINE)) {
                assumptions.add(
                        "The picture is taken not to be scrolled (start line 0). If yours sits higher or lower, capture from power-on.");
            }
        }
        return List.copyOf(assumptions);
    }

    @Override
    public List<StateLine> registers() {
        return StateLine.ofChips(Arrays.stream(chips).map(Ks0108Chip::registers).toList());
    }

    @Override
    public List<Memory> memories() {
        return Arrays.stream(chips).map(chip -> chip.ram).toList();
    }

    @Override
    public Controller copy() {
        return new Ks0108(Arrays.stream(chips).map(Ks0108Chip::copy).toArray(Ks0108Chip[]::new), height);
    }

    @Override
    protected void light() {
        Stream.of(chips).forEach(chip -> chip.registers.set(DISPLAY, 1));
    }
}
