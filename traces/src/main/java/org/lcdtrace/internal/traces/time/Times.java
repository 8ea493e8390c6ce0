package org.lcdtrace.internal.traces.time;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalInt;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.PlainText;

/** Times as people type and read them. */
public final class Times {
    public static final long NANO = 1_000;
    public static final long MICRO = 1_000_000;
    public static final long MILLI = 1_000_000_000;
    public static final long SECOND = 1_000_000_000_000L;

    private static final String[] UNITS = {"ns", "µs", "ms", "s"};

    private Times() {}

    /** The power of ten that turns this unit into picoseconds. */
    public static OptionalInt unit(String name) {
        String unit = name.strip().toLowerCase(Locale.ROOT).replace('μ', 'µ');
        int exponent =
                switch (unit.length() > 4 && unit.endsWith("s") ? unit.substring(0, unit.length() - 1) : unit) {
                    case "s", "sec", "secs", "second", "sek", "sekunden", "seconde", "segundo", "秒", "с" -> 12;
                    case "ms", "msec", "millisecond", "milli", "毫秒", "ミリ秒", "мс" -> 9;
                    case "us", "µs", "usec", "µsec", "microsecond", "micro", "微秒", "マイクロ秒", "мкс" -> 6;
                    case "ns", "nsec", "nanosecond", "nano", "纳秒", "ナノ秒", "нс" -> 3;
                    case "ps", "picosecond", "皮秒" -> 0;
                    case "fs", "femtosecond" -> -3;
                    default -> Integer.MIN_VALUE;
                };
        return exponent == Integer.MIN_VALUE ? OptionalInt.empty() : OptionalInt.of(exponent);
    }

    /** Reads a number with a unit, such as {@code 227.245ms}. */
    public static long parse(String text) {
        int split = text.length();
        while (split > 0 && Character.isLetter(text.charAt(split - 1))) {
            split--;
        }
        OptionalInt unit = unit(text.substring(split));
        long time = unit.isEmpty() ? Decimals.INVALID : Decimals.parse(text.substring(0, split), unit.getAsInt(), '.');
        if (time == Decimals.TOO_LARGE) {
            throw new InputException(PlainText.quote(text) + " is more than 46 days from zero. Give a smaller time.");
        }
        if (time == Decimals.INVALID) {
            throw new InputException(PlainText.quote(text)
                    + " is not a time. Give a number and a unit (s, ms, us, ns), as in 227.245ms.");
        }
        return time;
    }

    /** A length of time to four or five digits, such as {@code 41.67 ns}. */
    public static String duration(double picos) {
        int unit = 0;
        double value = picos / NANO;
        while (Math.abs(value) >= (unit == 0 ? 10_000 : 1000) && unit < UNITS.length - 1) {
            value /= 1000;
            unit++;
        }
        MathContext digits = new MathContext(Math.abs(value) >= 1000 ? 5 : 4);
        return plain(BigDecimal.valueOf(value).round(digits)) + " " + UNITS[unit];
    }

    /** A length of time that must be reached, so rounded up: to whole nanoseconds, and to three digits. */
    public static String atLeast(long picos) {
        BigDecimal nanos = BigDecimal.valueOf(picos, 3).setScale(0, RoundingMode.CEILING);
        return duration(nanos.round(new MathContext(3, RoundingMode.CEILING)).doubleValue() * NANO);
    }

    /** A moment to the nanosecond, in a form that {@link #parse} reads back. */
    public static String moment(long picos) {
        // Rounded up, so that the screen at a printed time includes what happened at it.
        long nanos = LongMath.divide(picos, NANO, RoundingMode.CEILING);
        long inMilli = MILLI / NANO;
        String decimals = Long.toString(inMilli + Math.abs(nanos) % inMilli).substring(1);
        return (nanos < 0 ? "-" : "") + Math.abs(nanos) / inMilli + "." + decimals + "ms";
    }

    /** Exact nanoseconds, for machine-readable output. */
    public static BigDecimal nanos(long picos) {
        return new BigDecimal(plain(BigDecimal.valueOf(picos, 3)));
    }

    static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
