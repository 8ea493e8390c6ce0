package org.lcdtrace.internal.protocols.controllers.ks0108;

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

/** Graphic modules of one to three KS0108s. */
public final class Ks0108Family implements Family {
    @Override
    public String name() {
        return "ks0108";
    }

    @Override
    public String defaultTable() {
        return "ks0108-zx19264a";
    }

    @Override
    public List<Panel> usualPanels() {
        return Panel.sizes(this, 128, 64, 192, 64, 64, 64);
    }

    @Override
    public Map<String, Panel> manuals() {
        return Map.of("zx19264a", new Panel(this, 192, 64), "19264a", new Panel(this, 192, 64, "ks0108-19264a"));
    }

    @Override
    public boolean supports(int width, int height) {
        return (width == 64 || width == 128 || width == 192) && height > 0 && height <= 64;
    }

    @Override
    public String sizes() {
        return "64, 128 or 192 dots wide, and up to 64 high";
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.PARALLEL_8);
    }

    @Override
    public int requiredPins(Panel panel, BusKind bus) {
        return bus.requiredPins() | (chips(panel) > 1 ? Pin.maskOf(Pin.CS1, Pin.CS2) : 0);
    }

    @Override
    public int optionalPins(BusKind bus) {
        return Pin.maskOf(Pin.RW, Pin.RST, Pin.CS1, Pin.CS2, Pin.CS3);
    }

    @Override
    public int chips(Panel panel) {
        return panel.width() / Ks0108Chip.COLUMNS;
    }

    @Override
    public boolean cycleRunsFromFall() {
        return true;
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new Ks0108(setup.chips(), setup.panel().height());
    }

    @Override
    public List<Finding> findings() {
        return Ks0108Findings.ALL;
    }

    @Override
    public Grammar grammar() {
        return new Ks0108Grammar();
    }

    /** The select lines have already settled the width. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return setup;
    }
}
