package org.lcdtrace.internal.protocols.controllers.pagemode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.ReadBack;
import org.lcdtrace.internal.protocols.emulation.StateLine;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Setup;

/** The RAM, the pointer, the parser and the picture of a page-mode chip. A chip adds its table and its own rules. */
public abstract class PageController<E extends TableOperation> extends PageTraits<E> {
    /** Each page takes so many addresses of the memory. */
    public static final int STRIDE = 0x100;

    /** From {@link #ramRow}: a row that is not scanned, and one that the capture does not show. */
    protected static final int DARK = -1;

    protected static final int MOVING = -2;

    public static final int LINES = 64;

    /** Fewer commands than these before the first data may be the tail of an init, or a change of contrast. */
    private static final int COMMANDS_IN_AN_INIT = 3;

    protected final Setup setup;
    protected final PageGlass glass;
    protected final PageRegisters registers;
    protected final int columns;
    protected int page = UNKNOWN;
    protected int column = UNKNOWN;

    private final Memory ram;
    private final int pages;
    private final PageWatch watch;
    /** The nibbles of the column that have been set, while the whole of it is unknown. */
    private int lowNibble = UNKNOWN;

    private int highNibble = UNKNOWN;
    private @Nullable E pending;
    private int parameterCount;
    private long parameters;
    private long latch = Cell.UNKNOWN;
    private boolean latchIsLoaded;
    /** The column to come back to at the end of a read-modify-write. */
    private int modifyFrom;

    private boolean modifying;
    private int initCommands;
    private boolean written;

    /** Whether the pointer has run into the end of its page, and wrapped or stopped there, since it was last set. */
    private boolean pastRowEnd;

    private boolean supposedPointer;
    private DarkDisplayWatch visibility = DarkDisplayWatch.START;

    protected PageController(Setup setup, PageGlass glass, int columns, int pages, PageRegisters registers) {
        this.setup = setup;
        this.glass = glass;
        watch = new PageWatch(this);
        this.columns = columns;
        this.pages = pages;
        this.registers = registers;
        ram = new Memory("RAM", Integer.highestOneBit(2 * pages - 1) * STRIDE);
    }

    /** Copies all that the glass and later instructions depend on. */
    protected PageController(PageController<E> other) {
        setup = other.setup;
        glass = other.glass;
        watch = new PageWatch(this);
        columns = other.columns;
        pages = other.pages;
        registers = other.registers.copy();
        ram = other.ram.copy();
        page = other.page;
        column = other.column;
        lowNibble = other.lowNibble;
        highNibble = other.highNibble;
        pending = other.pending;
        parameterCount = other.parameterCount;
        parameters = other.parameters;
        latch = other.latch;
        latchIsLoaded = other.latchIsLoaded;
        modifyFrom = other.modifyFrom;
        modifying = other.modifying;
        initCommands = other.initCommands;
        written = other.written;
        pastRowEnd = other.pastRowEnd;
        supposedPointer = other.supposedPointer;
    }

    protected abstract @Nullable E decode(int opcode);

    /** Executes a whole command. The value is its first parameter, or else its opcode. */
    protected abstract void command(E operation, int value, Instruction instruction, Diagnostics diagnostics);

    /** Moves the pointer on, after an access to a known column. */
    protected abstract void advance();

    /** The RAM row that a row of the glass shows. */
    protected abstract int ramRow(int y);

    /** The RAM column that a column of the glass shows, if it is scanned. */
    protected int ramColumn(int x) {
        return glass.firstColumn() + x;
    }

    protected boolean isScanned(int x) {
        return true;
    }

    /** Whether the first column follows the last on the glass, so that a row has to wrap. */
    protected boolean wrapsOnGlass() {
        return false;
    }

    final DataRuns.Window pointerPath() {
        return crossesPages()
                ? DataRuns.Window.of(registers, columns, Math.min(pages, Byte.SIZE))
                : new DataRuns.Window(columns, 1, false);
    }

    protected int parameterCount(E operation) {
        return operation.row().parameters();
    }

    /** Comes after a byte is stored, before the pointer moves. */
    protected void stored(Instruction write) {}

    protected boolean isLit() {
        return registers.isOn(PageRegister.DISPLAY);
    }

    protected boolean isLocked(int opcode) {
        return false;
    }

