package org.lcdtrace.internal.traces.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Frequencies as people and analyzers write them. */
public final class Rates {
    private static final Pattern RATE = Pattern.compile(
            "(\\d+(?:[.,]\\d+)?(?:e[+-]?\\d{1,2})?) *([kmg]?) *(?:hz|sa?/s|sps)?", Pattern.CASE_INSENSITIVE);
    private static final String[] UNITS = {"Hz", "kHz", "MHz", "GHz"};

    private Rates() {}

    /** Reads {@code 24M}, {@code 190 kHz} or {@code 1e+06Hz}; empty for anything else, or outside 0.001 Hz to 1 THz. */
    public static OptionalDouble tryParse(String text) {
        Matcher rate = RATE.matcher(text.strip());
        if (!rate.matches()) {
            return OptionalDouble.empty();
        }
        String prefix = rate.group(2).toLowerCase(Locale.ROOT);
        int exponent = prefix.isEmpty() ? 0 : 3 * ("kmg".indexOf(prefix) + 1);
        String number = rate.group(1);
        if (number.matches("[1-9]\\d{0,2},\\d{3}")) {
            return OptionalDouble.empty(); // a decimal comma or a thousands mark: no way to tell
        }
        double hertz = new BigDecimal(number.replace(',', '.'))
                .scaleByPowerOfTen(exponent)
                .doubleValue();
        return hertz >= 1e-3 && hertz <= Times.SECOND ? OptionalDouble.of(hertz) : OptionalDouble.empty();
    }

    public static double parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new InputException(
                        PlainText.quote(text) + " is not a frequency. Give one such as 24M, 190k or 1000000."));
    }

    public static String format(double hertz) {
        int unit = 0;
        double value = hertz;
        while (value >= 999.95 && unit < UNITS.length - 1) {
            value /= 1000;
            unit++;
        }
        return Times.plain(BigDecimal.valueOf(value).round(new MathContext(4))) + " " + UNITS[unit];
    }

    /** Rounds up to some significant digits, for a rate that must at least be reached. */
    public static double roundUp(double hertz, int digits) {
        return BigDecimal.valueOf(hertz)
                .round(new MathContext(12))
                .round(new MathContext(digits, RoundingMode.CEILING))
                .doubleValue();
    }
}
