package org.lcdtrace.internal.server;

import org.lcdtrace.internal.traces.InputException;

/** A request that is not served. The message is for the user. */
final class Refusal extends RuntimeException {
    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Any failure as one message. */
    static String wording(Throwable failure) {
        if (failure instanceof InputException || failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "Out of memory. Start again with more, as in LCDTRACE_JAVA_OPTS=-Xmx2g."
                : "Internal error: " + failure + ". Please report it, with the capture.";
    }
}
