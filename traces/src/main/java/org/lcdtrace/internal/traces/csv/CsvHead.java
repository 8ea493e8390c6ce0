package org.lcdtrace.internal.traces.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.text.ByteWindow;
import org.lcdtrace.internal.traces.text.Cells;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** What the first megabyte shows of a table: delimiter, preamble, names, units, and a sample of its rows. */
final class CsvHead {
    private static final int MOST_PREAMBLE_LINES = 5000;
    private static final int FIRST_ROWS = 100;
    private static final int VARIED_ROWS = 400;
    private static final Pattern VALUE = Pattern.compile(
            "[-+]?∞|[-+]?[.,]?\\d[\\d.,' ]*(?:[eE][-+]?\\d+)? ?(?:[munpµμ]?[sV])?|0[xXbB][\\p{XDigit}]+|\\d\\p{XDigit}*h?"
                    + "|[xXzZ]+|(?i:true|false|high|low|h|l)|\\d{4}-\\d\\d-\\d\\d[T ][\\d:.,+Z-]+");

    private static final Pattern UNIT = Pattern.compile("(?i)[\\[(]?(?:v|mv|volts?|logic|bits?|-|)[\\])]?");

    /** The lines before the names, comments included. */
    final List<String> preamble = new ArrayList<>();

    /** Consecutive rows from the start, to judge the time column by. */
    final List<List<String>> firstRows = new ArrayList<>();

    /** Rows that differ from the one before, to judge the other columns by. */
    final List<List<String>> variedRows = new ArrayList<>();

    List<String> names = List.of();
    List<String> units = List.of();
    char delimiter;

    /** Whether the columns that have no name hold something other than samples. */
    boolean namesEveryChannel;

    /** The number of the first line of samples. The window is left at its start. */
    long firstLine = 1;

    final ErrorRows errorRows;

    private final ByteWindow window;
    private int lineStart;
    private int lineEnd;
    private int nextStart;

    CsvHead(ByteWindow window) {
        this.window = window;
        nextStart = window.position;
        findFirstRow();
        window.position = lineStart;
        errorRows = ErrorRows.like(window.name(), delimiter, window.text(lineStart, lineEnd));
        for (int i = 0; i < preamble.size(); i++) {
            errorRows.refuseAboveSamples(i + 1L, preamble.get(i));
        }
        sampleRows();
        if (width() > Limits.CSV_COLUMNS) {
            throw InputException.at(
                    window.name(), firstLine, "over 10,000 columns. Export only the channels on the LCD's pins.");
        }
        if (TektronixLayout.recognises(firstRows.get(0))) {
            findTektronixNames();
        } else {
            refuseDamagedFirstRow();
            findNames();
        }
    }

    /** The number of columns, without empty ones at the end of every row. */
    int width() {
        return filledWidth(firstRows.get(0));
    }

    String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    String unit(int column) {
        return column < units.size() ? units.get(column) : "";
    }

    /** The first group of a pattern in the preamble. */
    Optional<String> find(Pattern pattern) {
        for (String line : preamble) {
            Matcher found = pattern.matcher(line);
            if (found.find()) {
                return Optional.of(found.group(1));
            }
        }
        return Optional.empty();
    }

    static List<String> column(List<List<String>> rows, int column) {
        List<String> cells = new ArrayList<>();
        for (List<String> row : rows) {
            if (column < row.size() && !row.get(column).isEmpty()) {
                cells.add(row.get(column));
            }
        }
        return cells;
    }

    private boolean nextLine() {
        byte[] bytes = window.bytes;
        lineStart = nextStart;
        lineEnd = lineStart;
        while (lineEnd < window.limit && bytes[lineEnd] != '\n' && bytes[lineEnd] != '\r') {
            lineEnd++;
        }
        nextStart = CsvRows.afterLineEnd(bytes, lineEnd, window.limit);
        return lineEnd < window.limit || (window.hasEnded() && lineEnd > lineStart);
    }

