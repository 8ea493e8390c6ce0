package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.NibbleBus;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;

/** Modules with the ST7920. */
public final class St7920Family implements Family {
    private static final int TRANSFERS_FOR_START = 300;
    private static final List<BusType> BUSES = List.of(
            new NibbleBus(Pin.DATA, BusPin.RESET, St7920SerialBus.PSB),
            new NibbleBus(Pin.HIGH_NIBBLE, BusPin.RESET, St7920SerialBus.PSB),
            new St7920SerialBus());

    @Override
    public String name() {
        return "st7920";
    }

    @Override
    public List<String> timingTables() {
        return List.of("st7920-12864zwl", "st7920-3v");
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
    public List<BusType> buses() {
        return BUSES;
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new St7920(
                setup.panel(),
                setup.option(WideRom.OPTION).orElse(WideRom.GB2312),
                !setup.bus().isParallel(),
                St7920Start.infer(ahead.apply(TRANSFERS_FOR_START)));
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(WideRom.OPTION);
    }

    @Override
    public DetectionHints detection() {
        return new St7920Detection();
    }
}
