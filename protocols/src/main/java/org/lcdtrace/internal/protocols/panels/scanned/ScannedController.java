package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ALL_ON;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOCKED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLS_SIDEWAYS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLL_FIRST_PAGE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLL_LAST_PAGE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SHIFT_FIRST_PAGE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SHIFT_LAST_PAGE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.Pointer;
import org.lcdtrace.internal.protocols.table.TableController;

/** Emulates a page-mode chip. */
final class ScannedController extends TableController {
    /** Fewer commands than these before the first data may be the tail of an init, or a change of contrast. */
    private static final int COMMANDS_IN_AN_INIT = 3;

    final Setup setup;
    final ScanWiring wiring;
    final Mounting mounting;
    final ScannedRam ram;
    final ScannedPainter painter;

    /** Whether the segments drive the rows and the commons the columns, so that each direction acts on the other axis. */
    final boolean sideways;

    private final ScannedFamily family;
    private final PageWatch watch;

    /** Made from the registers when data comes, and dropped at the next command. */
    private @Nullable Pointer pointer;

    /** Where to come back to at the end of a read-modify-write. */
    private @Nullable Pointer modifyFrom;

    private long latch = Cell.UNKNOWN;
    private boolean latchIsLoaded;
    private int initCommands;
    private boolean written;

    /** Whether the pointer has run into the end of its page, and wrapped or stopped there, since it was last set. */
    private boolean pastRowEnd;

    private boolean supposedPointer;
    private boolean supposedPage;

    ScannedController(ScannedFamily family, Setup setup, ScanWiring wiring) {
        super(family.chip());
        this.family = family;
        this.setup = setup;
        this.wiring = wiring;
        mounting = wiring.mounting();
        sideways = chip.has("panel", "sideways");
        ram = ScannedRam.of(chip.ram());
        painter = new ScannedPainter(wiring, registers, ram.memory());
        wiring.supposeUsual(registers);
        watch = new PageWatch(this, family.hooksFor(this));
    }

    /** Copies all that the glass and later instructions depend on. */
    private ScannedController(ScannedController other) {
        super(other);
        family = other.family;
        setup = other.setup;
        wiring = other.wiring;
        mounting = other.mounting;
        sideways = other.sideways;
        ram = other.ram.copy();
        painter = new ScannedPainter(wiring, registers, ram.memory());
        watch = new PageWatch(this, family.hooksFor(this));
        modifyFrom = other.modifyFrom;
        latch = other.latch;
        latchIsLoaded = other.latchIsLoaded;
        initCommands = other.initCommands;
        written = other.written;
        pastRowEnd = other.pastRowEnd;
        supposedPointer = other.supposedPointer;
        supposedPage = other.supposedPage;
    }

    @Override
    public Controller copy() {
        return new ScannedController(this);
    }

