package org.lcdtrace.internal.traces.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits one row of delimited text into trimmed cells. */
public final class Cells {
    /** In the order to try them: a comma may be a decimal mark, and a space may be padding. */
    public static final String DELIMITERS = "\t;|, ";

    private Cells() {}

    /** Quoting that is broken leaves the row as a single cell. */
    public static List<String> split(String row, char delimiter) {
        String text = delimiter == ' ' ? row.strip().replaceAll(" +", " ") : row;
        List<String> cells = new ArrayList<>();
        if (text.indexOf('"') < 0) {
            int from = 0;
            for (int to = text.indexOf(delimiter); to >= 0; to = text.indexOf(delimiter, from)) {
                cells.add(trim(text.substring(from, to)));
                from = to + 1;
            }
            cells.add(trim(text.substring(from)));
            return cells;
        }
        try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
            for (String cell : parser.iterator().next()) {
                cells.add(trim(cell));
            }
            return cells;
        } catch (IOException | UncheckedIOException e) {
            return List.of(row);
        }
    }

    /** A line that starts as a comment does in some tool's export, or the fence around text pasted from Markdown. */
    public static boolean isComment(String line) {
        return line.startsWith("# ")
                || (line.startsWith("#") && !ErrorValues.isCertain(line))
                || line.startsWith("\"#")
                || line.startsWith("; ")
                || line.startsWith("//")
                || line.startsWith("```");
    }

    public static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
    }

    /** Also drops the no-break and zero-width spaces that pasting leaves. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
