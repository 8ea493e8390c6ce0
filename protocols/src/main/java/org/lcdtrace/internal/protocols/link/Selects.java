package org.lcdtrace.internal.protocols.link;

import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.protocols.signal.Pin;

/**
 * Which chips a strobe reaches.
 *
 * @param pins the select lines, which are among CS1 to CS3
 * @param chips takes their levels, with CS1 as bit 0, and gives a bit for each chip
 * @param whyNone explains a capture in which no strobe reaches a chip
 */
public record Selects(int pins, IntUnaryOperator chips, String whyNone) {
    public static final int LINES = Pin.maskOf(Pin.CS1, Pin.CS2, Pin.CS3);

    /** For a chip that is never deselected. */
    public static Selects always(int chip) {
        return new Selects(0, levels -> 1 << chip, "");
    }
}
