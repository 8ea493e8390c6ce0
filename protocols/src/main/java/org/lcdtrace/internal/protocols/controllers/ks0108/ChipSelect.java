package org.lcdtrace.internal.protocols.controllers.ks0108;

import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;

/** How CS1 to CS3 pick the chips of a module. */
public enum ChipSelect {
    LOW,
    HIGH,

    /** Two lines count the chips: CS1,CS2 = 0,0 is the left one, 0,1 the next and 1,0 the third. */
    ENCODED;

    static final ModuleOption<ChipSelect> OPTION =
            ModuleOption.of("cs", "SCHEME", "KS0108 chip selects: low, high or encoded.", values(), "a select scheme");

    /** The 192x64 manuals' pin tables say active low; 128x64 modules are mostly active high. */
    static ChipSelect of(Setup setup) {
        return setup.option(OPTION).orElse(setup.chips() < 3 ? HIGH : setup.has(Pin.CS3) ? LOW : ENCODED);
    }

    /** The chips that these levels select; CS1 is bit 0. */
    int chips(int levels, int count) {
        int all = (1 << count) - 1;
        return switch (this) {
            case LOW -> ~levels & all;
            case HIGH -> levels & all;
            case ENCODED -> (1 << ((levels & 1) << 1 | (levels >> 1 & 1))) & all;
        };
    }

    Selects selects(Setup setup) {
        int count = setup.chips();
        boolean hasNone = count == 1 && !setup.has(Pin.CS1);
        return new Selects(
                Selects.LINES,
                levels -> hasNone ? 1 : chips(levels, count),
                "with --cs " + Labels.of(this) + ", no chip is selected");
    }
}
