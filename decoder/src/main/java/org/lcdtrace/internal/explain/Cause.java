package org.lcdtrace.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;

/**
 * The likeliest root of what went wrong in a capture.
 *
 * @param finding the root if it is a finding; otherwise it is the rule
 * @param followers the names of the other findings and broken rules that it would explain
 */
public record Cause(
        @Nullable FindingResult finding, @Nullable RuleResult rule, List<String> followers) {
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

    /** Whether it is sure to show on the glass. A chip may well put up with the others. */
    public boolean isHarmful() {
        return finding == null
                || finding.severity() == Severity.ERROR
                || !Set.of(Finding.Topic.START_UP, Finding.Topic.COMMAND)
                        .contains(finding.finding().topic());
    }

    /** The capture comes before the wires, wires before edges, edges before bytes, and bytes before what they mean. Errors come before warnings. */
    public static Optional<Cause> of(List<FindingResult> findings, List<RuleResult> timing, FaultLog log) {
        List<RuleResult> broken =
                timing.stream().filter(rule -> rule.fail() > 0).toList();
        List<FindingResult> ordered = findings.stream()
                .sorted(Comparator.comparing(found -> found.finding().topic()))
                .toList();
        Search search = new Search(ordered, broken, log);
        return search.finding(found -> found.finding().topic() == Finding.Topic.CAPTURE)
                .or(() -> search.finding(found -> found.finding().topic() == Finding.Topic.WIRING))
                .or(() -> search.finding(found -> found.finding().topic() == Finding.Topic.LEVEL))
                .or(search::doubtBeforeFraming)
                .or(search::spikeBeforeFraming)
                .or(() -> search.rule(rule -> rule.severity() == Severity.ERROR && rule.rule() != Rule.BUSY))
                .or(() -> search.finding(found ->
                        found.finding().topic() == Finding.Topic.FRAMING && found.severity() == Severity.ERROR))
                .or(() -> search.rule(rule -> rule.severity() == Severity.ERROR))
                .or(() -> search.finding(found -> found.is(Findings.WRITE_BECAME_READ)))
                .or(() -> search.finding(found -> found.severity() == Severity.ERROR))
                .or(() -> search.finding(found -> found.finding().topic().compareTo(Finding.Topic.EXPECTATION) < 0
                        && found.unproven() + found.repaired() < found.count()));
    }

    private record Search(List<FindingResult> findings, List<RuleResult> broken, FaultLog log) {
        Optional<Cause> finding(Predicate<FindingResult> test) {
            return findings.stream()
                    .filter(test)
                    .findFirst()
                    .map(root -> new Cause(
                            root,
                            null,
                            Stream.concat(
                                            broken.stream()
                                                    .filter(rule -> follows(rule, root))
                                                    .map(rule -> rule.rule().label()),
                                            findings.stream()
                                                    .filter(other -> !other.is(root.finding()) && follows(other, root))
                                                    .map(FindingResult::name))
                                    .toList()));
        }

        /** A byte that is lost to timing leaves the chip with other contents than the emulator. */
        Optional<Cause> rule(Predicate<RuleResult> test) {
            return broken.stream()
                    .filter(test)
                    .findFirst()
                    .map(root -> new Cause(
                            null,
                            root,
                            findings.stream()
                                    .filter(other -> other.is(Findings.READ_MISMATCH)
                                            || (root.rule() == Rule.BUSY && other.is(Findings.WRITE_WHILE_BUSY)))
                                    .map(FindingResult::name)
                                    .toList()));
        }

        /** Where pulses of one sample may hide others, a frame that lacks a bit proves nothing about the firmware. */
        Optional<Cause> doubtBeforeFraming() {
            return finding(slow -> slow.is(Findings.UNDERSAMPLED)
                    && log.isInDoubt()
                    && findings.stream()
                            .anyMatch(other -> other.finding().topic() == Finding.Topic.FRAMING
                                    && other.finding().restsOnDecoding()
                                    && first(other) >= first(slow)));
        }

        /** A spike that was taken as a strobe breaks the pulse rules as well as the framing. */
        Optional<Cause> spikeBeforeFraming() {
            return finding(spike -> spike.is(Findings.GLITCH)
                    && !log.hasDropped()
                    && findings.stream()
                            .anyMatch(other -> other.finding().topic() == Finding.Topic.FRAMING
                                    && other.severity() == Severity.ERROR
                                    && first(other) >= first(spike)));
        }

        private static long first(FindingResult found) {
            return found.listed().get(0).time();
        }

        private static boolean garbles(FindingResult root) {
            return root.finding().topic().compareTo(Finding.Topic.SEQUENCE) <= 0 || root.is(Findings.GLITCH);
        }

        private static boolean follows(FindingResult other, FindingResult root) {
            Finding.Topic topic = other.finding().topic();
            if (root.is(Findings.UNDERSAMPLED)) {
                return other.finding().restsOnDecoding() && topic != Finding.Topic.SAMPLING;
            }
            if (root.finding().topic() == Finding.Topic.WIRING) {
                return topic != Finding.Topic.EXPECTATION
                        && !other.is(Findings.LOGIC_LEVEL)
                        && !other.is(Findings.UNDERSAMPLED);
            }
            return (garbles(root) || root.is(Findings.WRITE_BECAME_READ))
                    && other.finding().restsOnDecoding()
                    && topic != Finding.Topic.SAMPLING
                    && !other.finding().isRoutine()
                    && first(other) >= first(root);
        }

        private boolean follows(RuleResult rule, FindingResult root) {
            if (rule.rule() == Rule.BUSY) {
                return garbles(root) && root.finding().topic() != Finding.Topic.LEVEL;
            }
            if (root.finding().topic() != Finding.Topic.WIRING && !root.is(Findings.GLITCH)) {
                return false;
            }
            int pins = root.listed().get(0).pins();
            boolean aboutReads = rule.rule() == Rule.READ_DELAY || rule.rule() == Rule.READ_HOLD;
            return root.is(Findings.FOREIGN_TRAFFIC)
                    || (aboutReads && (pins & Pin.maskOf(Pin.RD, Pin.RW)) != 0)
                    || log.worstViolation(rule.limit())
                            .filter(worst -> (worst.pins() & pins) != 0)
                            .isPresent();
        }
    }
}
