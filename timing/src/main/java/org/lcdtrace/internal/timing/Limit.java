package org.lcdtrace.internal.timing;

import org.jspecify.annotations.Nullable;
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

    /** Written out, since each violation is filed under its limit, and a generated one is slow to link and to run. */
    @Override
    public int hashCode() {
        return 31 * rule.ordinal() + when.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limit limit
                && rule == limit.rule
                && when == limit.when
                && picos == limit.picos
                && clocked == limit.clocked
                && severity == limit.severity
                && symbol.equals(limit.symbol)
                && source.equals(limit.source);
    }
}
