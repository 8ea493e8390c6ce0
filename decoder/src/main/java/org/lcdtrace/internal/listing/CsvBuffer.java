package org.lcdtrace.internal.listing;

import com.google.common.math.LongMath;
import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.Arrays;
import org.lcdtrace.internal.report.CsvRecords;
import org.lcdtrace.internal.traces.time.Times;

/** Puts CSV records together without making objects, and writes many at a time. Each cell ends in its delimiter. */
final class CsvBuffer {
    private static final int FULL = 1 << 16;
    /** The digits of a long, with a sign, a point and a delimiter. */
    private static final int LONGEST_NUMBER = 24;

    private static final int NANO_PLACES = 3;

    private final PrintWriter out;
    private char[] letters = new char[2 * FULL];
    private int size;

    CsvBuffer(PrintWriter out) {
        this.out = out;
    }

    /** Takes one that is not negative. */
    void number(long value) {
        reserve(LONGEST_NUMBER);
        digits(value, LongMath.log10(value | 1, RoundingMode.DOWN) + 1);
        letters[size++] = ',';
    }

    /** Exact, and with no trailing zeros. */
    void nanos(long picos) {
        reserve(1 + LONGEST_NUMBER);
        if (picos < 0) {
            letters[size++] = '-';
        }
        number(Math.abs(picos) / Times.NANO);
        long rest = Math.abs(picos) % Times.NANO;
        if (rest != 0) {
            letters[size - 1] = '.';
            digits(rest, NANO_PLACES);
            while (letters[size - 1] == '0') {
                size--;
            }
            letters[size++] = ',';
        }
    }

    private void digits(long value, int count) {
        int at = size + count;
        long rest = value;
        for (; at > size + 1; at -= 2) {
            int pair = (int) (rest % 100);
            letters[at - 1] = (char) ('0' + pair % 10);
            letters[at - 2] = (char) ('0' + pair / 10);
            rest /= 100;
        }
        if (at > size) {
            letters[size] = (char) ('0' + rest);
        }
        size += count;
    }

    /** Most text needs no quotes, and so no help from the library. */
    void text(String text) {
        word(text.isEmpty() || isPlain(text) ? text : CsvRecords.laterCell(text));
    }

    /** Takes a cell that can stand as it is. */
    void word(String cell) {
        reserve(cell.length() + 1);
        cell.getChars(0, cell.length(), letters, size);
        size += cell.length();
        letters[size++] = ',';
    }

    private static boolean isPlain(String text) {
        boolean plain = Character.isLetterOrDigit(text.charAt(0)) && text.charAt(text.length() - 1) > ' ';
        for (int i = 0; plain && i < text.length(); i++) {
            char letter = text.charAt(i);
            plain = letter >= ' ' && letter != ',' && letter != '"';
        }
        return plain;
    }

    void endRecord() {
        letters[size - 1] = '\n';
        if (size >= FULL) {
            flush();
        }
    }

    /** Hands over the records so far. */
    void flush() {
        out.write(letters, 0, size);
        size = 0;
    }

    private void reserve(int more) {
        if (size + more > letters.length) {
            letters = Arrays.copyOf(letters, 2 * (size + more));
        }
    }
}
