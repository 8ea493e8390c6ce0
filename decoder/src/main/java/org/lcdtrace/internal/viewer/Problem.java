package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;

/** A broken rule or a finding, with its listed occurrences. */
record Problem(String rule, Severity severity, long count, String advice, List<Occurrence> listed) {
    /** The cause comes first, then what follows from it, then errors before warnings. */
    static List<Problem> all(Result result) {
        List<Problem> problems = new ArrayList<>();
        for (RuleResult rule : result.timing()) {
            if (rule.fail() > 0) {
                Set<Occurrence> listed = new LinkedHashSet<>();
                result.faults().worstViolation(rule.limit()).ifPresent(listed::add);
                listed.addAll(result.faults().violations(rule.rule()));
                problems.add(new Problem(
                        rule.rule().label(),
                        rule.severity(),
                        rule.fail(),
                        "Fix: " + Wording.fix(result, rule) + ".",
                        List.copyOf(listed)));
            }
        }
        for (FindingResult found : result.findings()) {
            problems.add(new Problem(
                    found.name(),
                    found.severity(),
                    found.count(),
                    found.finding().effect() + " " + found.finding().fix(),
                    found.listed()));
        }
        problems.sort(Comparator.comparing(Problem::severity));
        result.cause()
                .ifPresent(cause -> problems.sort(
                        Comparator.comparing((Problem problem) -> !cause.name().equals(problem.rule))
                                .thenComparing(problem -> !cause.explains(problem.rule))));
        return problems;
    }

    void write(JsonGenerator json, boolean follows) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", rule);
        json.writeStringField("severity", Labels.of(severity));
        json.writeNumberField("count", count);
        json.writeStringField("advice", advice);
        json.writeBooleanField("follows", follows);
        json.writeArrayFieldStart("listed");
        for (Occurrence occurrence : listed) {
            Fault.listed(occurrence).write(json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
