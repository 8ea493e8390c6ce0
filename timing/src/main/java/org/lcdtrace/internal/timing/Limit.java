package org.lcdtrace.internal.timing;

import org.lcdtrace.internal.traces.time.Times;

/**
 * A row of a timing table.
 *
 * @param picos the limit at the table's clock
 * @param clocked whether the limit stretches as the controller's clock slows
 */
public record Limit(
        Rule rule, Condition when, String symbol, long picos, boolean clocked, Severity severity, String source) {
    Limit adjusted(double clockRatio, Severity newSeverity) {
        long scaled = clocked ? Math.round(Math.min((double) picos * clockRatio, 1000.0 * Times.SECOND)) : picos;
        return new Limit(rule, when, symbol, scaled, clocked, newSeverity, source);
    }
}
