package org.lcdtrace;

import java.util.function.Supplier;
import org.lcdtrace.internal.traces.InputException;

/** A file or an option cannot be used. The message names the file, the line and the cause, and says what to do. */
public final class LcdtraceException extends RuntimeException {
    LcdtraceException(InputException cause) {
        super(cause.getMessage(), cause);
    }

    static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new LcdtraceException(e);
        }
    }
}
