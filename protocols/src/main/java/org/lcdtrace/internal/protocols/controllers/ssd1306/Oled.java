package org.lcdtrace.internal.protocols.controllers.ssd1306;

import static org.lcdtrace.internal.protocols.emulation.TableOperation.at;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.Advice;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Executes the commands. */
final class Oled extends PageController<OledOperation> {
    private static final int PAGES = 8;
    private static final int HORIZONTAL = 0;
    private static final int VERTICAL = 1;
    private static final int PAGE_MODE = 2;
    private static final int FEWEST_ROWS = 16;
    private static final int STATUS_OFF = 0x40;

    private final OledChip chip;
    private final OledGlass wiring;

    private final OledWatch watch;
    // What a scroll moves. One that was set up before the capture may move anything.
    private int scrolledPages = 0xFF;
    private boolean scrollsRows = true;
    private int fixedRows;

    Oled(OledChip chip, Setup setup, OledGlass wiring) {
        super(
                setup,
                wiring.page(),
                chip.columns(),
                PAGES,
                new PageRegisters(
                        atReset(chip),
                        Map.of(
                                PageRegister.DISPLAY,
                                1,
                                PageRegister.POWER,
                                1,
                                PageRegister.REMAP,
                                wiring.page().remap(),
                                PageRegister.SCAN,
                                wiring.page().scan(),
                                PageRegister.MULTIPLEX,
                                wiring.rows(),
                                PageRegister.COM_PINS,
                                wiring.comPins(),
                                PageRegister.OFFSET,
                                wiring.offset())));
        this.chip = chip;

        this.wiring = wiring;
        watch = new OledWatch(chip, glass);
    }

    private Oled(Oled other) {
        super(other);
        chip = other.chip;

        wiring = other.wiring;
        watch = new OledWatch(chip, glass);
        scrolledPages = other.scrolledPages;
        scrollsRows = other.scrollsRows;
        fixedRows = other.fixedRows;
    }

    private static Map<PageRegister, Integer> atReset(OledChip chip) {
        Map<PageRegister, Integer> values = new EnumMap<>(Map.of(
                PageRegister.MULTIPLEX,
                LINES,
                PageRegister.COM_PINS,
                0x12,
                PageRegister.CONTRAST,
                chip == OledChip.SH1106 ? 0x80 : 0x7F,
                PageRegister.POWER,
                chip.startsPowered() ? 1 : 0));
        Stream.of(
                        PageRegister.DISPLAY,
                        PageRegister.INVERSE,
                        PageRegister.ALL_ON,
                        PageRegister.START_LINE,
                        PageRegister.REMAP,
                        PageRegister.SCAN,
                        PageRegister.OFFSET)
                .forEach(register -> values.put(register, 0));
        if (chip != OledChip.SH1106) {
            values.putAll(Map.of(
                    PageRegister.MODE,
                    PAGE_MODE,
                    PageRegister.FIRST_COLUMN,
                    0,
                    PageRegister.LAST_COLUMN,
                    chip.columns() - 1,
                    PageRegister.FIRST_PAGE,
                    0,
                    PageRegister.LAST_PAGE,
                    PAGES - 1,
                    PageRegister.SCROLLING,
                    0,
                    chip == OledChip.SSD1309 ? PageRegister.LOCKED : PageRegister.ZOOM,
                    0));
        }
        return values;
    }

    @Override
    public Controller copy() {
        return new Oled(this);
    }

    @Override
    protected @Nullable OledOperation decode(int opcode) {
        return chip.decode(opcode);
    }

    @Override
    protected int parameterCount(OledOperation operation) {
        return chip.parameters(operation);
    }

    @Override
    protected boolean isLocked(int opcode) {
        return registers.isOn(PageRegister.LOCKED)
                && opcode != OledOperation.LOCK.row().first();
    }

