package org.lcdtrace.internal.protocols.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** A module's pins. In the rows that a bus reads, each pin is the bit of its ordinal. */
public enum Pin {
    DB0,
    DB1,
    DB2,
    DB3,
    DB4,
    DB5,
    DB6,
    DB7,

    /** Also E1, the upper half of a 40x4 module. */
    E,
    E2,
    RS,
    RW,
    CS,
    CS1,
    CS2,
    CS3,
    RST,
    PSB,
    SCLK,
    SID,
    WR,
    RD,
    CE,
    CD,
    FS,
    SCL,
    SDA;

    public static final int DATA = 0xFF;
    public static final int HIGH_NIBBLE = 0xF0;

    public int mask() {
        return 1 << ordinal();
    }

    public boolean in(int pins) {
        return (pins & mask()) != 0;
    }

    public static Pin data(int bit) {
        return values()[bit];
    }

    public static int maskOf(Pin... pins) {
        return maskOf(Arrays.asList(pins));
    }

    public static int maskOf(Collection<Pin> pins) {
        int mask = 0;
        for (Pin pin : pins) {
            mask |= pin.mask();
        }
        return mask;
    }

    public static List<Pin> listOf(int pins) {
        List<Pin> list = new ArrayList<>();
        for (Pin pin : values()) {
            if (pin.in(pins)) {
                list.add(pin);
            }
        }
        return list;
    }

    /** Names as "RS, RW" or "DB0-DB3, DB6". */
    public static String names(int pins) {
        StringJoiner names = new StringJoiner(", ");
        int rest = pins;
        while (rest != 0) {
            int first = Integer.numberOfTrailingZeros(rest);
            int run = Integer.numberOfTrailingZeros(~((rest & DATA) >>> first));
            int length = run >= 3 ? run : 1;
            names.add(values()[first] + (length > 1 ? "-" + values()[first + length - 1] : ""));
            rest &= -1 << (first + length);
        }
        return names.toString();
    }
}
