package org.lcdtrace.internal.analysis;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/** Words the intervals of a bus that no table judges. */
final class Measurements {
    private static final Set<Rule> CYCLES =
            Sets.immutableEnumSet(Rule.CLOCK_CYCLE, Rule.I2C_CYCLE, Rule.STROBE_CYCLE, Rule.ENABLE_CYCLE);

    private Measurements() {}

    static List<String> sentences(List<RuleResult> measured) {
        List<String> sentences = new ArrayList<>();
        measured.stream()
                .filter(rule -> CYCLES.contains(rule.rule()) && rule.worst() > 0)
                .findFirst()
                .ifPresent(cycle -> sentences.add("The clock or strobe reaches "
                        + Rates.format(Rates.roundUp(Times.SECOND / (double) cycle.worst(), 3)) + "."));
        if (!measured.isEmpty()) {
            sentences.add(measured.stream()
                    .map(rule -> rule.rule().label() + " " + Times.duration((double) rule.worst()))
                    .collect(joining(", ", "The shortest: ", ".")));
        }
        return sentences;
    }
}
