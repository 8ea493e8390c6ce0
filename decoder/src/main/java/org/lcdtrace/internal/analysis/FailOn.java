package org.lcdtrace.internal.analysis;

import org.lcdtrace.internal.explain.Outlook;

/** What makes a command exit with 1. */
public enum FailOn {
    /** A proven breach of the datasheet. */
    ERROR,
    /** That, or a cause that would show on the glass. */
    CAUSE,
    /** Also a warning, an inconclusive result, or a file that is cut short. */
    WARNING;

    public boolean fails(Result result) {
        return result.fails(this == WARNING) || (this == CAUSE && result.outlook() == Outlook.FAULTY);
    }
}
