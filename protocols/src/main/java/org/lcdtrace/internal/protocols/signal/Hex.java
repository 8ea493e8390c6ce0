package org.lcdtrace.internal.protocols.signal;

import java.util.Locale;
import java.util.StringJoiner;

/** Numbers and bit fields as datasheets print them. */
public final class Hex {
    private Hex() {}

    public static String of(int value, int digits) {
        String hex = Integer.toHexString(value).toUpperCase(Locale.ROOT);
        return "0".repeat(Math.max(0, digits - hex.length())) + hex;
    }

    /** With 0x, or a question mark for a negative value, which stands for unknown. */
    public static String address(int value, int digits) {
        return value < 0 ? "?" : "0x" + of(value, digits);
    }

    /** Names one-bit fields from a bit downward: "D=1 C=0 B=0". An empty name skips its bit. */
    public static String flags(int value, int highestBit, String... names) {
        StringJoiner flags = new StringJoiner(" ");
        for (int i = 0; i < names.length; i++) {
            if (!names[i].isEmpty()) {
                flags.add(names[i] + "=" + (value >> (highestBit - i) & 1));
            }
        }
        return flags.toString();
    }

    public static boolean bit(int value, int bit) {
        return (value >> bit & 1) != 0;
    }

    public static String onOff(int value, int bit) {
        return bit(value, bit) ? "on" : "off";
    }
}
