package org.lcdtrace.internal.explain;

import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.RuleResult;

/** Whether the display should work. The verdict only says whether the datasheet is proven to be breached. */
public enum Outlook {
    HEALTHY,
    /** A limit or a rule is broken, but only such as working drivers break too. */
    MARGINAL,
    /** The capture cannot tell. */
    UNKNOWN,
    /** There is a cause that would show on the glass. */
    FAULTY;

    /**
     * Weighs what a pass found.
     *
     * @param blind whether too little of the traffic can be read for even a broken limit to say that the rest is well
     */
    public static Outlook of(
            Optional<Cause> cause,
            Outcome verdict,
            List<FindingResult> findings,
            List<RuleResult> timing,
            boolean blind) {
        if (cause.filter(Cause::isOfTheCapture).isPresent()) {
            return UNKNOWN;
        }
        if (verdict == Outcome.FAIL || cause.filter(Cause::isHarmful).isPresent()) {
            return FAULTY;
        }
        if (blind) {
            return UNKNOWN;
        }
        if (timing.stream().anyMatch(rule -> rule.fail() > 0)
                || findings.stream().anyMatch(found -> !leavesOpen(found))) {
            return MARGINAL;
        }
        return verdict == Outcome.PASS && findings.isEmpty() ? HEALTHY : UNKNOWN;
    }

    private static boolean leavesOpen(FindingResult found) {
        return found.is(Findings.UNDERSAMPLED)
                || found.is(Findings.SCREEN_UNPROVEN)
                || found.unproven() == found.count();
    }
}
