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
        out.append(format(true, cells));
    }

    /** The cells that follow some others, with their delimiters and the line end. */
    String restOfRecord(Object... cells) {
        return format(false, cells).toString();
    }

    private StringBuilder format(boolean startsRecord, Object... cells) {
        record.setLength(0);
        try {
            for (int i = 0; i < cells.length; i++) {
                Object cell = cells[i] instanceof BigDecimal number ? number.toPlainString() : cells[i];
                boolean formula =
                        cells[i] instanceof String text && !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
                FORMAT.print(formula ? "'" + cell : cell, record, startsRecord && i == 0);
            }
            FORMAT.println(record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return record;
    }
}
