package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.Advice;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Setup;

/** Executes the SH1107's commands. */
final class Sh1107 extends PageController<Sh1107Operation> {
    /** The RAM's width and height in dots. */
    static final int SIDE = 128;

    static final int PAGES = SIDE / Byte.SIZE;
    private static final int STATUS_OFF = 0x40;
    private static final int STATUS_ID = 0x07;
    private static final int STATUS_BITS = 0x7F;

    private final Sh1107Glass wiring;
    private final Sh1107Watch watch = new Sh1107Watch();
    private int modifiedPage = UNKNOWN;
    private boolean supposedPage;

    Sh1107(Setup setup, Sh1107Glass wiring) {
        super(
                setup,
                wiring.page(),
                SIDE,
                PAGES,
                new PageRegisters(
                        atReset(),
                        Map.of(
                                PageRegister.DISPLAY,
                                1,
                                PageRegister.REMAP,
                                wiring.page().remap(),
                                PageRegister.SCAN,
                                wiring.page().scan(),
                                PageRegister.OFFSET,
                                wiring.offset(),
                                PageRegister.MODE,
                                wiring.vertical() ? 1 : 0)));
        this.wiring = wiring;
    }

    private Sh1107(Sh1107 other) {
        super(other);
        wiring = other.wiring;
        modifiedPage = other.modifiedPage;
        supposedPage = other.supposedPage;
    }

    private static Map<PageRegister, Integer> atReset() {
        Map<PageRegister, Integer> values = new EnumMap<>(
                Map.of(PageRegister.MULTIPLEX, SIDE, PageRegister.CONTRAST, 0x80, PageRegister.CLOCK, 0x50));
        for (PageRegister cleared : EnumSet.range(PageRegister.DISPLAY, PageRegister.SCAN)) {
            values.put(cleared, 0);
        }
        values.putAll(Map.of(PageRegister.OFFSET, 0, PageRegister.MODE, 0));
        return values;
    }

    @Override
    public Controller copy() {
        return new Sh1107(this);
    }

    @Override
    protected @Nullable Sh1107Operation decode(int opcode) {
        return Sh1107Operation.decode(opcode);
    }

    @Override
    protected void command(Sh1107Operation operation, int value, Instruction instruction, Diagnostics diagnostics) {
        watch.command(operation, value, instruction);
        switch (operation) {
            case COLUMN_LOW, COLUMN_HIGH -> setColumn(operation == Sh1107Operation.COLUMN_HIGH, value & 0xF);
            case PAGE -> page = value % PAGES;
            case ADDRESSING -> registers.set(PageRegister.MODE, value & 1);
            case SCAN -> registers.set(PageRegister.SCAN, value >> 3 & 1);
            case REMAP -> registers.set(PageRegister.REMAP, value & 1);
            case DISPLAY -> registers.set(PageRegister.DISPLAY, value & 1);
            case INVERSE -> registers.set(PageRegister.INVERSE, value & 1);
            case ALL_ON -> registers.set(PageRegister.ALL_ON, value & 1);
            case CONTRAST -> registers.set(PageRegister.CONTRAST, value);
            case START_COLUMN -> registers.set(PageRegister.START_LINE, value % SIDE);
            case OFFSET -> setUp(PageRegister.OFFSET, value % SIDE);
            case MULTIPLEX -> setUp(PageRegister.MULTIPLEX, value % SIDE + 1);
            case CLOCK -> setUp(PageRegister.CLOCK, value);
            case DC_DC, PRE_CHARGE, VCOMH -> initCommand();
            case MODIFY -> {
                beginModify();
                modifiedPage = page;
            }
            case END_MODIFY -> {
                endModify();
                page = (isVertical() && modifiedPage != UNKNOWN) ? modifiedPage : page;
                modifiedPage = UNKNOWN;
            }
            default -> {}
        }
    }

    private void setUp(PageRegister register, int value) {
        initCommand();
        registers.set(register, value);
    }

    /** A driver that sends whole columns need never set the page, since each column brings it back to where it was. */
    private void setColumn(boolean high, int nibble) {
        setColumnNibble(high, nibble);
        if (page == UNKNOWN && wiring.vertical() && isVertical()) {
            page = 0;
            supposedPage = true;
        }
    }

    private boolean isVertical() {
        return registers.isOn(PageRegister.MODE);
    }

    @Override
    protected void reset() {
        super.reset();
        watch.reset();
        modifiedPage = UNKNOWN;
    }

    @Override
    protected void stored(Instruction write) {
        watch.stored(write, column, registers);
    }

    @Override
    protected void advance() {
        if (!isVertical()) {
            column = (column + 1) % SIDE;
        } else if (page != UNKNOWN) {
            page = (page + 1) % PAGES;
        }
    }

    @Override
    protected int ramRow(int y) {
        return wiring.row(y, registers);
    }

    @Override
    protected int ramColumn(int x) {
        return (wiring.line(x, registers) + registers.get(PageRegister.START_LINE)) % SIDE;
    }

    @Override
    protected boolean isScanned(int x) {
        return wiring.line(x, registers) < registers.get(PageRegister.MULTIPLEX);
    }

    /** The column that a driver has to start its rows at. */
    private int firstShown() {
        return ramColumn(
                registers.get(PageRegister.SCAN) == glass.scan()
                        ? 0
                        : glass.panel().width() - 1);
    }

    @Override
    protected boolean wrapsOnGlass() {
        return firstShown() + glass.panel().width() > SIDE;
    }

    @Override
    protected boolean isSideways() {
        return true;
    }

    @Override
    protected long status() {
        return registers.isKnown(PageRegister.DISPLAY)
                ? Cell.of((isLit() ? 0 : STATUS_OFF) | STATUS_ID, STATUS_BITS, 0)
                : Cell.UNKNOWN;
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
    protected boolean isInRange(Sh1107Operation operation, int parameter) {
        return switch (operation) {
            case MULTIPLEX, OFFSET, START_COLUMN -> parameter < SIDE;
            case DC_DC -> parameter >> 4 == 8;
            default -> true;
        };
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        watch.finish(diagnostics);
        super.finish(diagnostics);
    }

    @Override
    protected void advise(Advice advice) {
        watch.advise(advice, registers, glass.panel().width(), firstShown());
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(glass.assumption(setup));
        assumptions.addAll(super.assumptions());
        if (supposedPage) {
            assumptions.add(
                    "The firmware draws whole columns before it sets a page, so each is taken to start at page 0. If your picture is rolled up or down, capture from power-on.");
        }
        return assumptions;
    }
}
