package org.lcdtrace.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.timing.RuleResult;

/**
 * The faults of a capture, ranked as its likeliest root.
 *
 * @param suspects the others that would explain the user's complaint, the likeliest first
 * @param unexplained the complaint, if nothing on the bus explains it
 */
public record Explanation(
        @Nullable Cause cause,
        List<Cause> suspects,
        @Nullable Symptom unexplained) {
    public static Explanation of(List<FindingResult> findings, List<RuleResult> timing, FaultLog log) {
        List<Suspect> all = Stream.concat(
                        findings.stream().map(Suspect::of),
                        timing.stream().filter(rule -> rule.fail() > 0).map(rule -> Suspect.of(rule, log)))
                .sorted(Suspect.LIKELIEST_FIRST)
                .toList();
        Set<Suspect> leaders = new HashSet<>();
        List<Suspect> ranked = withLeadersFirst(all, leaders);
        Symptom complaint = log.complaint().orElse(null);
        List<Suspect> explaining = complaint == null
                ? List.of()
                : ranked.stream()
                        .filter(suspect -> leaders.contains(suspect) || suspect.canLookLike(complaint))
                        .sorted(Comparator.comparingInt(suspect -> !suspect.isTolerated() || leaders.contains(suspect)
                                ? 0
                                : suspect.isTypicalOf(complaint) ? 1 : 2))
                        .toList();
        if (explaining.isEmpty()) {
            return new Explanation(
                    ranked.stream()
                            .filter(suspect -> !suspect.isTolerated() || leaders.contains(suspect))
                            .findFirst()
                            .map(root -> cause(root, all, root.showsOnTheGlass() || leaders.contains(root)))
                            .orElse(null),
                    List.of(),
                    complaint);
        }
        Suspect root = explaining.get(0);
        return new Explanation(
                cause(root, all, true),
                explaining.stream()
                        .skip(1)
                        .filter(other -> !root.explains(other))
                        .map(other -> cause(other, all, false))
                        .toList(),
                null);
    }

    /** The cause comes before its consequence, however slight it is by itself. Adds those that moved up to the set. */
    private static List<Suspect> withLeadersFirst(List<Suspect> sorted, Set<Suspect> leaders) {
        List<Suspect> ranked = new ArrayList<>(sorted);
        for (Suspect leader : sorted) {
            if (sorted.stream()
                    .anyMatch(other ->
                            leader.leadsTo(other) && (other.showsOnTheGlass() || leader.is(Findings.UNDERSAMPLED)))) {
                Suspect best = ranked.stream()
                        .filter(other -> other.equals(leader)
                                || (leader.explains(other) && other.topic().compareTo(Finding.Topic.LEVEL) > 0))
                        .findFirst()
                        .orElseThrow();
                int place = ranked.indexOf(best);
                ranked.remove(leader);
                ranked.add(place, leader);
                leaders.add(leader);
            }
        }
        return ranked;
    }

    private static Cause cause(Suspect root, List<Suspect> all, boolean harmful) {
        return new Cause(
                root.finding(),
                root.rule(),
                all.stream().filter(root::explains).map(Suspect::name).toList(),
                harmful);
    }
}