    @Override
    protected void command(OledOperation operation, int value, Instruction instruction, Diagnostics diagnostics) {
        watch.command(operation, value, instruction);
        switch (operation) {
            case COLUMN_LOW -> setColumnNibble(false, value & 0xF);
            case COLUMN_HIGH -> setColumnNibble(true, value & (chip == OledChip.SH1106 ? 0xF : 7));
            case PAGE -> page = value % PAGES;
            case ADDRESSING -> {
                if ((value & 3) != 3) {
                    registers.set(PageRegister.MODE, value & 3);
                }
            }
            case COLUMNS ->
                column = window(PageRegister.FIRST_COLUMN, PageRegister.LAST_COLUMN, instruction.parameters, columns);
            case PAGES -> page = window(PageRegister.FIRST_PAGE, PageRegister.LAST_PAGE, instruction.parameters, PAGES);
            case START_LINE -> registers.set(PageRegister.START_LINE, value % LINES);
            case CONTRAST -> registers.set(PageRegister.CONTRAST, value);
            case REMAP -> registers.set(PageRegister.REMAP, value & 1);
            case ALL_ON -> registers.set(PageRegister.ALL_ON, value & 1);
            case INVERSE -> registers.set(PageRegister.INVERSE, value & 1);
            case DISPLAY -> registers.set(PageRegister.DISPLAY, value & 1);
            case SCAN -> registers.set(PageRegister.SCAN, value >> 3 & 1);
            case ZOOM -> registers.set(PageRegister.ZOOM, value & 1);
            case LOCK -> registers.set(PageRegister.LOCKED, value >> 2 & 1);
            case OFFSET -> registers.set(PageRegister.OFFSET, value % LINES);
            case MODIFY -> beginModify();
            case END_MODIFY -> endModify();
            case MULTIPLEX, COM_PINS, CHARGE_PUMP, DC_DC, CLOCK, PRE_CHARGE, VCOMH ->
                setUp(operation, value, instruction, diagnostics);
            default -> scroll(operation, instruction.parameters);
        }
    }

    /** Only a driver that runs across the pages has a use for a window. Returns its start. */
    private int window(PageRegister first, PageRegister last, long bytes, int size) {
        registers.set(first, at(bytes, 0) % size);
        registers.set(last, at(bytes, 1) % size);
        registers.suppose(PageRegister.MODE, registers.isFresh() ? PAGE_MODE : HORIZONTAL);
        return registers.get(first);
    }

