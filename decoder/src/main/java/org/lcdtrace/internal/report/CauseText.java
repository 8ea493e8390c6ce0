package org.lcdtrace.internal.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.text.PlainText;

/** A cause in words: what is wrong, what to do, and what follows from it. */
public record CauseText(String label, String what, String fix, String followers) {
    public static CauseText of(Result result, Cause cause) {
        FindingResult finding = cause.finding();
        String followers = cause.followers().stream()
                .map(name -> name + " ×" + PlainText.number(count(result, name)))
                .collect(joining(", "));
        if (finding != null) {
            return new CauseText(
                    cause.isHarmful() ? "Cause" : "Suspect",
                    PlainText.sentence(finding.listed().get(0).detail()),
                    finding.finding().fix(),
                    followers);
        }
        RuleResult rule = requireNonNull(cause.rule());
        return new CauseText(
                "Cause",
                Wording.isClockCycle(rule.rule())
                        ? PlainText.sentence(Wording.breach(rule))
                        : "The limit is broken " + (rule.fail() == 1 ? "once" : PlainText.count(rule.fail(), "time"))
                                + ", " + Wording.breach(rule) + ".",
                PlainText.sentence(Wording.fix(result, rule)),
                followers);
    }

    private static long count(Result result, String name) {
        return result.findings().stream()
                        .filter(found -> found.name().equals(name))
                        .mapToLong(FindingResult::count)
                        .sum()
                + result.timing().stream()
                        .filter(rule -> rule.rule().label().equals(name))
                        .mapToLong(RuleResult::fail)
                        .sum();
    }

    public String lead() {
        return what + " " + fix;
    }
}
