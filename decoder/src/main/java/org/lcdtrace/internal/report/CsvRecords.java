package org.lcdtrace.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which a spreadsheet takes no text for a formula. */
final class CsvRecords {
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

    /** Appends a delimiter and a cell. Most need no quotes, and so no help from the library. */
    static void appendText(StringBuilder record, String text) {
        boolean plain =
                text.isEmpty() || (Character.isLetterOrDigit(text.charAt(0)) && text.charAt(text.length() - 1) > ' ');
        for (int i = 0; plain && i < text.length(); i++) {
            char letter = text.charAt(i);
            plain = letter >= ' ' && letter != ',' && letter != '"';
        }
        if (plain) {
            record.append(',').append(text);
        } else {
            append(record, text, false);
        }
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