    /** The next few lines, which {@link #nextLine} will still give. */
    private List<String> linesAhead() {
        int resume = nextStart;
        List<String> lines = new ArrayList<>();
        while (lines.size() < FIRST_ROWS && nextLine()) {
            lines.add(window.text(lineStart, lineEnd));
        }
        nextStart = resume;
        return lines;
    }

    private void findFirstRow() {
        for (; firstLine <= MOST_PREAMBLE_LINES && nextLine(); firstLine++) {
            String line = window.text(lineStart, lineEnd);
            if (!Cells.isComment(line)) {
                DecodedTables.refuse(window.name(), firstLine, line);
            }
            for (int i = 0; i < Cells.DELIMITERS.length() && !Cells.isComment(line); i++) {
                delimiter = Cells.DELIMITERS.charAt(i);
                if (line.indexOf(delimiter) >= 0 && isSampleRow(line)) {
                    return;
                }
            }
            if (DecodedTables.isValueHeader(line)) {
                DecodedTables.refuseValues(window.name(), firstLine, linesAhead());
            }
            preamble.add(line);
        }
        if (lineEnd - lineStart == Limits.LINE_BYTES) {
            throw CsvRows.lineTooLong(window, firstLine);
        }
        ErrorRows.refuseInAnyLayout(window.name(), preamble);
        throw InputException.in(
                window.name(),
                "no rows of samples (a time and a level for each channel) at the start of the file."
                        + " Export the raw samples as CSV or VCD.");
    }

    private boolean isSampleRow(String line) {
        if (line.chars().filter(c -> c == delimiter).count() > 2L * Limits.CSV_COLUMNS) {
            throw InputException.at(
                    window.name(), firstLine, "over 10,000 columns. Export only the channels on the LCD's pins.");
        }
        List<String> cells = new ArrayList<>(Cells.split(line, delimiter));
        if (TektronixLayout.recognises(cells)) {
            return true;
        }
        cells.removeIf(String::isEmpty);
        int values = 0;
        int bits = 0;
        boolean numbered = cells.size() > 2;
        for (int i = 0; i < cells.size(); i++) {
            values += isValue(cells.get(i)) ? 1 : 0;
            bits += cells.get(i).equals("0") || cells.get(i).equals("1") ? 1 : 0;
            numbered &= cells.get(i).equals(Integer.toString(i)); // channels named 0, 1, 2
        }
        if (cells.size() < 2 || numbered || (delimiter == ' ' && values < cells.size())) {
            return false;
        }
        // A row of levels whose time is damaged is still a row, to be refused and not taken for the names.
        boolean startsWithNumber =
                isValue(cells.get(0)) && !Character.isLetter(cells.get(0).charAt(0));
        return (startsWithNumber && 2 * values > cells.size())
                || (cells.size() > 3 && bits >= cells.size() - 1)
                || values == cells.size();
    }

    static boolean isValue(String cell) {
        return cell.length() < 300 && VALUE.matcher(Decimals.tidy(cell)).matches();
    }

    private void sampleRows() {
        byte[] bytes = window.bytes;
        int previousTail = 0;
        int previousEnd = 0;
        long sampledCells = 0;
        long number = firstLine;
        do {
            // A row for each sample mostly repeats its levels, so only what follows the time is compared.
            int tail = lineStart;
            while (tail < lineEnd && bytes[tail] != delimiter) {
                tail++;
            }
            boolean varied = !Arrays.equals(bytes, tail, lineEnd, bytes, previousTail, previousEnd);
            previousTail = tail;
            previousEnd = lineEnd;
            if (varied || firstRows.size() < FIRST_ROWS) {
                String line = window.text(lineStart, lineEnd);
                errorRows.refuse(number, line);
                List<String> cells = Cells.split(line, delimiter);
                if (!Cells.isComment(line) && filledWidth(cells) > 0) {
                    keep(cells);
                    sampledCells += cells.size();
                }
            }
            number++;
        } while (sampledCells < Limits.CHANNELS && nextLine() && !hasEnoughRows());
    }

