package org.lcdtrace.internal.traces.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import org.lcdtrace.internal.traces.Limits;

/** Reads decimal text into a scaled long exactly, with no double on the way and no allocation. */
public final class Decimals {
    public static final long INVALID = Long.MIN_VALUE;
    public static final long TOO_LARGE = Long.MIN_VALUE + 1;

    private static final int MOST_DIGITS = 18;
    private static final long[] POWERS = new long[MOST_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = POWERS[i - 1] * 10;
        }
    }

    private Decimals() {}

    public static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    public static boolean isValue(long result) {
        return result > TOO_LARGE;
    }

    public static long parse(String text, int exponent, char point) {
        byte[] bytes = tidy(text).getBytes(UTF_8);
        return parse(bytes, 0, bytes.length, exponent, point);
    }

    /** Replaces the minus signs, spaces and wide digits of typeset numbers with plain ones. */
    public static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('’', '\'')
                        .strip();
            }
        }
        return text.strip();
    }

    /**
     * The number times ten to the exponent, rounded; or {@link #INVALID} or {@link #TOO_LARGE}. Besides the decimal
     * point, marks are accepted only between groups of three digits.
     */
    public static long parse(byte[] text, int from, int to, int exponent, char point) {
        int at = from;
        boolean negative = at < to && text[at] == '-';
        if (negative || (at < to && text[at] == '+')) {
            at++;
        }
        long digits = 0;
        int scale = exponent;
        int seen = 0;
        boolean fraction = false;
        for (; at < to; at++) {
            int c = text[at];
            if (Digits.isDigit(c)) {
                seen++;
                if (digits <= Limits.TIME / 10) {
                    digits = digits * 10 + (c - '0');
                    scale -= fraction ? 1 : 0;
                } else {
                    scale += fraction ? 0 : 1;
                }
            } else if (c == point && !fraction) {
                fraction = true;
            } else if (!isGroupMark(c, fraction, digits) || seen == 0 || !startsGroup(text, at + 1, to)) {
                break;
            }
        }
        if (at < to) {
            int written = exponentAt(text, at, to);
            if (written == Integer.MIN_VALUE) {
                return INVALID;
            }
            scale += written;
        }
        if (seen == 0) {
            return INVALID;
        }
        long magnitude = scaled(digits, scale);
        return negative && isValue(magnitude) ? -magnitude : magnitude;
    }

    private static boolean isGroupMark(int c, boolean fraction, long digits) {
        return c == ' ' || (!fraction && digits > 0 && (c == ',' || c == '.' || c == '\''));
    }

    private static boolean startsGroup(byte[] text, int at, int to) {
        int end = at;
        while (end < to && Digits.isDigit(text[end])) {
            end++;
        }
        return end - at == 3;
    }

    private static int exponentAt(byte[] text, int from, int to) {
        int at = from + 1;
        boolean negative = at < to && text[at] == '-';
        if (negative || (at < to && text[at] == '+')) {
            at++;
        }
        if ((text[from] | 0x20) != 'e' || at == to || to - at > 4) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (; at < to; at++) {
            if (!Digits.isDigit(text[at])) {
                return Integer.MIN_VALUE;
            }
            value = value * 10 + (text[at] - '0');
        }
        return negative ? -value : value;
    }

    private static long scaled(long digits, int scale) {
        if (digits == 0 || scale < -MOST_DIGITS) {
            return 0;
        }
        if (scale < 0) {
            return (digits + POWERS[-scale] / 2) / POWERS[-scale];
        }
        return scale > MOST_DIGITS || digits > Limits.TIME / POWERS[scale] ? TOO_LARGE : digits * POWERS[scale];
    }
}
