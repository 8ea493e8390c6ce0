package org.lcdtrace.internal.protocols.panels.paper;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOSES_RAM;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.RegisterRole;
import org.lcdtrace.internal.protocols.table.SentCommand;
import org.lcdtrace.internal.protocols.table.TableController;

/** What the chips share: two planes of RAM, a glass that only a refresh changes, and a sleep that only a reset ends. */
abstract class PaperController extends TableController {
    /** The addresses from one row of a plane to the next. */
    static final int STRIDE = 32;

    private static final int PLANE_SIZE = 1 << 14;

    final Panel panel;
    final Memory first;
    final Memory second;
    private final boolean seesReset;

    /** Replaced at each refresh and never changed, so copies share it. */
    private Picture shown;

    private long refreshes;
    private Set<String> assumed = Set.of();
    private boolean sleepReported;

    /** The first write since the last refresh that changed the picture, and the last refresh command that did nothing. */
    private @Nullable Instruction unshown;

    private @Nullable Instruction futile;

    /** The name of the chip's phrase that says why. */
    private String whyFutile = "";

    private boolean sleptOnIt;
    private boolean lostRam;
    private boolean hasGlass = true;

    PaperController(Chip chip, Setup setup, String firstName, String secondName) {
        super(chip);
        panel = setup.panel();
        seesReset = setup.has(Pin.RST);
        first = new Memory(firstName, PLANE_SIZE);
        second = new Memory(secondName, PLANE_SIZE);
        shown = new Picture(panel.width(), panel.height());
        shown.setPaper(0);
        for (int y = 0; y < panel.height(); y++) {
            for (int x = 0; x < panel.width(); x++) {
                shown.paint(x, y, Cell.UNKNOWN, 0);
            }
        }
    }

    PaperController(PaperController other) {
        super(other);
        panel = other.panel;
        seesReset = other.seesReset;
        first = other.first.copy();
        second = other.second.copy();
        shown = other.shown;
        refreshes = other.refreshes;
        assumed = other.assumed;

        sleepReported = other.sleepReported;
        unshown = other.unshown;
        futile = other.futile;
        whyFutile = other.whyFutile;
        sleptOnIt = other.sleptOnIt;
        lostRam = other.lostRam;
    }

    /** Spares the painting, for one that only has to tell what the bytes do. */
    final PaperController withoutGlass() {
        hasGlass = false;
        return this;
    }

    /** Comes after an opcode or a parameter has acted. */
    abstract void executed(CommandRow row, Instruction instruction);

    /** Stores a byte of pixels in the first plane or the second. */
    abstract void store(boolean inFirst, Instruction write);

    /** Paints what a refresh would. */
    abstract void draw(Picture picture);