    private boolean hasEnoughRows() {
        return variedRows.size() >= VARIED_ROWS;
    }

    /** Index and time columns differ in every row, so a row counts as varied only by its other cells. */
    private void keep(List<String> cells) {
        if (firstRows.size() < FIRST_ROWS) {
            firstRows.add(cells);
        }
        List<String> last = variedRows.isEmpty() ? List.of() : variedRows.get(variedRows.size() - 1);
        int skipped = cells.size() > 3 ? 2 : 1;
        if (last.size() != cells.size()
                || !last.subList(skipped, last.size()).equals(cells.subList(skipped, cells.size()))
                || (skipped == 2 && !isCounter(1) && !last.get(1).equals(cells.get(1)))) {
            variedRows.add(cells);
        }
    }

    private boolean isCounter(int column) {
        if (firstRows.size() < FIRST_ROWS) {
            return false;
        }
        return new HashSet<>(column(firstRows.subList(0, 8), column)).size() == 8;
    }

    private void findTektronixNames() {
        List<String> found = TektronixLayout.names(firstRows);
        if (found == null) {
            throw InputException.at(
                    window.name(), firstLine, "the channels have different times. Save them from one acquisition.");
        }
        names = found;
        namesEveryChannel = true;
    }

    /** In a narrow table one bad cell keeps a row from looking like samples, and it would then be taken for the names. */
    private void refuseDamagedFirstRow() {
        InputException damage = null;
        for (int i = preamble.size() - 1; i >= 0; i--) {
            List<String> cells = Cells.split(preamble.get(i), delimiter);
            if (Cells.isComment(preamble.get(i)) || filledWidth(cells) != width() || isUnitRow(cells)) {
                continue;
            }
            boolean namesTime = TimeAxis.isTimeName(cells.get(0));
            if (namesTime && damage != null) {
                throw damage;
            }
            damage = namesTime ? null : asDamagedRow(i + 1L, cells.subList(0, width()));
            if (damage == null) {
                return;
            }
        }
    }

    /** Null unless the cells have a time, or lack nothing else. */
    private @Nullable InputException asDamagedRow(long line, List<String> cells) {
        List<String> unfit = cells.stream().filter(cell -> !isValue(cell)).toList();
        boolean hasTime =
                isValue(cells.get(0)) && !Character.isLetter(cells.get(0).charAt(0));
        if (unfit.isEmpty() || (!hasTime && unfit.size() > 1)) {
            return null;
        }
        String problem = PlainText.quote(unfit.get(0)) + (hasTime ? " is not a level." : " is not a time.");
        return InputException.at(window.name(), line, problem + CsvRows.ADVICE);
    }

    private void findNames() {
        List<List<String>> candidates = new ArrayList<>();
        for (String line : preamble) {
            List<String> cells = Cells.split(line, delimiter);
            if (!Cells.isComment(line) && filledWidth(cells) > 0) {
                candidates.add(cells);
            }
        }
        int last = candidates.size() - 1;
        if (last > 0 && isUnitRow(candidates.get(last))) {
            units = candidates.get(last--);
        }
        // Notes may stand between the names and the samples; they are narrower.
        while (last >= 0 && (candidates.get(last).size() < width() || filledWidth(candidates.get(last)) < 2)) {
            last--;
        }
        if (last >= 0) {
            names = candidates.get(last);
        } else if (!preamble.isEmpty() && preamble.get(preamble.size() - 1).startsWith("#")) {
            List<String> cells = Cells.split(preamble.get(preamble.size() - 1).substring(1), delimiter);
            names = filledWidth(cells) == width() ? cells : names;
        }
    }

    private static boolean isUnitRow(List<String> cells) {
        return cells.get(0).startsWith("Radix")
                || cells.get(0).equalsIgnoreCase("Sequence")
                || cells.get(0).equalsIgnoreCase("Volt")
                || cells.stream()
                        .allMatch(cell -> UNIT.matcher(cell).matches()
                                || Times.unit(cell.replaceAll("[\\[\\]()]", "")).isPresent());
    }

    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
