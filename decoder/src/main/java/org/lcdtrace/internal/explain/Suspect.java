package org.lcdtrace.internal.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ComparisonChain;
import java.util.Comparator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;

/** A finding or a broken timing rule, with what it takes to rank it. One of the two is null. */
record Suspect(@Nullable FindingResult finding, @Nullable RuleResult rule, Occurrence first) {
    /** Faults that come before the bytes first; then errors, warnings that show, mere breaches, and tolerated ones last. */
    static final Comparator<Suspect> LIKELIEST_FIRST = (a, b) -> ComparisonChain.start()
            .compare(a.tier(), b.tier())
            .compare(a.topic(), b.topic())
            .compare(b.odds(), a.odds())
            .result();

    private static final Set<Symptom> OF_LOST_BYTES =
            Set.of(Symptom.BLANK, Symptom.GARBLED, Symptom.PARTIAL, Symptom.DARK);
    private static final Set<Symptom> OF_LOST_BITS =
            Set.of(Symptom.BLANK, Symptom.GARBLED, Symptom.COLOURS, Symptom.FLICKER, Symptom.SHIFTED);

    static Suspect of(FindingResult finding) {
        return new Suspect(finding, null, finding.listed().get(0));
    }

    static Suspect of(RuleResult rule, FaultLog log) {
        return new Suspect(null, rule, log.worstViolation(rule.limit()).orElseThrow());
    }

    String name() {
        return first.rule();
    }

    boolean is(Finding other) {
        return finding != null && finding.is(other);
    }

    private boolean isError() {
        return (finding != null ? finding.severity() : requireNonNull(rule).severity()) == Severity.ERROR;
    }

    private boolean isAboutVoltage() {
        return is(Findings.LOGIC_LEVEL)
                || is(Findings.INPUT_ABOVE_SUPPLY)
                || is(Findings.SUPPLY_RANGE)
                || is(Findings.DRIVEN_UNPOWERED);
    }

    private boolean isWait() {
        return rule != null && (rule.rule() == Rule.BUSY || rule.rule() == Rule.POWER_ON_WAIT);
    }

    Finding.Topic topic() {
        if (finding != null) {
            return finding.finding().topic();
        }
        return !isError()
                ? Finding.Topic.HABIT
                : requireNonNull(rule).rule() == Rule.BUSY ? Finding.Topic.WAIT : Finding.Topic.EDGE;
    }

    /** A clock that is too fast says more than the high and low times that it breaks too. */
    private int odds() {
        return finding != null
                ? finding.finding().odds()
                : Finding.EVEN_ODDS
                        + (requireNonNull(rule).rule() == Rule.CLOCK_CYCLE || rule.rule() == Rule.I2C_CYCLE ? 1 : 0);
    }

    private int tier() {
        if (topic().compareTo(Finding.Topic.LEVEL) <= 0) {
            return 0;
        }
        if (topic() == Finding.Topic.EXPECTATION) {
            return 3;
        }
        return isError() ? 1 : isTolerated() ? 5 : showsOnTheGlass() ? 2 : 4;
    }

    /** Whether working drivers do it too, or it is not proven, or the firmware made it good. */
    boolean isTolerated() {
        return !isError()
                && topic().compareTo(Finding.Topic.LEVEL) > 0
                && (topic().compareTo(Finding.Topic.EXPECTATION) >= 0
                        || (finding != null && finding.unproven() + finding.repaired() == finding.count()));
    }

    /** A chip may well put up with a hasty start or an odd command. */
    boolean showsOnTheGlass() {
        return isError() || (!isTolerated() && topic() != Finding.Topic.START_UP && topic() != Finding.Topic.COMMAND);
    }

    boolean canLookLike(Symptom symptom) {
        if (finding != null) {
            return finding.finding().symptoms().contains(symptom)
                    && (!is(Findings.UNDERSAMPLED) || topic() == Finding.Topic.CAPTURE);
        }
        return (isWait() ? OF_LOST_BYTES : OF_LOST_BITS).contains(symptom);
    }

    /** A command that is sent too early is lost, which leaves a glass blank more often than a fast clock does. */
    boolean isTypicalOf(Symptom symptom) {
        return rule != null && isWait() == (symptom == Symptom.BLANK);
    }

    /** Whether it says of itself that it causes the other's kind of fault, and came first. */
    boolean leadsTo(Suspect other) {
        return finding != null
                && finding.finding().leadsTo().contains(other.topic())
                && !other.is(finding.finding())
                && other.first.time() >= first.time();
    }

    /** Whether the other is likely to follow from this one. */
    boolean explains(Suspect other) {
        if (name().equals(other.name())) {
            return false;
        }
        if (finding == null) {
            // A byte that is lost to timing leaves the chip with other contents than the emulator.
            return other.is(Findings.READ_MISMATCH) || (isWait() && other.is(Findings.WRITE_WHILE_BUSY));
        }
        return other.finding != null
                ? explainsFinding(other, other.finding.finding())
                : explainsRule(other, requireNonNull(other.rule).rule());
    }

    private boolean garbles() {
        return topic().compareTo(Finding.Topic.SEQUENCE) <= 0 || is(Findings.GLITCH);
    }

    private boolean explainsFinding(Suspect other, Finding kind) {
        if (kind.topic() == Finding.Topic.EXPECTATION && topic() != Finding.Topic.CAPTURE) {
            return false;
        }
        if (is(Findings.UNDERSAMPLED)) {
            return kind.restsOnDecoding() && kind.topic() != Finding.Topic.SAMPLING;
        }
        if (topic() == Finding.Topic.WIRING) {
            return !other.isAboutVoltage() && !other.is(Findings.UNDERSAMPLED);
        }
        return leadsTo(other)
                || (garbles()
                        && kind.restsOnDecoding()
                        && kind.topic().compareTo(Finding.Topic.HABIT) < 0
                        && other.first.time() >= first.time());
    }

    private boolean explainsRule(Suspect other, Rule broken) {
        if (broken == Rule.BUSY) {
            return garbles() && topic() != Finding.Topic.LEVEL;
        }
        boolean aboutReads = broken == Rule.READ_DELAY || broken == Rule.READ_HOLD;
        return (topic() == Finding.Topic.WIRING || is(Findings.GLITCH))
                && (is(Findings.FOREIGN_TRAFFIC)
                        || (first.pins() & (other.first.pins() | (aboutReads ? Pin.maskOf(Pin.RD, Pin.RW) : 0))) != 0);
    }
}
