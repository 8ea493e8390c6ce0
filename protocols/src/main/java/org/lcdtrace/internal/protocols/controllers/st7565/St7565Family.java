package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.adapter.Replies;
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

/** LCD modules with one of the three chips. */
public final class St7565Family implements Family {
    public static final List<St7565Family> ALL =
            Stream.of(St7565Chip.values()).map(St7565Family::new).toList();

    private static final List<BusType> BUSES =
            List.of(SpiBus.FOUR_WIRE, SelectedParallelBus.STYLE_8080, SelectedParallelBus.STYLE_6800);
    private static final List<BusType> BUSES_OF_ST7567 = List.of(
            SpiBus.FOUR_WIRE,
            ControlByteBus.I2C,
            SpiBus.NINE_BIT,
            SelectedParallelBus.STYLE_8080,
            SelectedParallelBus.STYLE_6800);
    private static final int TALLEST = 64;

    private final St7565Chip chip;

    private St7565Family(St7565Chip chip) {
        this.chip = chip;
    }

    @Override
    public String name() {
        return Labels.of(chip);
    }

    @Override
    public List<String> timingTables() {
        return switch (chip) {
            case ST7565 -> List.of(name(), "st7565-2v7", "st7565-1v8");
            case ST7567 -> List.of(name());
            case UC1701 -> List.of(name(), "uc1701-1v8");
        };
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0 && width <= St7565Chip.COLUMNS && height > 0 && height <= TALLEST;
    }

    @Override
    public String sizes() {
        return "up to " + St7565Chip.COLUMNS + "x" + TALLEST;
    }

    @Override
    public List<BusType> buses() {
        return chip == St7565Chip.ST7567 ? BUSES_OF_ST7567 : BUSES;
    }

    @Override
    public boolean isSearched(BusType bus) {
        return chip == St7565Chip.ST7565 || !BUSES.contains(bus);
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(ModuleOption.I2C_ADDRESS, PageGlass.UPRIGHT, ModuleOption.OFFSET);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new St7565(chip, setup, St7565Start.glass(chip, setup, ahead));
    }

    @Override
    public DetectionHints detection() {
        return new St7565Detection();
    }

    @Override
    public Replies replies(int wordBits) {
        return new St7565Replies(chip);
    }
}
