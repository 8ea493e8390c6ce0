package org.lcdtrace.internal.settings;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.traces.InputException;

/** Splits a line of an option file or of the REPL into words, and quotes a word so that it survives that, or a shell. */
public final class ShellWords {
    private ShellWords() {}

    /** Quotes group words, and a # at the start of a word begins a comment. A backslash is just a backslash. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
            } else if (word == null && c == '#' && (i + 1 == line.length() || !Character.isDigit(line.charAt(i + 1)))) {
                break; // #12 is an instruction's number
            } else {
                word = word == null ? new StringBuilder() : word;
                if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                    quote = quote == 0 ? c : 0;
                } else {
                    word.append(c);
                }
            }
        }
        if (quote != 0) {
            throw new InputException("a quote is not closed. Add the second " + quote + ".");
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }

    public static String quoted(String word) {
        return word.matches("[\\w,=./:+-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
    }
}
