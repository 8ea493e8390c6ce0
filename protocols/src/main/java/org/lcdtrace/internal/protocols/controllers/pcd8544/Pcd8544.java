package org.lcdtrace.internal.protocols.controllers.pcd8544;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.FirstSighting;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Executes the commands. */
final class Pcd8544 extends PageController<Pcd8544Operation> {
    static final int COLUMNS = 84;
    static final int BANKS = 6;
    static final Finding NO_RESET = Finding.warning(
            "no-reset",
            Finding.Topic.SEQUENCE,
            "Without a reset the chip's state is undefined, and its maker warns of damage.",
            "Pull RST low within 30 ms of power-on, before the first command.");

    private final boolean resetIsVisible;
    private final FirstSighting neverReset = new FirstSighting();
    private final FirstSighting unpowered = new FirstSighting();

    Pcd8544(Setup setup) {
        super(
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
        resetIsVisible = setup.has(Pin.RST);
    }

    private Pcd8544(Pcd8544 other) {
        super(other);
        resetIsVisible = other.resetIsVisible;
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
            }
            case DISPLAY_CONTROL -> {
                registers.set(PageRegister.DISPLAY, (value & 5) == 0 ? 0 : 1);
                registers.set(PageRegister.ALL_ON, (value & 5) == 1 ? 1 : 0);
                registers.set(PageRegister.INVERSE, (value & 5) == 5 ? 1 : 0);
            }
            case SET_Y -> page = inRange(value & 7, BANKS, "bank", instruction, diagnostics);
            case SET_X -> column = inRange(value & 0x7F, COLUMNS, "column", instruction, diagnostics);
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
        if (registers.isFresh() && resetIsVisible) {
            neverReset.see(NO_RESET, instruction, operation, () -> "the chip is set up, but RST is never low");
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
        if (page == UNKNOWN) {
            column = registers.isOn(PageRegister.MODE) ? UNKNOWN : (column + 1) % COLUMNS;
        } else if (registers.isOn(PageRegister.MODE)) {
            page = page >= BANKS - 1 ? 0 : page + 1;
            column = page == 0 ? (column + 1) % COLUMNS : column;
        } else {
            column = column >= COLUMNS - 1 ? 0 : column + 1;
            page = column == 0 ? (page + 1) % BANKS : page;
        }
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
}
