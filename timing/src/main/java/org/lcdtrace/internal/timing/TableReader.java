package org.lcdtrace.internal.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Cells;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/** Reads a timing table, also as a spreadsheet saves it: any delimiter, column order, letter case or decimal mark. */
final class TableReader {
    private static final int FORMAT = 4;
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final String name;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private char delimiter;

    private record Row(long line, List<String> cells) {}

    private TableReader(String name) {
        this.name = name;
    }

    static TimingTable read(String name, String text) {
        TableReader reader = new TableReader(name);
        reader.split(text);
        return reader.table();
    }

    private void split(String text) {
        List<String> lines = text.lines().toList();
        int header = 0;
        while (header < lines.size() && !isHeader(lines.get(header))) {
            header++;
        }
        if (header == lines.size()) {
            throw InputException.in(
                    name,
                    "no header row with the columns rule, value and unit. Start from a table that"
                            + " 'lcdtrace modules --table NAME' prints.");
        }
        long line = header + 2L;
        String body = String.join("\n", lines.subList(header + 1, lines.size()));
        try (CSVParser parser = CSVParser.parse(body, Cells.format(delimiter))) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Cells::trim).toList();
                if (!String.join("", cells).isEmpty() && !Cells.isComment(cells.get(0))) {
                    rows.add(new Row(line, cells));
                }
                line = header + 2 + parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw InputException.at(name, line, "a quote is not closed, or text follows it. Correct the quotes.");
        }
    }

    private boolean isHeader(String line) {
        for (int i = 0; i < Cells.DELIMITERS.length(); i++) {
            delimiter = Cells.DELIMITERS.charAt(i);
            columns.clear();
            List<String> cells = Cells.split(line.toLowerCase(Locale.ROOT), delimiter);
            for (int column = 0; column < cells.size(); column++) {
                columns.putIfAbsent(cells.get(column), column);
            }
            if (delimiter != ' ' && columns.keySet().containsAll(List.of("rule", "value", "unit"))) {
                return true;
            }
        }
        return false;
    }

    private TimingTable table() {
        Row format = setting("format");
        if (number(format, 0) < 1 || number(format, 0) > FORMAT) {
            throw problem(format, "this release reads formats 1 to " + FORMAT + " only. Use a newer lcdtrace.");
        }
        Row clockRow = setting("clock");
        double clock = cell(clockRow, "value").equalsIgnoreCase("none") ? 0 : hertz(clockRow);
        Row controller = setting("controller");
        List<Limit> limits = new ArrayList<>();
        List<InputLevel> levels = new ArrayList<>();
        List<Rating> ratings = new ArrayList<>();
        double supply = 0;
        for (Row row : rows) {
            String rule = cell(row, "rule").toLowerCase(Locale.ROOT);
            Optional<Rating.Kind> rated = Labels.find(Rating.Kind.values(), rule);
            if (rated.isPresent()) {
                ratings.add(rating(row, rated.get(), ratings));
            } else if (rule.equals("supply")) {
                supply = volts(row);
            } else if (rule.equals("input-high") || rule.equals("input-low")) {
                levels.add(level(row, rule.equals("input-high")));
            } else if (row.line != format.line && row.line != clockRow.line && row.line != controller.line) {
                Limit limit = limit(row, clock);
                if (limits.stream().anyMatch(other -> other.rule() == limit.rule() && other.when() == limit.when())) {
                    throw secondRow(row, limit.rule());
                }
                limits.add(limit);
            }
        }
        if (supply == 0 && !levels.isEmpty()) {
            setting("supply");
        }
        return new TimingTable(
                name,
                PlainText.of(cell(controller, "source")),
                cell(controller, "value").toLowerCase(Locale.ROOT),
                clock,
                List.copyOf(limits),
                supply,
                List.copyOf(levels),
                List.copyOf(ratings));
    }

    private double hertz(Row row) {
        return Rates.tryParse(BigDecimal.valueOf(number(row, 6), 6).toPlainString() + cell(row, "unit"))
                .orElseThrow(() -> problem(row, "the clock is not a frequency. Give one such as 270 kHz."));
    }

    private double volts(Row row) {
        return (double) number(row, 6) / 1e6;
    }

    private InputLevel level(Row row, boolean high) {
        Condition when = condition(row);
        if (when != Condition.ALWAYS && when != Condition.I2C) {
            throw problem(row, "an input level has no case '" + Labels.of(when) + "'. Leave 'when' empty.");
        }
        String symbol = PlainText.of(cell(row, "symbol"));
        String source = PlainText.of(cell(row, "source"));
        return switch (cell(row, "unit").toLowerCase(Locale.ROOT)) {
            case "v" -> new InputLevel(high, when, symbol, volts(row), 0, source);
            case "vdd" -> new InputLevel(high, when, symbol, 0, volts(row), source);
            case "v below vdd" -> new InputLevel(high, when, symbol, -volts(row), 1, source);
            default ->
                throw problem(
                        row,
                        PlainText.quote(cell(row, "unit"))
                                + " is not a unit of an input level. Use V, VDD or 'V below VDD'.");
        };
    }

    private Rating rating(Row row, Rating.Kind kind, List<Rating> earlier) {
        String when = cell(row, "when");
        boolean ofModule = when.equalsIgnoreCase("module");
        if (!ofModule && !when.isEmpty()) {
            throw problem(
                    row,
                    Labels.of(kind) + " has no case " + PlainText.quote(when)
                            + ". Leave 'when' empty, or give 'module'.");
        }
        for (Rating other : earlier) {
            if (other.kind() == kind && other.ofModule() == ofModule) {
                throw secondRow(row, kind);
            }
        }
        String unit = cell(row, "unit").toLowerCase(Locale.ROOT);
        boolean isInput = kind == Rating.Kind.INPUT_MAX;
        boolean aboveSupply = isInput && unit.equals("v above vdd");
        if (!aboveSupply && !unit.equals("v")) {
            throw problem(
                    row,
                    PlainText.quote(cell(row, "unit")) + " is not a unit of " + Labels.of(kind) + ". Use V"
                            + (isInput ? " or 'V above VDD'." : "."));
        }
        return new Rating(
                kind,
                ofModule,
                volts(row),
                aboveSupply ? 1 : 0,
                severity(row),
                PlainText.of(cell(row, "source").replace('\n', ' ')));
    }

    private InputException secondRow(Row row, Enum<?> rule) {
        return problem(row, "a second row for " + Labels.of(rule) + ". Remove one of them.");
    }

    private Severity severity(Row row) {
        return cell(row, "severity").isEmpty()
                ? Severity.ERROR
                : label(row, "severity", Severity.values(), "a severity");
    }

    private Condition condition(Row row) {
        return cell(row, "when").isEmpty() ? Condition.ALWAYS : label(row, "when", Condition.values(), "a condition");
    }

    private Row setting(String key) {
        for (Row row : rows) {
            if (cell(row, "rule").equalsIgnoreCase(key)) {
                return row;
            }
        }
        throw InputException.in(
                name, "no '" + key + "' row. Copy it from a table that 'lcdtrace modules --table NAME' prints.");
    }

    private Limit limit(Row row, double clock) {
        Rule rule = label(row, "rule", Rule.values(), "a rule");
        Condition when = condition(row);
        if (!when.suits(rule)) {
            throw problem(row, Labels.of(rule) + " has no case '" + Labels.of(when) + "'. Leave 'when' empty.");
        }
        Severity severity = severity(row);
        String unit = cell(row, "unit");
        boolean inClocks = unit.equalsIgnoreCase("clocks");
        if (inClocks && clock == 0) {
            throw problem(row, "the table has no clock to count. Give a time.");
        }
        long picos = inClocks
                ? Math.round((double) number(row, 12) / clock)
                : number(
                        row,
                        Times.unit(unit)
                                .orElseThrow(() -> problem(
                                        row, PlainText.quote(unit) + " is not a unit. Use ns, us, ms, s or clocks.")));
        return new Limit(
                rule,
                when,
                PlainText.of(cell(row, "symbol")),
                picos,
                inClocks || (rule == Rule.BUSY && clock > 0),
                severity,
                PlainText.of(cell(row, "source").replace('\n', ' ')));
    }

    private <E extends Enum<E>> E label(Row row, String column, E[] constants, String what) {
        try {
            return Labels.parse(constants, Decimals.tidy(cell(row, column)), what);
        } catch (InputException e) {
            throw problem(row, String.valueOf(e.getMessage()));
        }
    }

    private long number(Row row, int exponent) {
        String text = Decimals.tidy(cell(row, "value"));
        // With commas between the cells, a point is a decimal point; any other 1,640 or 1.640 could be either.
        if (THOUSANDS_OR_DECIMALS.matcher(text).matches() && (text.contains(",") || delimiter != ',')) {
            throw problem(
                    row,
                    "the mark in " + PlainText.quote(text) + " may separate decimals or thousands. Write the value"
                            + " without it, in a smaller unit if need be.");
        }
        long value = Decimals.parse(text, exponent, text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.');
        if (value < 0 || (exponent < 12 && value > 1000 * Times.SECOND)) {
            throw problem(row, PlainText.quote(text) + " is not a usable value. Give a number from 0 up.");
        }
        return value;
    }

    private String cell(Row row, String column) {
        int position = columns.getOrDefault(column, Integer.MAX_VALUE);
        return position < row.cells().size() ? row.cells().get(position) : "";
    }

    private InputException problem(Row row, String problem) {
        return InputException.at(name, row.line(), problem);
    }
}
