package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Modules with the T6963C or the RA6963, in single scan. */
public final class T6963cFamily implements Family {
    private static final int TALLEST = 256;

    @Override
    public String name() {
        return "t6963c";
    }

    @Override
    public String defaultTable() {
        return "t6963c-mzl728";
    }

    @Override
    public List<Panel> usualPanels() {
        return Panel.sizes(this, 240, 128, 240, 64, 160, 128, 128, 128, 128, 64);
    }

    @Override
    public Map<String, Panel> manuals() {
        return Map.of("mzl728", new Panel(this, 240, 128));
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0 && width <= 640 && height > 0 && height <= TALLEST;
    }

    @Override
    public String sizes() {
        return "up to 640x256 dots";
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.READ_WRITE);
    }

    @Override
    public int optionalPins(BusKind bus) {
        return Pin.maskOf(Pin.RD, Pin.CE, Pin.RST, Pin.FS);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        int cellWidth = cellWidth(setup);
        T6963cStart start = T6963cStart.infer(setup.panel(), cellWidth, ahead);
        T6963cState state = new T6963cState(setup.panel(), cellWidth, new Memory("RAM", 0x10000), start);
        return new T6963c(state, start.mode(), setup.has(Pin.RD));
    }

    private static int cellWidth(Setup setup) {
        return Pin.FS.in(setup.fixedHigh()) ? 6 : 8;
    }

    @Override
    public List<Finding> findings() {
        return T6963cFindings.ALL;
    }

    @Override
    public Grammar grammar() {
        return new T6963cGrammar();
    }

    /** The width follows from the bytes in a row, and the height from how many rows are written. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        WriteMap writes = new WriteMap();
        Map<Operation, Integer> registers = new HashMap<>();
        for (Instruction instruction : instructions) {
            writes.add(instruction);
            boolean inOpcode = instruction.operation == T6963cOperation.DISPLAY_MODE
                    || instruction.operation == T6963cOperation.MODE_SET;
            registers.put(instruction.operation, inOpcode ? instruction.value : instruction.argument);
        }
        boolean textOnly = (registers.getOrDefault(T6963cOperation.DISPLAY_MODE, 0) & 0xC) == 0x4
                || (registers.getOrDefault(T6963cOperation.MODE_SET, 0) & 7) == T6963cOperation.ATTRIBUTE;
        int set = registers.getOrDefault(textOnly ? T6963cOperation.TEXT_AREA : T6963cOperation.GRAPHIC_AREA, 0);
        int area = set > 0 && set < 0x100 ? set : writes.rowWidth(16, 64).orElse(30);
        int home = registers.getOrDefault(
                textOnly ? T6963cOperation.TEXT_HOME : T6963cOperation.GRAPHIC_HOME, writes.restart);
        int rowHeight = textOnly ? T6963cState.CELL_HEIGHT : 1;
        int rows = (writes.extent(new Layer(home, area), 128 / rowHeight) + area - 1) / area * rowHeight;
        Setup fitted = !setup.has(Pin.FS) && area == 40 ? setup.withTie(Pin.FS, true) : setup;
        // Firmware often pads a row of 30 bytes to 32.
        return fitted.withPanel(area >= 30 ? 240 : area * cellWidth(fitted), rows == 64 ? 64 : 128);
    }
}
