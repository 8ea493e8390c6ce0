package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Modules with the ST7920 and its GB2312 font. */
public final class St7920Family implements Family {
    private static final int TRANSFERS_FOR_START = 300;

    @Override
    public String name() {
        return "st7920";
    }

    @Override
    public String defaultTable() {
        return "st7920-12864zwl";
    }

    @Override
    public List<Panel> usualPanels() {
        return Panel.sizes(this, 128, 64, 128, 32, 256, 32);
    }

    @Override
    public Map<String, Panel> manuals() {
        return Map.of("12864zwl", new Panel(this, 128, 64));
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0 && ((height == 32 && width <= 256) || (height == 64 && width == 128));
    }

    @Override
    public String sizes() {
        return "128x64, or 32 dots high and up to 256 wide";
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.PARALLEL_8, BusKind.PARALLEL_4, BusKind.SERIAL);
    }

    @Override
    public int optionalPins(BusKind bus) {
        return Pin.maskOf(Pin.RST, Pin.PSB, bus == BusKind.SERIAL ? Pin.CS : Pin.RW);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new St7920(
                setup.panel(), setup.bus() == BusKind.SERIAL, St7920Start.infer(ahead.apply(TRANSFERS_FOR_START)));
    }

    @Override
    public List<Finding> findings() {
        return St7920Findings.ALL;
    }

    @Override
    public Grammar grammar() {
        return new St7920Grammar();
    }

    /** A 256x32 glass takes the same traffic as the common 128x64. A narrower one never has its right half drawn. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        int columns = 0;
        int lastRowPasses = 0;
        for (Instruction instruction : instructions) {
            if (instruction.operation == St7920Operation.WRITE_GDRAM
                    || instruction.operation == St7920Operation.WRITE_DDRAM) {
                columns = Math.max(columns, instruction.address % St7920State.ROW_BYTES + 1);
                lastRowPasses += instruction.address == 31 * St7920State.ROW_BYTES ? 1 : 0;
            }
        }
        return lastRowPasses > 1 && columns < St7920State.ROW_BYTES
                ? setup.withPanel(Math.max(128, 8 * columns), 32)
                : setup.withPanel(128, 64);
    }
}
