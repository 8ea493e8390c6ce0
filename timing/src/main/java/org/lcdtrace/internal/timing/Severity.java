package org.lcdtrace.internal.timing;

/** How much a broken rule weighs, heaviest first. */
public enum Severity {
    ERROR,
    WARNING,
    OFF
}
