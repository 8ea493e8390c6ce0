package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.Arrays;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;

/** How CS1 to CS3 pick the chips of a module. */
public enum ChipSelect {
    LOW,
    HIGH,

    /** Two lines count the chips: CS1,CS2 = 0,0 is the left one, 0,1 the next and 1,0 the third. */
    ENCODED;

    public static final int PINS = Pin.maskOf(Pin.CS1, Pin.CS2, Pin.CS3);

    /** The 192x64 manuals' pin tables say active low; 128x64 modules are mostly active high. */
    public static ChipSelect usual(int chips, int pins) {
        return chips < 3 ? HIGH : Pin.CS3.in(pins) ? LOW : ENCODED;
    }

    /** The table for a chip that is never deselected. */
    public static int[] always(int chip) {
        int[] table = new int[8];
        Arrays.fill(table, 1 << chip);
        return table;
    }

    /** The chips that these levels select; CS1 is bit 0. */
    public int chips(int levels, int count) {
        int all = (1 << count) - 1;
        return switch (this) {
            case LOW -> ~levels & all;
            case HIGH -> levels & all;
            case ENCODED -> (1 << ((levels & 1) << 1 | (levels >> 1 & 1))) & all;
        };
    }

    /** The chips for each of the eight levels of the select lines. */
    public int[] table(Setup setup) {
        if (setup.chips() == 1 && !setup.has(Pin.CS1)) {
            return always(0);
        }
        int[] table = new int[8];
        for (int levels = 0; levels < table.length; levels++) {
            table[levels] = chips(levels, setup.chips());
        }
        return table;
    }
}