    Pointer pointer() {
        if (pointer == null) {
            pointer = table.pointer(registers);
        }
        return pointer;
    }

    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isStatusRead()) {
            instruction.takeStatus(0);
            if (instruction.ready && canBeRead() && registers.isKnown(DISPLAY)) {
                ReadBack.differs(status(), instruction, diagnostics);
            }
            return RamOperation.READ_STATUS;
        }
        if (instruction.read) {
            return read(instruction, diagnostics);
        }
        if (registers.isOn(LOCKED) && !parser.awaitsMore() && !unlocks(instruction)) {
            return RamOperation.IGNORED;
        }
        if (instruction.data) {
            return write(instruction);
        }
        Operation operation = command(instruction, diagnostics);
        pointer = null;
        if (operation instanceof CommandRow command) {
            if (!instruction.awaitsMore) {
                executed(command);
            }
            watch.command(command, instruction);
        }
        return operation;
    }

    private boolean unlocks(Instruction instruction) {
        CommandRow command = table.command(instruction.value, registers);
        return !instruction.data && command != null && command.sets(LOCKED);
    }

    @Override
    protected void act(Action action, CommandRow command, Instruction instruction, Diagnostics diagnostics) {
        switch (action) {
            case BEGIN_MODIFY -> modifyFrom = table.pointer(registers);
            case END_MODIFY -> endModify();
            case SCROLL -> smearScrolled(0, ram.pages());
            case SHIFT -> ram.smear(registers.get(SHIFT_FIRST_PAGE), registers.get(SHIFT_LAST_PAGE));
            case INIT -> {
                if (!written && ++initCommands == COMMANDS_IN_AN_INIT) {
                    registers.supposeReset();
                }
            }
            default -> {}
        }
    }

    private void executed(CommandRow command) {
        latchIsLoaded &= command.role() != Operation.Role.ADDRESS;
        pastRowEnd &= command.role() != Operation.Role.ADDRESS;
        if ((command.sets(X_LAST) || command.sets(Y_LAST)) && !registers.isFresh()) {
            // Only a driver that runs across the pages has a use for a window.
            registers.suppose(ADDRESSING, 0);
        }
        // A driver that sends whole columns need never set the page, since each column brings it back to where it was.
        if (command.sets(X)
                && !registers.isKnown(Y)
                && wiring instanceof SidewaysWiring drawn
                && drawn.vertical()
                && registers.isOn(ADDRESSING)) {
            registers.set(Y, 0);
            supposedPage = true;
        }
    }

    private void endModify() {
        if (modifyFrom != null) {
            registers.set(X, modifyFrom.x);
            if (table.pointer(registers).vertical && modifyFrom.y != UNKNOWN) {
                registers.set(Y, modifyFrom.y);
            }
        }
        modifyFrom = null;
    }

    private void smearScrolled(int firstPage, int lastPage) {
        if (registers.isOn(SCROLLS_SIDEWAYS)) {
            ram.smear(
                    Math.max(firstPage, registers.get(SCROLL_FIRST_PAGE)),
                    Math.min(lastPage, registers.get(SCROLL_LAST_PAGE)));
        }
    }

    /** A remap acts on later writes, so each byte is kept where the upright glass has it. */
    private int address(Pointer at) {
        return at.y * ScannedRam.STRIDE + upright(at.x);
    }

    private int upright(int column) {
        return (registers.get(MIRROR_X) == mounting.remap() || sideways) ? column : ram.columns() - 1 - column;
    }

    private Operation write(Instruction instruction) {
        if (!written && registers.isFresh() && !(registers.isKnown(X) && registers.isKnown(Y))) {
            supposedPointer = true;
            registers.set(X, registers.knownBits(X));
            registers.set(Y, registers.knownBits(Y));
            pointer = null;
        }
        written = true;
        latchIsLoaded = false;
        Pointer at = pointer();
        instruction.offRam = pastRowEnd || at.y >= ram.pages() || at.x >= ram.columns();
        if (ram.holds(at)) {
            instruction.address = address(at);
            instruction.parameters = at.x;
            ram.memory().set(instruction.address, Cell.of(instruction));
            if (registers.isOn(SCROLLING)) {
                smearScrolled(at.y, at.y);
            }
        } else if (at.x == UNKNOWN || at.y == UNKNOWN) {
            ram.forget(at.y);
        }
        watch.written(instruction);
        step(at);
        return RamOperation.WRITE;
    }

    private void step(Pointer at) {
        int pageOfLastColumn = at.x == ram.columns() - 1 ? at.y : UNKNOWN;
        at.advance();
        at.store(registers);
        pastRowEnd |= pageOfLastColumn != UNKNOWN && at.y == pageOfLastColumn && !wiring.wrapsOnGlass(registers);
    }

    /** A read gives what the read before it fetched. */
    private Operation read(Instruction instruction, Diagnostics diagnostics) {
        boolean dummy = !latchIsLoaded;
        if (!dummy && canBeRead()) {
            ReadBack.differs(latch, instruction, diagnostics);
        }
        latch = ram.holds(pointer()) ? ram.memory().get(address(pointer())) : Cell.UNKNOWN;
        latchIsLoaded = true;
        if (modifyFrom == null) {
            step(pointer());
        }
        return dummy ? RamOperation.DUMMY_READ : RamOperation.READ;
    }

    private boolean canBeRead() {
        return setup.bus().isParallel() || !chip.has("reads", "parallel");
    }

    /** The file gives the bits from the highest: 0, 1, D for one that is set while the display is off, or x for any. */
    private long status() {
        int value = 0;
        int known = 0;
        for (char bit : chip.line("status").text().toCharArray()) {
            value = value << 1 | (bit == '1' || (bit == 'D' && !painter.isLit()) ? 1 : 0);
            known = known << 1 | (bit == 'x' ? 0 : 1);
        }
        return Cell.of(value, known, 0);
    }

    @Override
    protected void reset() {
        super.reset();
        watch.reset();

        pointer = null;
        modifyFrom = null;
        latchIsLoaded = false;
    }

    @Override
    protected void loseAddress(int chips) {
        registers.set(X, UNKNOWN);
        registers.set(Y, UNKNOWN);
        pointer = null;
        parser.breakOff();
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        watch.finish(diagnostics);
    }

    @Override
    public Picture picture() {
        Picture shown = new Picture(mounting.panel().width(), mounting.panel().height());
        if (chip.has("panel", "glowing")) {
            shown.glow();
        }
        painter.paintColumns(shown, 0, shown.width());
        return shown;
    }

    @Override
    protected boolean repaint(Picture shown, Instruction executed) {
        if (executed.operation != RamOperation.WRITE) {
            return executed.read || executed.awaitsMore || executed.operation.role() == Operation.Role.ADDRESS;
        }
        int direction = sideways && registers.get(MIRROR_Y) != mounting.scan() ? -1 : 1;
        int x = Math.floorMod((executed.address % ScannedRam.STRIDE - painter.ramColumn(0)) * direction, ram.columns());
        if (executed.address >= 0 && x < shown.width()) {
            painter.paintColumns(shown, x, x + 1);
        }
        return executed.address >= 0 && !registers.isOn(SCROLLING);
    }

    @Override
    public @Nullable Box window() {
        Pointer path = pointer();
        if (!path.carries
                || !registers.has(X_LAST)
                || !(registers.isFresh() || (registers.isKnown(X_LAST) && registers.isKnown(Y_LAST)))) {
            return null;
        }
        return Box.around(
                mounting.panel().width(),
                mounting.panel().height(),
                x -> path.across.holds(upright(painter.ramColumn(x))),
                y -> painter.ramRow(y) >= 0 && path.down.holds(painter.ramRow(y) / Byte.SIZE));
    }

    @Override
    public List<String> assumptions() {
        return ScannedAssumptions.of(this, supposedPointer, supposedPage);
    }

    @Override
    public List<Memory> memories() {
        return List.of(ram.memory());
    }

    @Override
    protected void light() {
        registers.set(DISPLAY, 1);
        registers.set(ALL_ON, 0);
        registers.set(ASLEEP, 0);
    }
}
