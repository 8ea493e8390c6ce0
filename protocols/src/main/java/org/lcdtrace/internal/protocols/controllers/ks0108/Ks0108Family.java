package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Labels;

/** Graphic modules of one to three KS0108s. */
public final class Ks0108Family implements Family {
    private static final List<BusType> BUSES = List.of(new Ks0108Bus());

    @Override
    public String name() {
        return "ks0108";
    }

    @Override
    public List<String> timingTables() {
        return List.of("ks0108-zx19264a", "ks0108-19264a");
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
    public List<BusType> buses() {
        return BUSES;
    }

    @Override
    public int requiredPins(Setup setup) {
        boolean threeSelects = setup.chips() == 3 && ChipSelect.of(setup) != ChipSelect.ENCODED;
        return setup.bus().requiredPins()
                | (setup.chips() > 1 ? Pin.maskOf(Pin.CS1, Pin.CS2) : 0)
                | (threeSelects ? Pin.CS3.mask() : 0);
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(ChipSelect.OPTION);
    }

    @Override
    public Map<String, String> optionsToReproduce(Setup setup) {
        return Pin.CS1.in(setup.probed())
                ? Map.of(ChipSelect.OPTION.name(), Labels.of(ChipSelect.of(setup)))
                : Map.of();
    }

    @Override
    public List<String> assumptions(Setup setup) {
        return setup.option(ChipSelect.OPTION).isEmpty() && ChipSelect.of(setup) == ChipSelect.ENCODED
                ? List.of(
                        "With no CS3, the two select lines are read as the number of a chip. If a third of this picture is misplaced, probe CS3 or set --cs.")
                : List.of();
    }

    @Override
    public int chips(Panel panel) {
        return panel.width() / Ks0108Chip.COLUMNS;
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new Ks0108(setup.chips(), setup.panel().height());
    }

    @Override
    public DetectionHints detection() {
        return new Ks0108Detection();
    }
}
