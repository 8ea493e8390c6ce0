package org.lcdtrace.internal.compare;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.PictureChange;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.time.Times;

/** How a bad capture differs from a good one. */
public final class Comparison {
    /** The wait after one item, in each capture. */
    public record Wait(Item after, long good, long bad) {
        /** Waits far below a microsecond are the bus's own pace, which the slacks show. */
        private double ratio() {
            return (double) (Math.max(good, bad) + Times.MICRO) / (double) (Math.min(good, bad) + Times.MICRO);
        }
    }

    /** One rule's worst case, in each capture. */
    public record Slack(RuleResult good, RuleResult bad) {
        /** A change counts for more the nearer it is to the limit. */
        private double weight() {
            return Math.abs(1 / (Math.max(good.margin(), -1) + 2) - 1 / (Math.max(bad.margin(), -1) + 2));
        }
    }

    /** A timing rule or a finding that one capture alone has. */
    public record Breach(boolean inGood, String rule, Severity severity, long count, Occurrence first) {}

    private static final int LISTED = 5;
    private static final double NOTABLE_RATIO = 1.25;

    private final Result good;
    private final Result bad;
    private final boolean sameScreen;
    private final Alignment alignment;
    private final boolean sameRest;
    private final List<Breach> breaches;

    /** How far two measurements of one interval can lie apart. */
    private final double blur;

    /** Runs both sessions. */
    public Comparison(Session goodSession, Session badSession) {
        ItemRecorder goodItems = new ItemRecorder(goodSession.setup(), badSession.setup());
        ItemRecorder badItems = new ItemRecorder(goodSession.setup(), badSession.setup());
        good = goodSession.run(goodItems);
        bad = badSession.run(badItems);
        sameScreen = good.picture().width() == bad.picture().width()
                && good.picture().looksLike(bad.picture());
        alignment = new Alignment(goodItems.folded.items, badItems.folded.items, sameScreen);
        sameRest = goodItems.folded.digest == badItems.folded.digest;
        blur = Stream.of(goodSession, badSession)
                .map(Session::resolution)
                .mapToDouble(known -> known.period() + (double) known.rounding())
                .sum();
        breaches = Stream.concat(breaches(bad, good), breaches(good, bad)).toList();
    }

    public Result good() {
        return good;
    }

    public Result bad() {
        return bad;
    }

    public boolean agrees() {
        return sameInstructions() && breaches().isEmpty() && sameScreen;
    }

    public boolean sameInstructions() {
        return alignment.differences.isEmpty() && sameRest;
    }

    public boolean sameScreen() {
        return sameScreen;
    }

    /** In order. It is empty also if the captures part only beyond the items that were kept. */
    public List<Alignment.Difference> differences() {
        return alignment.differences;
    }

    public boolean hasAllDifferences() {
        return alignment.isWhole && sameRest;
    }

    /** How the bad screen differs from the good one, if a simple change does it. */
    public Optional<PictureChange> change() {
        return sameScreen ? Optional.empty() : PictureChange.between(good.picture(), bad.picture());
    }

    /** The dots that differ or that only one capture shows; all of them if the sizes differ. */
    public long differentDots() {
        Picture one = good.picture();
        Picture other = bad.picture();
        boolean sameSize = one.width() == other.width() && one.height() == other.height();
        return IntStream.range(0, one.width() * one.height())
                .filter(at -> !sameSize
                        || one.rgb(at % one.width(), at / one.width()) != other.rgb(at % one.width(), at / one.width()))
                .count();
    }

    /** Those that differ most, each kind of instruction once. */
    public List<Wait> waits() {
        Set<String> titles = new HashSet<>();
        return alignment.pairs.stream()
                .map(pair -> new Wait(pair.good(), pair.good().wait, pair.bad().wait))
                .filter(wait -> (double) Math.abs(wait.good - wait.bad) > blur && wait.ratio() >= NOTABLE_RATIO)
                .sorted(Comparator.comparingDouble(Wait::ratio).reversed())
                .filter(wait -> titles.add(wait.after.title()))
                .limit(LISTED)
                .toList();
    }

    /** Those that differ most, and by more than the sampling can explain. */
    public List<Slack> slacks() {
        return good.timing().stream()
                .filter(rule -> rule.measured() > 0)
                .flatMap(rule -> measured(bad, rule.rule()).map(other -> new Slack(rule, other)).stream())
                .filter(slack -> !mayBeEqual(slack.good, slack.bad))
                .sorted(Comparator.comparingDouble(Slack::weight).reversed())
                .limit(LISTED)
                .toList();
    }

    private boolean mayBeEqual(RuleResult one, RuleResult other) {
        return (double) Math.abs(one.slack() - other.slack()) <= blur;
    }

    private static Optional<RuleResult> measured(Result result, Rule rule) {
        return result.timing().stream()
                .filter(other -> other.rule() == rule && other.measured() > 0)
                .findFirst();
    }

    /** The bad capture's come first. */
    public List<Breach> breaches() {
        return breaches;
    }

    /** How a capture was sampled is no difference in what it shows, so neither is a rule that the other is too coarse to fail. */
    private Stream<Breach> breaches(Result one, Result other) {
        boolean inGood = one.equals(good);
        Stream<Breach> findings = one.findings().stream()
                .filter(found -> !found.is(Findings.UNDERSAMPLED)
                        && other.findings().stream().noneMatch(its -> its.is(found.finding())))
                .map(found -> new Breach(
                        inGood,
                        found.name(),
                        found.severity(),
                        found.count(),
                        found.listed().get(0)));
        Stream<Breach> rules = one.timing().stream()
                .filter(rule -> rule.fail() > 0
                        && measured(other, rule.rule())
                                .filter(its -> its.fail() > 0 || (its.inconclusive() > 0 && mayBeEqual(rule, its)))
                                .isEmpty())
                .map(rule -> new Breach(
                        inGood,
                        rule.rule().label(),
                        rule.severity(),
                        rule.fail(),
                        one.faults().violations(rule.rule()).get(0)));
        return Stream.concat(findings, rules).sorted(Comparator.comparing(Breach::severity));
    }
}
