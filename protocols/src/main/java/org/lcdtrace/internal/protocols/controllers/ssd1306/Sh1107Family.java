package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** OLED modules with an SH1107. Detection finds it by way of the SSD1306. */
public final class Sh1107Family implements Family, DetectionHints {
    public static final Sh1107Family INSTANCE = new Sh1107Family();

    private Sh1107Family() {}

    @Override
    public String name() {
        return "sh1107";
    }

    @Override
    public List<String> timingTables() {
        return List.of(name(), "sh1107-1v8");
    }

    @Override
    public boolean supports(int width, int height) {
        return Math.min(width, height) > 0 && Math.max(width, height) <= Sh1107.SIDE;
    }

    @Override
    public String sizes() {
        return "up to " + Sh1107.SIDE + "x" + Sh1107.SIDE;
    }

    @Override
    public List<BusType> buses() {
        return OledFamily.BUSES;
    }

    @Override
    public boolean isSearched(BusType bus) {
        return false;
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(ModuleOption.I2C_ADDRESS, PageGlass.UPRIGHT, ModuleOption.OFFSET);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new Sh1107(setup, Sh1107Glass.drivenBy(setup, ahead));
    }

    @Override
    public DetectionHints detection() {
        return this;
    }

    @Override
    public Grammar grammar() {
        return new OledGrammar();
    }

    /** The multiplex ratio gives the width, or else a whole frame, or else the offset that centres a narrow glass. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        Sh1107Signs signs = new Sh1107Signs(instructions);
        Sh1107Drawing drawing = new Sh1107Drawing(instructions);
        int scanned = signs.setting(Sh1107Operation.MULTIPLEX) + 1;
        int offset = signs.setting(Sh1107Operation.OFFSET);
        return setup.withPanel(Collections.max(
                usualPanels(),
                Comparator.comparing((Panel panel) -> scanned < Sh1107.SIDE && panel.width() == scanned)
                        .thenComparing(panel -> panel.width() == drawing.width() && panel.height() >= drawing.height())
                        .thenComparing(panel -> panel.width() >= drawing.width()
                                && offset == Sh1107.SIDE - (Sh1107.SIDE - panel.width()) / 2)));
    }
}
