package org.lcdtrace.internal.protocols.controllers.epaper;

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
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;

/** What the chips share: two planes of RAM, a glass that only a refresh changes, and a sleep that only a reset ends. */
abstract class Paper<O extends PaperOperation> extends Controller {
    /** The addresses from one row of a plane to the next. */
    static final int STRIDE = 32;

    static final int MOST_ROWS = 296;

    private static final int PLANE_SIZE = 1 << 14;

    final Panel panel;
    final Memory first;
    final Memory second;
    private final boolean seesReset;

    /** Replaced at each refresh and never changed, so copies share it. */
    private Glass shown;

    private long refreshes;
    private Set<String> assumed = Set.of();
    private @Nullable O command;
    private int count;
    private long parameters;
    private boolean asleep;
    private boolean sleepReported;

    /** The first write since the last refresh that changed the picture, and the last refresh command that did nothing. */
    private @Nullable Instruction unshown;

    private @Nullable Instruction futile;
    private boolean sleptOnIt;

    Paper(Setup setup, String firstName, String secondName) {
        panel = setup.panel();
        seesReset = setup.has(Pin.RST);
        first = new Memory(firstName, PLANE_SIZE);
        second = new Memory(secondName, PLANE_SIZE);
        shown = new Glass(panel.width(), panel.height());
        shown.setPaper(0);
        for (int y = 0; y < panel.height(); y++) {
            for (int x = 0; x < panel.width(); x++) {
                shown.paint(x, y, Cell.UNKNOWN, 0);
            }
        }
    }

    Paper(Paper<O> other) {
        panel = other.panel;
        seesReset = other.seesReset;
        first = other.first.copy();
        second = other.second.copy();
        shown = other.shown;
        refreshes = other.refreshes;
        assumed = other.assumed;
        command = other.command;
        count = other.count;
        parameters = other.parameters;
        asleep = other.asleep;
        sleepReported = other.sleepReported;
        unshown = other.unshown;
        futile = other.futile;
        sleptOnIt = other.sleptOnIt;
    }

    abstract @Nullable O decode(int opcode);

    /** Takes a command, and then again each time that it has one more parameter. */
    abstract void apply(O operation, int given, long bytes, Instruction instruction);

    /** Stores a byte if the command is one that takes pixels. */
    abstract @Nullable PaperData store(O operation, Instruction write);

    abstract void resetRegisters();

    /** Paints what a refresh would. */
    abstract void draw(Glass glass);

    /** How to refresh, and why a refresh command can do nothing. */
    abstract String refreshFix();

    abstract String futileReason();

    @Override
    protected final Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.read) {
            return PaperData.REPLY;
        }
        if (asleep && !instruction.data) {
            addressedAsleep(instruction, diagnostics);
        }
        if (asleep) {
            return PaperData.ASLEEP;
        }
        if (instruction.data) {
            return data(instruction);
        }
        O operation = decode(instruction.value);
        command = operation;
        count = 0;
        parameters = 0;
        if (operation == null) {
            return undefined(instruction, diagnostics);
        }
        instruction.awaitsMore = operation.row().parameters() > 0;
        apply(operation, 0, 0, instruction);
        return operation;
    }

    private void addressedAsleep(Instruction instruction, Diagnostics diagnostics) {
        O operation = decode(instruction.value);
        if (!seesReset) {
            assume(
                    "RST was not probed, and is taken to pulse after each deep sleep. If the glass stops changing, probe it.");
            reset();
        } else if (!sleepReported && (operation == null || !isIdle(operation))) {
            sleepReported = true;
            diagnostics.report(
                    ChipFindings.DEEP_SLEEP,
                    instruction,
                    () -> "command " + instruction.hex() + " is sent in deep sleep, with no reset pulse before it");
        }
    }

    /** Whether a sleeping chip loses nothing by ignoring it. */
    abstract boolean isIdle(O operation);

    private Operation data(Instruction instruction) {
        O operation = command;
        if (operation == null) {
            return PaperData.STRAY;
        }
        PaperData plane = store(operation, instruction);
        if (plane != null) {
            return plane;
        }
        if (count >= operation.row().parameters()) {
            return PaperData.STRAY;
        }
        parameters |= count < Long.BYTES ? (long) instruction.value << (Byte.SIZE * count) : 0;
        instruction.parameter = ++count;
        instruction.parameters = parameters;
        instruction.awaitsMore = count < operation.row().parameters();
        apply(operation, count, parameters, instruction);
        return operation;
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
        instruction.argument = PaperOperation.REFRESHED;
        light();
        unshown = null;
        futile = null;
        sleptOnIt = false;
    }

    final void failToRefresh(Instruction instruction, Operation operation) {
        futile = unshown == null ? null : instruction.copyAs(operation);
    }

    final void sleep(boolean keepsRam) {
        asleep = true;
        sleepReported = false;
        sleptOnIt = unshown != null;
        if (!keepsRam) {
            first.forget();
            second.forget();
        }
    }

    final void assume(String assumption) {
        if (!assumed.contains(assumption)) {
            assumed = ImmutableSet.<String>builder()
                    .addAll(assumed)
                    .add(assumption)
                    .build();
        }
    }

    /** Paints a dot from a bit of two cells, in which 1 is black and 1 is red. Red wins. */
    static void paint(Glass glass, int x, int y, long black, long red, int bit) {
        if (Hex.bit(Cell.value(red), bit)) {
            glass.redden(x, y, red);
        } else {
            glass.paint(x, y, Cell.or(black, red), bit);
        }
    }

    @Override
    protected final void light() {
        Glass next = glass();
        draw(next);
        next.setPaper(++refreshes);
        shown = next;
    }

    @Override
    protected final void reset() {
        asleep = false;
        command = null;
        resetRegisters();
    }

    @Override
    protected final void loseAddress(int chips) {
        command = null;
    }

    /** A capture may end between an image and its refresh, so the firmware must be seen to have finished. */
    @Override
    public final void finish(Diagnostics diagnostics) {
        Instruction image = unshown;
        if (image == null) {
            return;
        }
        Finding finding = ChipFindings.NEVER_REFRESHED.advising(refreshFix());
        if (futile != null) {
            diagnostics.report(finding, futile, () -> "an image is written but never refreshed: " + futileReason());
        } else if (sleptOnIt
                || diagnostics.complainsOf(Symptom.BLANK)
                || (refreshes == 0 && diagnostics.hasRestedSince(image))) {
            diagnostics.report(
                    finding, image, () -> "an image is written to the RAM, but the glass is never refreshed after it");
        }
    }

    @Override
    public final Glass glass() {
        Glass glass = new Glass(panel.width(), panel.height());
        glass.become(shown);
        return glass;
    }

    @Override
    protected final boolean repaint(Glass glass, Instruction executed) {
        return glass.refreshes() == refreshes;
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
    public final List<StateLine> registers() {
        return Stream.concat(
                        settings().stream(),
                        Stream.of(
                                StateLine.flag("deep sleep", asleep ? 1 : 0),
                                new StateLine("refreshes", Long.toString(refreshes))))
                .toList();
    }

    abstract List<StateLine> settings();

    @Override
    public final List<Memory> memories() {
        return List.of(first, second);
    }
}
