package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.controllers.pagemode.Advice;
import org.lcdtrace.internal.protocols.controllers.pagemode.GlassFit;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Executes the commands. */
final class St7565 extends PageController<St7565Operation> {
    private static final int PAGES_WITH_ICONS = 9;
    private static final int WRAPS_COLUMN = 2;
    private static final int WRAPS_PAGE = 1;
    private static final int STATUS_OFF = 0x20;

    private final St7565Chip chip;

    private final FirstSighting unpowered = new FirstSighting();

    St7565(St7565Chip chip, Setup setup, PageGlass glass) {
        super(
                setup,
                glass,
                St7565Chip.COLUMNS,
                PAGES_WITH_ICONS,
                new PageRegisters(
                        atReset(chip),
                        Map.of(
                                PageRegister.DISPLAY,
                                1,
                                PageRegister.POWER,
                                7,
                                PageRegister.REMAP,
                                glass.remap(),
                                PageRegister.SCAN,
                                glass.scan())));
        this.chip = chip;
    }

    private St7565(St7565 other) {
        super(other);
        chip = other.chip;
    }

    private static Map<PageRegister, Integer> atReset(St7565Chip chip) {
        Map<PageRegister, Integer> values = new EnumMap<>(
                Map.of(PageRegister.CONTRAST, 0x20, PageRegister.WRAP, chip == St7565Chip.ST7567 ? WRAPS_COLUMN : 0));
        Stream.of(
                        PageRegister.DISPLAY,
                        PageRegister.INVERSE,
                        PageRegister.ALL_ON,
                        PageRegister.START_LINE,
                        PageRegister.REMAP,
                        PageRegister.SCAN,
                        PageRegister.POWER,
                        PageRegister.EXTENDED)
                .forEach(register -> values.put(register, 0));
        return values;
    }

    @Override
    public Controller copy() {
        return new St7565(this);
    }

    @Override
    protected @Nullable St7565Operation decode(int opcode) {
        St7565Operation operation = chip.decode(opcode);
        return registers.isOn(PageRegister.EXTENDED) && operation != St7565Operation.EXTENSION
                ? St7565Operation.EXTENDED
                : operation;
    }

    @Override
    protected void command(St7565Operation operation, int value, Instruction instruction, Diagnostics diagnostics) {
        switch (operation) {
            case COLUMN_LOW, COLUMN_HIGH -> setColumnNibble(operation == St7565Operation.COLUMN_HIGH, value & 0xF);
            case PAGE -> page = value & 0xF;
            case START_LINE -> registers.set(PageRegister.START_LINE, value % LINES);
            case ADC -> registers.set(PageRegister.REMAP, value & 1);
            case SCAN -> registers.set(PageRegister.SCAN, value >> 3 & 1);
            case ALL_ON -> registers.set(PageRegister.ALL_ON, value & 1);
            case INVERSE -> registers.set(PageRegister.INVERSE, value & 1);
            case DISPLAY -> registers.set(PageRegister.DISPLAY, value & 1);
            case VOLUME -> registers.set(PageRegister.CONTRAST, value % LINES);
            case RATIO -> registers.set(PageRegister.RATIO, value & 7);
            case BIAS -> registers.set(PageRegister.BIAS, value & 1);
            case POWER -> registers.set(PageRegister.POWER, value & 7);
            case ADVANCED -> registers.set(PageRegister.WRAP, value & (WRAPS_COLUMN | WRAPS_PAGE));
            case EXTENSION -> registers.set(PageRegister.EXTENDED, value & 1);
            case MODIFY -> beginModify();
            case END_MODIFY -> endModify();
            case RESET -> softReset();
            default -> {}
        }
        if (Set.of(
                        St7565Operation.RESET,
                        St7565Operation.BIAS,
                        St7565Operation.ADC,
                        St7565Operation.RATIO,
                        St7565Operation.POWER,
                        St7565Operation.BOOSTER)
                .contains(operation)) {
            initCommand();
        }
        if (operation == St7565Operation.POWER && registers.isOn(PageRegister.POWER)) {
            unpowered.excuse();
        }
    }

    /** It leaves the power, the segment direction and the display as they are (ST7565R p42). */
    private void softReset() {
        endModify();
        page = 0;
        column = 0;
        registers.reset(PageRegister.START_LINE, PageRegister.SCAN, PageRegister.CONTRAST);
        registers.forget(PageRegister.RATIO);
    }