    private void setUp(OledOperation operation, int value, Instruction instruction, Diagnostics diagnostics) {
        initCommand();
        if (operation == OledOperation.MULTIPLEX && value % LINES + 1 < FEWEST_ROWS && chip != OledChip.SH1106) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS, instruction, () -> "the multiplex ratio is at least " + FEWEST_ROWS);
        } else if (operation == OledOperation.MULTIPLEX) {
            registers.set(PageRegister.MULTIPLEX, value % LINES + 1);
        } else if (operation == OledOperation.CLOCK) {
            registers.set(PageRegister.CLOCK, value);
        } else if (operation == OledOperation.COM_PINS) {
            registers.set(PageRegister.COM_PINS, (value & (chip == OledChip.SH1106 ? 0x10 : 0x30)) | 2);
        } else if (operation == OledOperation.CHARGE_PUMP || operation == OledOperation.DC_DC) {
            registers.set(PageRegister.POWER, value >> (operation == OledOperation.DC_DC ? 0 : 2) & 1);
            if (registers.isOn(PageRegister.POWER)) {
                watch.powered();
            }
        }
    }

    /** A scroll runs on the chip's own clock, which the capture does not show. */
    private void scroll(OledOperation operation, long bytes) {
        int pages = (2 << (at(bytes, 3) % PAGES)) - 1 & -(1 << (at(bytes, 1) % PAGES));
        switch (operation) {
            case SCROLL_SIDEWAYS, SCROLL_DIAGONALLY -> {
                scrollsRows = operation == OledOperation.SCROLL_DIAGONALLY && at(bytes, 4) % LINES != 0;
                scrolledPages = operation == OledOperation.SCROLL_DIAGONALLY
                                && chip != OledChip.SSD1306
                                && !Hex.bit(at(bytes, 0), 0)
                        ? 0
                        : pages;
            }
            case SCROLL_AREA -> fixedRows = at(bytes, 0) % LINES;
            case SCROLL_ONCE -> smearPages(pages);
            case START_SCROLL -> {
                registers.set(PageRegister.SCROLLING, 1);
                smearPages(scrolledPages);
            }
            case STOP_SCROLL -> registers.set(PageRegister.SCROLLING, 0);
            default -> {}
        }
    }

    private void smearPages(int pages) {
        watch.scrolled();
        IntStream.range(0, PAGES).filter(moved -> Hex.bit(pages, moved)).forEach(this::smear);
    }

    @Override
    protected void stored(Instruction write) {
        watch.stored(write, column, registers, wiring);
        if (registers.isOn(PageRegister.SCROLLING)) {
            smearPages(scrolledPages & 1 << page);
        }
    }

    @Override
    protected void advance() {
        int mode = registers.get(PageRegister.MODE);
        if (chip == OledChip.SH1106) {
            column = column >= columns - 1 ? column : column + 1;
        } else if (mode == VERTICAL) {
            if (nextPage()) {
                nextColumn(registers.get(PageRegister.LAST_COLUMN));
            }
        } else if (nextColumn(mode == HORIZONTAL ? registers.get(PageRegister.LAST_COLUMN) : columns - 1)
                && mode == HORIZONTAL) {
            nextPage();
        }
    }

    /** Returns whether it wrapped, as does the next one. */
    private boolean nextColumn(int last) {
        boolean wraps = column == last;
        column =
                column == UNKNOWN ? UNKNOWN : wraps ? registers.get(PageRegister.FIRST_COLUMN) : (column + 1) % columns;
        return wraps;
    }

    private boolean nextPage() {
        boolean wraps = page == registers.get(PageRegister.LAST_PAGE);
        page = page == UNKNOWN ? UNKNOWN : wraps ? registers.get(PageRegister.FIRST_PAGE) : (page + 1) % PAGES;
        return wraps;
    }

    @Override
    protected int ramRow(int y) {
        int row = wiring.scannedRow(y, registers);
        if (row >= registers.get(PageRegister.MULTIPLEX)) {
            return DARK;
        }
        if (registers.isOn(PageRegister.SCROLLING) && scrollsRows && row >= fixedRows) {
            return MOVING;
        }
        return ((registers.isOn(PageRegister.ZOOM) ? row / 2 : row) + registers.get(PageRegister.START_LINE)) % LINES;
    }

    @Override
    public @Nullable Box window() {
        boolean known = registers.isFresh()
                || (registers.isKnown(PageRegister.LAST_COLUMN) && registers.isKnown(PageRegister.LAST_PAGE));
        if (!crossesPages() || !known) {
            return null;
        }
        boolean mirrored = registers.get(PageRegister.REMAP) != glass.remap();
        return Box.around(
                glass.panel().width(),
                glass.panel().height(),
                x -> isWithin(
                        mirrored ? columns - 1 - ramColumn(x) : ramColumn(x),
                        PageRegister.FIRST_COLUMN,
                        PageRegister.LAST_COLUMN,
                        columns),
                y -> ramRow(y) >= 0
                        && isWithin(ramRow(y) / Byte.SIZE, PageRegister.FIRST_PAGE, PageRegister.LAST_PAGE, PAGES));
    }

    /** A window that ends before its start goes round the end of the RAM. */
    private boolean isWithin(int place, PageRegister first, PageRegister last, int size) {
        return Math.floorMod(place - registers.get(first), size)
                <= Math.floorMod(registers.get(last) - registers.get(first), size);
    }

    @Override
    protected long status() {
        return canReadRam() && registers.isKnown(PageRegister.DISPLAY)
                ? Cell.of(isLit() ? 0 : STATUS_OFF, STATUS_OFF, 0)
                : Cell.UNKNOWN;
    }

    /** Solomon's chips cannot be read on a serial bus. */
    @Override
    protected boolean canReadRam() {
        return chip == OledChip.SH1106 || setup.bus().isParallel();
    }

    @Override
    protected boolean glows() {
        return true;
    }

    @Override
    protected String switchOn() {
        return "display on (AF)";
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        watch.finish(diagnostics);
        super.finish(diagnostics);
    }

    @Override
    public List<String> assumptions() {
        return Stream.of(glass.assumption(setup), wiring.assumption(OledGlass.kinds(chip, setup)), super.assumptions())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected boolean crossesPages() {
        return chip != OledChip.SH1106 && registers.get(PageRegister.MODE) != PAGE_MODE;
    }

    @Override
    protected String home() {
        return crossesPages() ? "21 00 7F 22 00 07" : super.home();
    }

    @Override
    protected String nextPageAdvice() {
        return (chip == OledChip.SH1106 ? "" : "Send 20 00 for horizontal addressing mode. Or: ")
                + super.nextPageAdvice();
    }

    @Override
    protected boolean isInRange(OledOperation operation, int parameter) {
        return switch (operation) {
            case ADDRESSING -> parameter <= PAGE_MODE || parameter == 0x10;
            case MULTIPLEX, OFFSET, COM_PINS -> parameter < LINES;
            case CHARGE_PUMP -> (parameter & 0x7A) == 0x10;
            case COLUMNS, VCOMH -> parameter < columns;
            default -> true;
        };
    }

    @Override
    protected void advise(Advice advice) {
        OledHints.give(advice, chip, registers, wiring);
    }

    @Override
    protected void adviseOnColumns(Advice advice) {
        OledHints.onColumns(advice, chip, glass);
    }

    @Override
    protected void reset() {
        super.reset();
        scrolledPages = 0xFF;
        scrollsRows = true;
        fixedRows = 0;
    }
}
