package org.lcdtrace.internal.traces.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.text.Decimals;

/** Tektronix scopes write each channel as five columns: a setting, its value and its unit, then a time and a voltage. */
final class TektronixLayout {
    private static final String FIRST_SETTING = "Record Length";
    private static final int TIME = 3;
    private static final int VOLTS = 4;

    private TektronixLayout() {}

    static boolean recognises(List<String> firstRow) {
        return firstRow.size() > VOLTS
                && firstRow.get(0).equals(FIRST_SETTING)
                && !firstRow.get(VOLTS).isEmpty();
    }

    /** A name for each column, or null where they do not share their times. Settings and repeated times get an empty one. */
    static @Nullable List<String> names(List<List<String>> rows) {
        List<String> first = rows.get(0);
        List<String> names = new ArrayList<>(Collections.nCopies(first.size(), ""));
        names.set(TIME, "Time (s)");
        int channels = 0;
        for (int start = 0; start + VOLTS < first.size(); start++) {
            if (first.get(start).equals(FIRST_SETTING)) {
                if (!times(rows, start + TIME).equals(times(rows, TIME))) {
                    return null;
                }
                int at = start;
                String numbered = "CH" + ++channels;
                names.set(
                        start + VOLTS,
                        rows.stream()
                                        .filter(row -> row.size() > at + 1
                                                && row.get(at).equals("Source"))
                                        .map(row -> row.get(at + 1))
                                        .findFirst()
                                        .orElse(numbered)
                                + " (V)");
            }
        }
        return names;
    }

    private static List<Long> times(List<List<String>> rows, int column) {
        return CsvHead.column(rows, column).stream()
                .map(cell -> Decimals.parse(cell, 12, cell.contains(",") ? ',' : '.'))
                .toList();
    }
}
