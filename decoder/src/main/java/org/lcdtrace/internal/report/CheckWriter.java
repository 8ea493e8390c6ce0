package org.lcdtrace.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;

/** Writes the results of checking one or more captures, as they come. */
public interface CheckWriter {
    /** What watches the pass over the next capture. */
    default Observer observer(String capture) {
        return Observer.NONE;
    }

    void checked(Result result) throws IOException;

    /** The message has also gone to standard error. */
    void unreadable(String capture, String message) throws IOException;

    void finish() throws IOException;

    /** The values of --format. */
    enum Format {
        TEXT,
        JSON,
        CSV,
        JUNIT;

        public CheckWriter writer(PrintWriter out, Style style, boolean several, boolean strict) throws IOException {
            return switch (this) {
                case TEXT -> new TextCheckWriter(out, style, several);
                case JSON -> new JsonCheckWriter(out, several);
                case CSV -> new CsvCheckWriter(out);
                case JUNIT -> new JunitCheckWriter(out, strict);
            };
        }
    }
}
