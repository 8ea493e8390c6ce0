package org.lcdtrace.internal.protocols.controllers.pcd8544;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.controllers.pagemode.Advice;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Executes the commands. */
final class Pcd8544 extends PageController<Pcd8544Operation> {
    static final int COLUMNS = 84;
    static final int BANKS = 6;

    /** The highest VOP within the 8.5 V that the pump is rated for (p18). */
    private static final int HIGHEST_VOP = 0x5A;

    private static final int USUAL_VOP = 0x40;

    private final FirstSighting leftExtended = new FirstSighting();
    private @Nullable Instruction entered;
    private final FirstSighting neverReset = new FirstSighting();
    private final FirstSighting unpowered = new FirstSighting();

    Pcd8544(Setup setup) {
        super(
                setup,
                new PageGlass(setup.panel(), 0, 0, 0, 0),
                COLUMNS,
                BANKS,
                new PageRegisters(
                        Map.of(
                                PageRegister.DISPLAY,
                                0,
                                PageRegister.INVERSE,
                                0,
                                PageRegister.ALL_ON,
                                0,
                                PageRegister.POWER_DOWN,
                                1,
                                PageRegister.MODE,
                                0,
                                PageRegister.EXTENDED,
                                0,
                                PageRegister.CONTRAST,
                                0),
                        Map.of(PageRegister.DISPLAY, 1, PageRegister.POWER_DOWN, 0, PageRegister.CONTRAST, 1)));
    }

    private Pcd8544(Pcd8544 other) {
        super(other);
    }

    @Override
    public Controller copy() {
        return new Pcd8544(this);
    }

    @Override
    protected @Nullable Pcd8544Operation decode(int opcode) {
        return Pcd8544Operation.of(opcode, registers.isOn(PageRegister.EXTENDED));
    }

    @Override
    protected void command(Pcd8544Operation operation, int value, Instruction instruction, Diagnostics diagnostics) {
        switch (operation) {
            case FUNCTION_SET -> {
                registers.set(PageRegister.POWER_DOWN, value >> 2 & 1);
                registers.set(PageRegister.MODE, value >> 1 & 1);
                registers.set(PageRegister.EXTENDED, value & 1);
                entered = registers.isOn(PageRegister.EXTENDED) ? instruction.copyAs(operation) : null;
            }
            case DISPLAY_CONTROL -> {
                registers.set(PageRegister.DISPLAY, (value & 5) == 0 ? 0 : 1);
                registers.set(PageRegister.ALL_ON, (value & 5) == 1 ? 1 : 0);
                registers.set(PageRegister.INVERSE, (value & 5) == 5 ? 1 : 0);
            }
            case SET_Y -> page = inRange(value & 7, BANKS, "bank", instruction, diagnostics);
            case SET_X -> column = inRange(value & 0x7F, COLUMNS, "column", instruction, diagnostics);
            case BIAS -> registers.set(PageRegister.BIAS, value & 7);
            case VOP -> registers.set(PageRegister.CONTRAST, value & 0x7F);
            default -> {}
        }
        if (Set.of(
                        Pcd8544Operation.BIAS,
                        Pcd8544Operation.VOP,
                        Pcd8544Operation.TEMPERATURE,
                        Pcd8544Operation.DISPLAY_CONTROL)
                .contains(operation)) {
            initCommand();
        }
        if (registers.isFresh() && setup.has(Pin.RST)) {
            neverReset.see(
                    ChipFindings.NO_RESET, instruction, operation, () -> "the chip is set up, but RST is never low");
        }
        if (operation == Pcd8544Operation.VOP && registers.isOn(PageRegister.CONTRAST)) {
            unpowered.excuse();
        }
    }