    @Override
    protected final Operation perform(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.isStatusRead()) {
            instruction.takeStatus(0);
            if (instruction.ready) {
                ReadBack.differs(status(), instruction, diagnostics);
            }
            return RamOperation.READ_STATUS;
        }
        if (instruction.read) {
            return read(instruction, diagnostics);
        }
        if (pending == null && isLocked(instruction.data ? UNKNOWN : instruction.value)) {
            return RamOperation.IGNORED;
        }
        return instruction.data ? write(instruction) : parse(instruction, diagnostics);
    }

    private Operation parse(Instruction instruction, Diagnostics diagnostics) {
        E operation = pending;
        if (operation != null) {
            parameters |= (long) instruction.value << (Byte.SIZE * parameterCount++);
            instruction.parameter = parameterCount;
            instruction.parameters = parameters;
            watch.history.parameter(instruction, operation, isInRange(operation, instruction.value));
        } else {
            operation = decode(instruction.value);
            parameters = 0;
            parameterCount = 0;
        }
        if (operation == null) {
            return undefined(instruction, diagnostics);
        }
        instruction.parameter = parameterCount;
        instruction.parameters = parameters;
        instruction.awaitsMore = parameterCount < parameterCount(operation);
        pending = instruction.awaitsMore ? operation : null;
        if (!instruction.awaitsMore) {
            command(
                    operation,
                    parameterCount == 0 ? instruction.value : TableOperation.at(parameters, 0),
                    instruction,
                    diagnostics);
            if (operation.role() == Operation.Role.ADDRESS) {
                watch.addressed();
            } else {
                watch.history.executed(instruction, operation, registers);
            }
            latchIsLoaded &= operation.role() != Operation.Role.ADDRESS;
            pastRowEnd &= operation.role() != Operation.Role.ADDRESS;
            if (!isLit()) {
                visibility = visibility.switchedOff(
                        instruction,
                        operation,
                        registers.isOn(PageRegister.POWER_DOWN) ? "powered down" : "switched off");
            } else if (registers.isKnown(PageRegister.DISPLAY)) {
                visibility = visibility.switchedOn();
            }
        }
        return operation;
    }

    /** Notes a command that only an init has. After a few, the chip is taken to have just been reset. */
    protected final void initCommand() {
        watch.initCommand();
        if (!written && ++initCommands == COMMANDS_IN_AN_INIT) {
            registers.supposeReset();
        }
    }

    protected final void setColumnNibble(boolean high, int nibble) {
        highNibble = high ? nibble : column == UNKNOWN ? highNibble : column >> 4;
        lowNibble = !high ? nibble : column == UNKNOWN ? lowNibble : column & 0xF;
        column = highNibble == UNKNOWN || lowNibble == UNKNOWN ? UNKNOWN : highNibble << 4 | lowNibble;
    }

    protected final void beginModify() {
        modifying = true;
        modifyFrom = column;
    }

    protected final void endModify() {
        column = modifying ? modifyFrom : column;
        modifying = false;
    }

    /** A remap acts on later writes, so each byte is kept where the upright glass has it. */
    private int address(int inPage, int atColumn) {
        return inPage * STRIDE
                + ((registers.get(PageRegister.REMAP) == glass.remap() || isSideways())
                        ? atColumn
                        : columns - 1 - atColumn);
    }

    private boolean isInRam() {
        return page >= 0 && page < pages && column >= 0 && column < columns;
    }

    private Operation write(Instruction instruction) {
        if (!written && registers.isFresh() && (page == UNKNOWN || column == UNKNOWN)) {
            supposedPointer = true;
            page = Math.max(page, 0);
            column = column == UNKNOWN ? Math.max(highNibble, 0) << 4 | Math.max(lowNibble, 0) : column;
        }
        written = true;
        latchIsLoaded = false;
        if (!isLit()) {
            visibility = visibility.writtenInTheDark(instruction, RamOperation.WRITE);
        }
        instruction.offRam = pastRowEnd || page >= pages || column >= columns;
        if (isInRam()) {
            instruction.address = address(page, column);
            instruction.parameters = column;
            ram.set(instruction.address, Cell.of(instruction));
            stored(instruction);
        } else if (page == UNKNOWN || column == UNKNOWN) {
            IntStream.range(0, ram.isTouched() ? pages : 0)
                    .filter(other -> page == UNKNOWN || other == page)
                    .forEach(this::forget);
        }
        if (pending != null) {
            watch.history.interrupted(instruction, pending);
        }
        watch.written(instruction);
        step();
        return RamOperation.WRITE;
    }

    private void step() {
        lowNibble = UNKNOWN;
        highNibble = UNKNOWN;
        boolean vertical = registers.get(PageRegister.MODE) == 1;
        if ((vertical ? page : column) == UNKNOWN) {
            page = crossesPages() ? UNKNOWN : page;
            column = crossesPages() ? UNKNOWN : column;
        } else {
            int rowOfLastColumn = column == columns - 1 ? page : UNKNOWN;
            advance();
            pastRowEnd |= rowOfLastColumn != UNKNOWN && page == rowOfLastColumn && !wrapsOnGlass();
        }
    }

    private void forget(int lost) {
        IntStream.range(0, columns).forEach(x -> ram.set(lost * STRIDE + x, Cell.UNKNOWN));
    }

    /** For a page that has moved sideways by an unknown amount. One that is the same all along looks as it did. */
    protected final void smear(int moved) {
        long first = ram.get(moved * STRIDE);
        if (IntStream.range(0, columns)
                .mapToLong(x -> ram.get(moved * STRIDE + x))
                .anyMatch(cell -> !Cell.isKnown(cell) || Cell.value(cell) != Cell.value(first))) {
            forget(moved);
        }
    }

    /** A read gives what the read before it fetched. */
    private Operation read(Instruction instruction, Diagnostics diagnostics) {
        boolean dummy = !latchIsLoaded;
        if (!dummy && canReadRam()) {
            ReadBack.differs(latch, instruction, diagnostics);
        }
        latch = isInRam() ? ram.get(address(page, column)) : Cell.UNKNOWN;
        latchIsLoaded = true;
        if (!modifying) {
            step();
        }
        return dummy ? RamOperation.DUMMY_READ : RamOperation.READ;
    }

    @Override
    protected void reset() {
        registers.resetAll();
        watch.history.forgetReset(registers);
        visibility = visibility.wasReset();
        watch.addressed();
        page = 0;
        column = 0;
        pending = null;
        modifying = false;
        latchIsLoaded = false;
    }

    @Override
    protected final void loseAddress(int chips) {
        page = UNKNOWN;
        column = UNKNOWN;
        lowNibble = UNKNOWN;
        highNibble = UNKNOWN;
        pending = null;
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        watch.finish(diagnostics, new ShownRam(ram, glass, this::ramColumn));
        visibility.finish(diagnostics, "the display", switchOn());
    }

    @Override
    public final Glass glass() {
        Glass picture = new Glass(glass.panel().width(), glass.panel().height());
        if (glows()) {
            picture.glow();
        }
        for (int y = 0; y < picture.height(); y++) {
            paint(picture, y, 0, picture.width());
        }
        return picture;
    }

    private void paint(Glass picture, int y, int from, int to) {
        int row = isLit() ? ramRow(y) : DARK;
        boolean allOn = registers.isOn(PageRegister.ALL_ON);
        boolean inverse = registers.isOn(PageRegister.INVERSE);
        for (int x = from; x < to && row != DARK; x++) {
            long cell = row == MOVING ? Cell.UNKNOWN : ram.get(row / Byte.SIZE * STRIDE + ramColumn(x));
            if (isScanned(x)) {
                picture.paint(x, y, allOn ? Cell.known(0xFF, 0) : inverse ? Cell.invert(cell) : cell, row & 7);
            }
        }
    }

    @Override
    protected final boolean repaint(Glass picture, Instruction executed) {
        if (executed.operation != RamOperation.WRITE) {
            return executed.read || executed.awaitsMore || executed.operation.role() == Operation.Role.ADDRESS;
        }
        int x = Math.floorMod(
                (executed.address % STRIDE - ramColumn(0))
                        * ((isSideways() && registers.get(PageRegister.SCAN) != glass.scan()) ? -1 : 1),
                columns);
        for (int y = 0; y < picture.height() && executed.address >= 0 && x < picture.width(); y++) {
            paint(picture, y, x, x + 1);
        }
        return executed.address >= 0 && !registers.isOn(PageRegister.SCROLLING);
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions =
                new ArrayList<>(registers.assumption().stream().toList());
        if (supposedPointer) {
            assumptions.add(
                    "The firmware draws before it says where, so drawing is taken to start where a reset leaves it. If your picture is shifted, have the firmware set the page and column first.");
        }
        return assumptions;
    }

    @Override
    public final List<StateLine> registers() {
        return Stream.concat(
                        Stream.of(StateLine.number("page", page), StateLine.number("column", column)),
                        registers.listed().stream())
                .toList();
    }

    @Override
    public final List<Memory> memories() {
        return List.of(ram);
    }

    @Override
    protected final void light() {
        registers.set(PageRegister.DISPLAY, 1);
        registers.reset(PageRegister.ALL_ON);
        registers.set(PageRegister.POWER_DOWN, 0);
    }
}
