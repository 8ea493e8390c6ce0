package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ControlByteBus;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.SelectedParallelBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Labels;

/** OLED modules with one of the four chips. */
public final class OledFamily implements Family {
    public static final List<OledFamily> ALL =
            Stream.of(OledChip.values()).map(OledFamily::new).toList();

    static final List<BusType> BUSES = List.of(
            SpiBus.FOUR_WIRE,
            ControlByteBus.I2C,
            SpiBus.NINE_BIT,
            SelectedParallelBus.STYLE_8080,
            SelectedParallelBus.STYLE_6800);

    private static final int TALLEST = 64;

    private final OledChip chip;

    private OledFamily(OledChip chip) {
        this.chip = chip;
    }

    @Override
    public String name() {
        return Labels.of(chip);
    }

    @Override
    public List<String> timingTables() {
        return chip == OledChip.SH1106 ? List.of(name(), "sh1106-1v8") : List.of(name());
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0 && width <= chip.columns() && height > 0 && height <= TALLEST;
    }

    @Override
    public String sizes() {
        return "up to " + chip.columns() + "x" + TALLEST;
    }

    @Override
    public List<BusType> buses() {
        return BUSES;
    }

    @Override
    public boolean isSearched(BusType bus) {
        return chip == OledChip.SSD1306;
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(ModuleOption.I2C_ADDRESS, PageGlass.UPRIGHT, ModuleOption.OFFSET, OledGlass.COM_PINS);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new Oled(chip, setup, OledGlass.drivenBy(chip, setup, ahead));
    }

    @Override
    public DetectionHints detection() {
        return new OledDetection(chip);
    }
}
