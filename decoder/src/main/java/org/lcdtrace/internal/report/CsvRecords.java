package org.lcdtrace.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which a spreadsheet takes no text for a formula. */
public final class CsvRecords {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final PrintWriter out;
    private final StringBuilder record = new StringBuilder();

    CsvRecords(PrintWriter out, String... header) {
        this.out = out;
        write((Object[]) header);
    }

    void write(Object... cells) {
        record.setLength(0);
        for (int i = 0; i < cells.length; i++) {
            append(record, cells[i], i == 0);
        }
        out.append(record.append('\n'));
    }

    /** A cell after the first of its record, quoted where it has to be. */
    public static String laterCell(String text) {
        StringBuilder cell = new StringBuilder();
        append(cell, text, false);
        return cell.substring(1);
    }

    private static void append(StringBuilder record, Object value, boolean first) {
        Object cell = value instanceof BigDecimal number ? number.toPlainString() : value;
        boolean formula = value instanceof String text && !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
        try {
            FORMAT.print(formula ? "'" + cell : cell, record, first);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
