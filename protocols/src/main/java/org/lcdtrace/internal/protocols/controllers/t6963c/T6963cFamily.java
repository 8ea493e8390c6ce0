package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Modules with the T6963C or the RA6963, in single scan. */
public final class T6963cFamily implements Family {
    static final int NARROW_CELL = 6;
    private static final int TALLEST = 256;
    private static final List<BusType> BUSES = List.of(T6963cBus.BY_WRITE);

    @Override
    public String name() {
        return "t6963c";
    }

    @Override
    public List<String> timingTables() {
        return List.of("t6963c-mzl728");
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
    public List<BusType> buses() {
        return BUSES;
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(T6963cRom.OPTION);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        int cellWidth = cellWidth(setup);
        GlyphRom rom = T6963cRom.of(setup);
        T6963cStart start = T6963cStart.infer(setup.panel(), cellWidth, rom, ahead);
        T6963cState state = new T6963cState(setup.panel(), cellWidth, rom, start);
        return new T6963c(state, start.mode(), setup.has(Pin.RD));
    }

    static int cellWidth(Setup setup) {
        return Pin.MODE_STRAP.in(setup.fixedHigh()) ? NARROW_CELL : Byte.SIZE;
    }

    @Override
    public DetectionHints detection() {
        return new T6963cDetection();
    }
}
