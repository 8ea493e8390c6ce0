package org.lcdtrace.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import org.lcdtrace.internal.analysis.FailOn;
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

        /** Text is brief unless all of it is asked for. */
        public CheckWriter writer(PrintWriter out, Style style, boolean several, FailOn failOn, boolean all)
                throws IOException {
            return switch (this) {
                case TEXT -> new TextCheckWriter(out, style, several, all);
                case JSON -> new JsonCheckWriter(out, several);
                case CSV -> new CsvCheckWriter(out);
                case JUNIT -> new JunitCheckWriter(out, failOn);
            };
        }
    }
}
