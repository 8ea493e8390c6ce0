package org.lcdtrace.internal.timing;

/** What a capture proves about a limit. */
public enum Outcome {
    PASS,
    INCONCLUSIVE,
    FAIL
}
