package org.lcdtrace.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Severity;

/**
 * How text may be laid out and coloured where it is going.
 *
 * @param rows the terminal's height, or 0 if it is none
 */
public record Style(Palette palette, int columns, int rows) {
    public static final Style PLAIN = new Style(Palette.NONE, 100);
    public static final int USUAL_ROWS = 24;
    private static final int LABEL_WIDTH = 12;

    public Style(Palette palette, int columns) {
        this(palette, columns, 0);
    }

    /** A word in the column at the left of a report. */
    public static String label(String word) {
        return left(word, LABEL_WIDTH);
    }

    public boolean colour() {
        return palette != Palette.NONE;
    }

    public String bold(String text) {
        return paint("1", text);
    }

    public String faint(String text) {
        return paint("2", text);
    }

    public String of(Outcome outcome, Severity severity, String text) {
        return switch (outcome) {
            case PASS -> paint("32", text);
            case INCONCLUSIVE -> paint("36", text);
            case FAIL -> paint(severity == Severity.ERROR ? "1;31" : "33", text);
        };
    }

    private String paint(String code, String text) {
        return colour() ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }

    /** Breaks text at spaces, under a label that only its first line has. */
    public List<String> wrap(String label, String text) {
        List<String> lines = new ArrayList<>();
        int room = Math.max(30, Math.min(columns, 120) - label.length());
        String rest = text;
        while (!rest.isEmpty()) {
            int cut = rest.length() <= room ? -1 : Math.max(rest.lastIndexOf(' ', room), 0);
            cut = cut == 0 ? rest.indexOf(' ') : cut;
            lines.add(
                    (lines.isEmpty() ? label : " ".repeat(label.length())) + (cut < 0 ? rest : rest.substring(0, cut)));
            rest = cut < 0 ? "" : rest.substring(cut + 1);
        }
        return lines;
    }

    /** The same under a label and a name. The name is painted afterwards, since colours take no room. */
    public List<String> wrap(String label, String name, UnaryOperator<String> paint, String text) {
        List<String> lines = wrap(label(label), name + ": " + text);
        lines.set(
                0,
                label(label)
                        + paint.apply(name)
                        + lines.get(0).substring(label(label).length() + name.length()));
        return lines;
    }

    public static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    public static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** Lines up cells. In the alignment, an r stands for a column that is set to the right. */
    public static List<String> table(List<List<String>> rows, String alignment) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                line.add(alignment.charAt(i) == 'r' ? right(row.get(i), widths[i]) : left(row.get(i), widths[i]));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
