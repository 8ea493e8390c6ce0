package org.lcdtrace.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.Explanation;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Severity;

/** The last lines of a report, where the eye lands: the cause, its fix and the outlook. */
final class Conclusion {
    private Conclusion() {}

    static List<String> lines(Result result, Style style) {
        List<String> lines = new ArrayList<>();
        Explanation explanation = result.explanation();
        Cause cause = explanation.cause();
        Wording.offTheBus(explanation).ifPresent(advice -> lines.addAll(style.wrap(Style.label("Symptom"), advice)));
        if (cause != null) {
            CauseText text = CauseText.of(result, cause);
            lines.addAll(style.wrap(
                    text.label(),
                    cause.name(),
                    name -> style.of(Outcome.FAIL, cause.isHarmful() ? Severity.ERROR : Severity.WARNING, name),
                    text.what()
                            + (text.followers().isEmpty()
                                    ? ""
                                    : " Likely to follow from it: " + text.followers() + ".")));
            lines.addAll(style.wrap(Style.label("Fix"), text.fix()));
        }
        lines.addAll(style.wrap(
                Style.label("Or else"),
                explanation.suspects().stream().map(Cause::name).collect(joining(", "))));
        Headline headline = Headline.of(result);
        lines.addAll(style.wrap("Outlook", headline.word(), word -> headline.painted(style), headline.sentence()));
        return lines;
    }
}
