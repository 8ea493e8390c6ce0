package org.lcdtrace.internal.traces.csv;

import java.util.List;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Cells;
import org.lcdtrace.internal.traces.text.ErrorValues;
import org.lcdtrace.internal.traces.text.PlainText;

/**
 * Refuses the rows that hold a spreadsheet's error value. Most such values start as a comment does.
 *
 * @param width the number of cells in a row of samples
 */
record ErrorRows(String file, char delimiter, int width) {
    /** For the table that has this row of samples. */
    static ErrorRows like(String file, char delimiter, String row) {
        return new ErrorRows(file, delimiter, filledCells(row, delimiter).size());
    }

    /** For a file with no sound row to show its layout, as when a whole column is lost. */
    static void refuseInAnyLayout(String file, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            for (char delimiter : Cells.DELIMITERS.toCharArray()) {
                List<String> cells = filledCells(line, delimiter);
                if (cells.size() > 1 && cells.stream().allMatch(ErrorRows::isSample)) {
                    new ErrorRows(file, delimiter, cells.size()).refuse(i + 1L, line);
                }
            }
        }
    }

    /** A title that is narrower than the table holds no samples, so its formulas do not matter. */
    void refuseAboveSamples(long number, String line) {
        if (line.startsWith("#")
                || line.startsWith("\"#")
                || filledCells(line, delimiter).size() >= width) {
            refuse(number, line);
        }
    }

    void refuse(long number, String line) {
        if (line.indexOf('#') < 0 && line.indexOf(':') < 0) {
            return;
        }
        List<String> cells = filledCells(line, delimiter);
        for (String cell : cells) {
            if (ErrorValues.isPossible(cell) && (!Cells.isComment(line) || startsWithError(cells))) {
                throw InputException.at(
                        file,
                        number,
                        PlainText.quote(cell) + " is a spreadsheet's error value, so what the cell held is lost."
                                + " Correct it in the spreadsheet, or use the analyzer's own export.");
            }
        }
    }

    /** Tells a row from a comment such as "#### Run 2" by what follows the first cell. */
    private boolean startsWithError(List<String> cells) {
        List<String> rest = cells.subList(1, cells.size());
        if (ErrorValues.isCertain(cells.get(0)) && (delimiter != ' ' || rest.isEmpty())) {
            return true;
        }
        return ErrorValues.isPossible(cells.get(0))
                && (delimiter == ' '
                        ? cells.size() == width && rest.stream().allMatch(ErrorRows::isSample)
                        : rest.stream().anyMatch(ErrorRows::isSample));
    }

    private static boolean isSample(String cell) {
        return CsvHead.isValue(cell) || cell.matches("\\p{XDigit}+") || ErrorValues.isPossible(cell);
    }

    private static List<String> filledCells(String line, char delimiter) {
        return Cells.split(line, delimiter).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
