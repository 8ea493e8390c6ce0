package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.signal.Hex;

/**
 * One field that a chip keeps.
 *
 * @param ordinal its place in the store
 * @param heading the command that sets it, or else what it is
 * @param name what the datasheet calls it, or nothing if the heading says it all
 * @param mask the bits that it has
 * @param reset its value after a reset, or {@link Controller#UNKNOWN}
 * @param usual what a display that was set up before the capture is taken to hold, or {@link Controller#UNKNOWN}
 * @param hexDigits 0 if it is shown in decimal
 */
public record Register(int ordinal, String heading, String name, int mask, int reset, int usual, int hexDigits)
        implements RegisterKey {
    String shown(int value) {
        if (mask == 1 && name.isEmpty()) {
            return value == 1 ? "yes" : "no";
        }
        return hexDigits == 0 ? Integer.toString(value) : Hex.address(value, hexDigits);
    }
}
