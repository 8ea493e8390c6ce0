package org.lcdtrace.internal.protocols.link;

import java.util.function.IntUnaryOperator;

/**
 * Which chips a strobe reaches.
 *
 * @param pins the select lines, which are among CS1 to CS3
 * @param chips takes their levels, with CS1 as bit 0, and gives a bit for each chip
 * @param whyNone explains a capture in which no strobe reaches a chip
 */
public record Selects(int pins, IntUnaryOperator chips, String whyNone) {
    /** For a chip that is never deselected. */
    public static Selects always(int chip) {
        return new Selects(0, levels -> 1 << chip, "");
    }
}