    @Override
    protected final Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.read) {
            return instruction.data ? read(instruction) : status(instruction);
        }
        if (registers.isOn(ASLEEP) && !instruction.data) {
            addressedAsleep(instruction, diagnostics);
        }
        if (registers.isOn(ASLEEP)) {
            return PaperData.IGNORED;
        }
        CommandRow open = parser.command();
        if (instruction.data && open != null && takesPixels(open)) {
            store(open.does(Action.WRITE_FIRST), instruction);
            return open.does(Action.WRITE_FIRST) ? PaperData.FIRST_PLANE : PaperData.SECOND_PLANE;
        }
        Operation operation = command(instruction, diagnostics);
        if (operation instanceof CommandRow row) {
            executed(row, instruction);
        }
        if (registers.isOn(ASLEEP)) {
            fallAsleep();
        }
        return operation;
    }

    Operation read(Instruction answer) {
        return PaperData.REPLY;
    }

    /** In the chip's status line, R is set while it is ready, and B while it is busy. */
    private Operation status(Instruction answer) {
        String bits = chip.line("status").text();
        int bit = bits.length() - 1 - Math.max(bits.indexOf('R'), bits.indexOf('B'));
        answer.ready = !Hex.bit(answer.unknown, bit) && Hex.bit(answer.value, bit) == bits.contains("R");
        return PaperData.STATUS;
    }

    static boolean takesPixels(CommandRow row) {
        return row.does(Action.WRITE_FIRST) || row.does(Action.WRITE_SECOND);
    }

    private void fallAsleep() {
        sleepReported = false;
        sleptOnIt = unshown != null;
        if (!registers.has(LOSES_RAM) || registers.isOn(LOSES_RAM)) {
            first.forget();
            second.forget();
            lostRam = true;
        }
    }

    /** If not, a cell is unknown only because it was written before the capture, or never. */
    final boolean hasLostRam() {
        return lostRam;
    }

    /** Whether a sleeping chip loses nothing by ignoring it. */
    private static boolean isIdle(CommandRow row) {
        boolean rests = row.sets(ASLEEP) || row.valueOf(POWER, SentCommand.NONE) == 0;
        return row.does(Action.WHILE_BUSY) || (rests && !row.does(Action.POWER_AND_REFRESH));
    }

    private void addressedAsleep(Instruction instruction, Diagnostics diagnostics) {
        CommandRow row = table.command(instruction.value, registers);
        if (!seesReset) {
            assume(
                    "RST was not probed, and is taken to pulse after each deep sleep. If the glass stops changing, probe it.");
            reset();
        } else if (!sleepReported && (row == null || !isIdle(row))) {
            sleepReported = true;
            diagnostics.report(
                    ChipFindings.DEEP_SLEEP,
                    instruction,
                    () -> "command " + instruction.hex() + " is sent in deep sleep, with no reset pulse before it");
        }
    }

    /** Drivers write a picture again after its refresh, so only a change to a plane that shows waits for another. */
    final void put(Memory plane, int address, long cell, Instruction write, boolean shows) {
        if (shows && unshown == null && (refreshes == 0 || Cell.contradicts(plane.get(address), cell))) {
            unshown = write.copyAs(plane.equals(first) ? PaperData.FIRST_PLANE : PaperData.SECOND_PLANE);
        }
        write.address = address;
        plane.set(address, cell);
    }

    final void refresh(Instruction instruction) {
        instruction.refreshes = true;
        if (hasGlass) {
            light();
        }
        unshown = null;
        futile = null;
        sleptOnIt = false;
    }

    final void failToRefresh(Instruction instruction, Operation operation, String why) {
        whyFutile = why;
        futile = unshown == null ? null : instruction.copyAs(operation);
    }

    final void assume(String assumption) {
        if (!assumed.contains(assumption)) {
            assumed = ImmutableSet.<String>builder()
                    .addAll(assumed)
                    .add(assumption)
                    .build();
        }
    }

    /** A cell as a refresh takes it, under the flag that inverts its plane. */
    final long cell(Memory plane, int address, RegisterRole inverted) {
        return registers.isOn(inverted) ? Cell.invert(plane.get(address)) : plane.get(address);
    }

    /** Paints a dot from a bit of two cells, in which 1 is black and 1 is red. Red wins. */
    static void paint(Picture picture, int x, int y, long black, long red, int bit) {
        if (Hex.bit(Cell.value(red), bit)) {
            picture.redden(x, y, red);
        } else {
            picture.paint(x, y, Cell.or(black, red), bit);
        }
    }

    @Override
    protected final void light() {
        Picture next = picture();
        draw(next);
        next.setPaper(++refreshes);
        shown = next;
    }

    @Override
    protected final void loseAddress(int chips) {
        parser.breakOff();
    }

    /** A capture may end between an image and its refresh, so the firmware must be seen to have finished. */
    @Override
    public void finish(Diagnostics diagnostics) {
        Instruction image = unshown;
        if (image == null) {
            return;
        }
        Finding finding = ChipFindings.NEVER_REFRESHED.advising(chip.phrase("refresh", "Refresh it after the image."));
        if (futile != null) {
            diagnostics.report(
                    finding.advising(chip.phrase(whyFutile + "-fix", finding.fix())),
                    futile,
                    () -> "an image is written but never refreshed: "
                            + chip.phrase(whyFutile, "the refresh does nothing"));
        } else if (sleptOnIt
                || diagnostics.complainsOf(Symptom.BLANK)
                || (refreshes == 0 && diagnostics.hasRestedSince(image))) {
            diagnostics.report(
                    finding, image, () -> "an image is written to the RAM, but the glass is never refreshed after it");
        }
    }

    @Override
    public final Picture picture() {
        Picture picture = new Picture(panel.width(), panel.height());
        picture.become(shown);
        return picture;
    }

    @Override
    protected final boolean repaint(Picture picture, Instruction executed) {
        return picture.refreshes() == refreshes;
    }

    @Override
    public final List<String> assumptions() {
        return Stream.concat(
                        assumed.stream(),
                        Stream.of("The last image is not on the glass, since the capture has no refresh after it.")
                                .filter(text -> unshown != null))
                .toList();
    }

    @Override
    public final List<Memory> memories() {
        return List.of(first, second);
    }

    @Override
    public final List<StateLine> registers() {
        List<StateLine> lines = super.registers();
        lines.add(0, new StateLine("refreshes", Long.toString(refreshes)));
        return lines;
    }
}
