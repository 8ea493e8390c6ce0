package org.lcdtrace.internal.protocols.signal;

import java.util.StringJoiner;

/** Numbers and bit fields as datasheets print them. */
public final class Hex {
    private static final String[] BYTES = new String[1 << Byte.SIZE];

    static {
        for (int value = 0; value < BYTES.length; value++) {
            BYTES[value] = digits(value, 2, "");
        }
    }

    private Hex() {}

    public static String of(int value, int digits) {
        if (digits == 2 && (value & ~0xFF) == 0) {
            return BYTES[value];
        }
        return digits(value, digits, "");
    }

    private static String digits(int value, int fewest, String prefix) {
        char[] text = new char
                [prefix.length() + Math.max(fewest, (Integer.SIZE + 3 - Integer.numberOfLeadingZeros(value | 1)) / 4)];
        prefix.getChars(0, prefix.length(), text, 0);
        for (int at = text.length - 1, rest = value; at >= prefix.length(); at--, rest >>>= 4) {
            text[at] = "0123456789ABCDEF".charAt(rest & 0xF);
        }
        return new String(text);
    }

    /** With 0x, or a question mark for a negative value, which stands for unknown. */
    public static String address(int value, int digits) {
        return value < 0 ? "?" : digits(value, digits, "0x");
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
