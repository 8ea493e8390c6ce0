package org.lcdtrace.internal.traces.text;

import java.util.Locale;

/** Keeps text from a file from acting on a terminal. */
public final class PlainText {
    private static final int QUOTED_LENGTH = 60;

    private PlainText() {}

    /** Replaces control and direction characters, line ends included, with U+FFFD. */
    public static String of(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean acts = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT || c >= 0xFFFE;
            plain.append(acts ? '\uFFFD' : c);
        }
        return plain.toString();
    }

    /** A value for a message: plain, in quotes, and short. */
    public static String quote(String text) {
        return "'" + of(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text) + "'";
    }

    /** A number with its noun, as in "1 read" and "1,200 reads". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Groups thousands without loading the locale data, which costs start-up time. */
    public static String number(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int i = digits.length() - 3; i > (count < 0 ? 1 : 0); i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** A clause with a capital and a full stop. */
    public static String sentence(String clause) {
        return clause.substring(0, 1).toUpperCase(Locale.ROOT) + clause.substring(1) + ".";
    }
}
