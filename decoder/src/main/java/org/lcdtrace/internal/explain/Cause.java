package org.lcdtrace.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;

/**
 * The likeliest root of what went wrong in a capture.
 *
 * @param finding the root if it is a finding; otherwise it is the rule
 * @param followers the names of the other findings and broken rules that it would explain
 * @param isHarmful whether it is sure to show on the glass; a chip may well put up with the others
 */
public record Cause(
        @Nullable FindingResult finding, @Nullable RuleResult rule, List<String> followers, boolean isHarmful) {
    public String name() {
        return finding != null ? finding.name() : requireNonNull(rule).rule().label();
    }

    public Severity severity() {
        return finding != null ? finding.severity() : requireNonNull(rule).severity();
    }

    public boolean explains(String name) {
        return followers.contains(name);
    }

    /** Whether it is the analyzer's fault, and says nothing about the display. */
    public boolean isOfTheCapture() {
        return finding != null && finding.is(Findings.UNDERSAMPLED);
    }

    /** Whether the glass shows nothing because the display or its supply is off. */
    public boolean leavesGlassDark() {
        return finding != null && finding.is(Findings.DISPLAY_OFF);
    }
}