    @Override
    protected void stored(Instruction write) {
        if (!registers.isOn(PageRegister.POWER) && unpowered.isOpen()) {
            unpowered.see(
                    Findings.DISPLAY_OFF.advising("Send 2F in the init, unless the glass has a supply of its own."),
                    write,
                    RamOperation.WRITE,
                    () -> "the display is written to, but its power circuits are never switched on");
        }
    }

    @Override
    protected void advance() {
        int wrap = registers.get(PageRegister.WRAP);
        if (column < columns - 1) {
            column++;
        } else if ((wrap & WRAPS_COLUMN) != 0) {
            column = 0;
            page = (wrap & WRAPS_PAGE) != 0 && page != UNKNOWN ? (page >= PAGES_WITH_ICONS - 2 ? 0 : page + 1) : page;
        }
    }

    @Override
    protected int ramRow(int y) {
        int line = registers.get(PageRegister.SCAN) == glass.scan()
                ? y
                : glass.panel().height() - 1 - y;
        return (line + glass.firstRow() + registers.get(PageRegister.START_LINE)) % LINES;
    }

    @Override
    protected long status() {
        return registers.isKnown(PageRegister.DISPLAY)
                ? Cell.of(isLit() ? 0 : STATUS_OFF, STATUS_OFF, 0)
                : Cell.UNKNOWN;
    }

    @Override
    protected String switchOn() {
        return "display on (AF)";
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        unpowered.report(diagnostics);
        super.finish(diagnostics);
    }

    @Override
    public List<String> assumptions() {
        return Stream.concat(glass.assumption(setup).stream(), super.assumptions().stream())
                .toList();
    }

    @Override
    protected boolean crossesPages() {
        return registers.get(PageRegister.WRAP) == (WRAPS_COLUMN | WRAPS_PAGE);
    }

    @Override
    protected boolean isInRange(St7565Operation operation, int parameter) {
        return switch (operation) {
            case VOLUME -> parameter < LINES;
            case BOOSTER, INDICATOR_ON -> parameter <= 3;
            default -> true;
        };
    }

    @Override
    protected void advise(Advice advice) {
        int power = registers.get(PageRegister.POWER);
        if (registers.isOn(PageRegister.EXTENDED)) {
            advice.give(
                    Hints.LEFT_ON,
                    PageRegister.EXTENDED,
                    "the extension command set is left on, so the usual commands are not run",
                    "Send FE.");
        } else if (registers.isOn(PageRegister.ALL_ON) && !isLit()) {
            advice.give(
                    Hints.LEFT_ON.showingAs(Symptom.BLANK),
                    PageRegister.ALL_ON,
                    "the chip is left in power save (AE with A5)",
                    "Send A4 AF.");
        }
        if (power != 0 && power != 7) {
            advice.give(
                    Hints.PANEL_DRIVE,
                    PageRegister.POWER,
                    "power control " + Hex.of(0x28 | power, 2) + " leaves the "
                            + (!Hex.bit(power, 2) ? "booster" : !Hex.bit(power, 1) ? "regulator" : "voltage follower")
                            + " off",
                    "Send 2F, unless the glass has a supply of its own.");
        }
        if (registers.isFresh() || registers.isKnown(PageRegister.CONTRAST)) {
            boolean dark = advice.complainsOf(Symptom.DARK);
            int volume = registers.get(PageRegister.CONTRAST);
            int ratio = registers.get(PageRegister.RATIO);
            String bias = registers.isOn(PageRegister.BIAS) ? "1/7 (A3)" : "1/9 (A2)";
            advice.give(
                    Hints.CONTRAST,
                    PageRegister.CONTRAST,
                    "the contrast may be too " + (dark ? "high" : "low") + " for this glass: the electronic volume is "
                            + volume + " of 63, the regulator ratio "
                            + (registers.isKnown(PageRegister.RATIO) ? ratio + " of 7" : "never set") + " and the bias "
                            + bias,
                    "Try 81 " + Hex.of(dark ? volume / 2 : (volume + LINES) / 2, 2) + ", then a "
                            + (dark
                                    ? "lower ratio (down to 20) or the bias A2."
                                    : "higher ratio (up to 27) or the bias A3."));
        }
    }

    @Override
    protected void adviseOnColumns(Advice advice) {
        int spare = columns - glass.panel().width();
        int other = glass.firstColumn() == 0 ? spare : 0;
        if (spare > 0 && setup.option(ModuleOption.OFFSET).isEmpty()) {
            advice.give(
                    Hints.FIRST_COLUMN,
                    PageRegister.REMAP,
                    "the firmware draws from column " + glass.firstColumn() + ", but the RAM is " + spare
                            + " columns wider than the glass, which may start at column " + other,
                    GlassFit.startAt(other));
        }
    }
}