    private static int inRange(int given, int count, String what, Instruction instruction, Diagnostics diagnostics) {
        if (given >= count) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS, instruction, () -> what + " " + given + " is above " + (count - 1));
        }
        return given;
    }

    @Override
    protected void reset() {
        super.reset();
        neverReset.excuse();
    }

    @Override
    protected void stored(Instruction write) {
        if (entered != null && registers.isOn(PageRegister.EXTENDED)) {
            leftExtended.see(
                    ChipFindings.EXTENDED_SET,
                    entered,
                    Pcd8544Operation.FUNCTION_SET,
                    () -> "the extended instruction set (H=1) is left on while the firmware draws");
        }
        if (!registers.isOn(PageRegister.CONTRAST) && unpowered.isOpen()) {
            unpowered.see(
                    Findings.DISPLAY_OFF.advising("Set VOP in the extended set, as in 21 C0 20."),
                    write,
                    RamOperation.WRITE,
                    () -> "the display is written to, but its LCD voltage is never set");
        }
    }

    @Override
    protected void advance() {
        if (registers.isOn(PageRegister.MODE)) {
            page = next(page, BANKS);
            column = page == 0 ? next(column, COLUMNS) : column;
        } else {
            column = next(column, COLUMNS);
            page = column == 0 ? next(page, BANKS) : page;
        }
    }

    private static int next(int place, int size) {
        return place == UNKNOWN ? UNKNOWN : place >= size - 1 ? 0 : place + 1;
    }

    @Override
    protected boolean isLit() {
        return super.isLit() && !registers.isOn(PageRegister.POWER_DOWN);
    }

    @Override
    protected int ramRow(int y) {
        return y;
    }

    @Override
    protected String switchOn() {
        return "a function set with PD=0 and H=0 (20) and then normal mode (0C)";
    }

    @Override
    public void finish(Diagnostics diagnostics) {
        neverReset.report(diagnostics);
        if (registers.isOn(PageRegister.EXTENDED)) {
            leftExtended.report(diagnostics);
        }
        unpowered.report(diagnostics);
        super.finish(diagnostics);
    }

    @Override
    public List<String> assumptions() {
        return Stream.concat(
                        super.assumptions().stream(),
                        Stream.of(
                                        "Commands are read as drawing commands (the basic set), not as contrast settings. If this picture is misplaced, capture from power-on.")
                                .filter(text -> !registers.isKnown(PageRegister.EXTENDED)))
                .toList();
    }

    @Override
    protected boolean crossesPages() {
        return true;
    }

    @Override
    protected String home() {
        return "40 80";
    }

    @Override
    protected String showRam() {
        return inversion(false);
    }

    @Override
    protected String inversion(boolean on) {
        return on ? "0D" : "0C";
    }

    @Override
    protected void advise(Advice advice) {
        int vop = registers.get(PageRegister.CONTRAST);
        String set = Hex.of(0x80 | vop, 2) + " gives " + Pcd8544Operation.volts(vop);
        if (vop > HIGHEST_VOP) {
            advice.give(
                    ChipFindings.OVERVOLTAGE,
                    PageRegister.CONTRAST,
                    "the contrast voltage (VOP) is too high: " + set + ", above the limit of 8.5 V",
                    ChipFindings.OVERVOLTAGE.fix());
        } else if (registers.isKnown(PageRegister.CONTRAST)) {
            boolean dark = advice.complainsOf(Symptom.DARK);
            int next = dark
                    ? Math.min(USUAL_VOP, Math.max(1, vop - 8))
                    : Math.max(USUAL_VOP, Math.min(HIGHEST_VOP, vop + 8));
            advice.give(
                    Hints.CONTRAST,
                    PageRegister.CONTRAST,
                    "the contrast voltage (VOP) may be too " + (dark ? "high" : "low") + " for this glass: " + set,
                    "Try 21 " + Hex.of(0x80 | next, 2) + " 20.");
        }
        int bias = registers.get(PageRegister.BIAS);
        if (registers.isFresh() && bias != 3 && bias != 4) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.BLANK, Symptom.DARK),
                    PageRegister.BIAS,
                    "the bias is " + Hex.of(0x10 | bias, 2) + ", and 48 rows need 13 or 14",
                    "Send 21 13 20.");
        }
    }
}
