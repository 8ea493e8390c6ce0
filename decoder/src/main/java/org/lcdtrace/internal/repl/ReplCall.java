package org.lcdtrace.internal.repl;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.lcdtrace.internal.report.Style;

/**
 * One use of a command: its arguments, and where its answer goes.
 *
 * @param rows how many lines a picture may take
 */
record ReplCall(List<String> words, Consumer<String> out, Style style, int rows) {
    /** A wrong use, which is answered with the command's usage. */
    static final class Misuse extends RuntimeException {}

    void print(String line) {
        if (Thread.interrupted()) {
            throw new CancellationException("interrupted");
        }
        out.accept(line);
    }

    void print(List<String> lines) {
        lines.forEach(this::print);
    }

    ReplCall withWords(List<String> others) {
        return new ReplCall(others, out, style, rows);
    }

    int count() {
        return words.size();
    }

    String word(int index) {
        if (index >= words.size()) {
            throw new Misuse();
        }
        return words.get(index);
    }

    String word(int index, String otherwise) {
        return index < words.size() ? words.get(index) : otherwise;
    }

    /** A whole number, in decimal or with 0x in hex. */
    int number(int index) {
        String word = word(index);
        if (!word.matches("\\d{1,9}|0[xX]\\p{XDigit}{1,7}")) {
            throw new Misuse();
        }
        return word.matches("\\d+") ? Integer.parseInt(word) : Integer.parseInt(word.substring(2), 16);
    }

    int number(int index, int otherwise) {
        return index < words.size() ? number(index) : otherwise;
    }
}
