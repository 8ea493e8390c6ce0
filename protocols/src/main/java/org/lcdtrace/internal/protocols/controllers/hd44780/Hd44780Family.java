package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.NibbleBus;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.timing.Labels;

/** Character modules. Sizes are in characters. */
public final class Hd44780Family implements Family {
    private static final BusPin SECOND_ENABLE = BusPin.optional(PinLabel.of(Pin.E2, "EN2"));
    public static final List<BusType> PARALLEL_BUSES =
            List.of(new NibbleBus(Pin.DATA, SECOND_ENABLE), new NibbleBus(Pin.HIGH_NIBBLE, SECOND_ENABLE));
    static final List<BusType> BUSES =
            List.of(PARALLEL_BUSES.get(0), PARALLEL_BUSES.get(1), new BackpackBus(), new ShiftRegisterBus());

    static final ModuleOption<Hd44780Rom> ROM = ModuleOption.of(
            "rom", "ROM", "The HD44780's character ROM: A00 (default) or A02.", Hd44780Rom.values(), "a character ROM");

    private final BiFunction<Setup, List<Instruction>, Setup> relatives;

    /** Takes what gives a setup a related chip, where the instructions are that chip's. */
    public Hd44780Family(BiFunction<Setup, List<Instruction>, Setup> relatives) {
        this.relatives = relatives;
    }

    @Override
    public String name() {
        return "hd44780";
    }

    @Override
    public List<String> timingTables() {
        return List.of(
                "hd44780-zx", "hd44780u-5v", "hd44780u-3v", "ks0066u-5v", "ks0066u-3v", "st7066u-5v", "st7066u-3v");
    }

    @Override
    public boolean supports(int width, int height) {
        return width > 0
                && switch (height) {
                    case 1 -> width <= 2 * Hd44780Chip.LINE_LENGTH;
                    case 2, 4 -> width <= Hd44780Chip.LINE_LENGTH;
                    default -> false;
                };
    }

    @Override
    public String sizes() {
        return "1, 2 or 4 rows of up to 40 characters (1 row: 80)";
    }

    @Override
    public List<BusType> buses() {
        return BUSES;
    }

    /** A backpack has no second enable line. */
    @Override
    public List<BusType> buses(Panel panel) {
        return BUSES.stream()
                .filter(bus -> chips(panel) == 1 || Pin.E2.in(bus.allPins()))
                .toList();
    }

    @Override
    public int usablePins(Panel panel, BusType bus) {
        return chips(panel) > 1 ? bus.allPins() : bus.allPins() & ~Pin.E2.mask();
    }

    @Override
    public int requiredPins(Setup setup) {
        return setup.bus().requiredPins() | (setup.chips() > 1 ? Pin.E2.mask() : 0);
    }

    @Override
    public List<ModuleOption<?>> options() {
        return List.of(ROM, BackpackBus.WIRING, BackpackBus.CHIP, ModuleOption.I2C_ADDRESS);
    }

    @Override
    public Map<String, String> optionsToReproduce(Setup setup) {
        Map<String, String> options = new HashMap<>();
        setup.option(BackpackBus.WIRING)
                .ifPresent(wiring -> options.put(BackpackBus.WIRING.name(), BackpackBus.format(wiring)));
        setup.option(BackpackBus.CHIP).ifPresent(chip -> options.put(BackpackBus.CHIP.name(), Labels.of(chip)));
        return options;
    }

    @Override
    public int chips(Panel panel) {
        return panel.width() * panel.height() > 2 * Hd44780Chip.LINE_LENGTH ? 2 : 1;
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        return new Hd44780(
                setup.panel(), setup.option(ROM).orElse(Hd44780Rom.A00).load());
    }

    @Override
    public DetectionHints detection() {
        return new Hd44780Detection(relatives);
    }
}
