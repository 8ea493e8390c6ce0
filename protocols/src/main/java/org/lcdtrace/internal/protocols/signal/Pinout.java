package org.lcdtrace.internal.protocols.signal;

import java.util.Map;
import java.util.StringJoiner;

/** The names that a module gives its pins, where they are not the usual ones. */
public record Pinout(Map<Pin, String> renamed) {
    public static final Pinout USUAL = new Pinout(Map.of());

    public String name(Pin pin) {
        return renamed.getOrDefault(pin, pin.name());
    }

    /** Names as "RS, RW" or "DB0-DB3, DB6". */
    public String names(int pins) {
        StringJoiner names = new StringJoiner(", ");
        int rest = pins;
        while (rest != 0) {
            int first = Integer.numberOfTrailingZeros(rest);
            int run = Integer.numberOfTrailingZeros(~((rest & Pin.DATA) >>> first));
            int length = run >= 3 ? run : 1;
            names.add(name(Pin.values()[first]) + (length > 1 ? "-" + Pin.data(first + length - 1) : ""));
            rest &= -1 << (first + length);
        }
        return names.toString();
    }
}
