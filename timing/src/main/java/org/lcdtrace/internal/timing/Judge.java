package org.lcdtrace.internal.timing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.time.Rates;

/** Hands out a gauge for each limit of a table, and sums them up by rule. */
public final class Judge {
    private final TimingTable table;
    private final Resolution resolution;
    private final boolean judges;
    private final boolean keepsHistograms;
    private final @Nullable EdgeSpans spans;
    private final Gauge.Listener listener;
    private final List<Gauge> gauges = new ArrayList<>();
    private final Set<Rule> switchedOff = EnumSet.noneOf(Rule.class);

    private final Set<Rule> hidden = EnumSet.noneOf(Rule.class);

    public Judge(TimingTable table, Resolution resolution, Gauge.Listener listener) {
        this(table, resolution, false, null, listener);
    }

    /** Histograms need every interval, which rules out the links' short cuts, so they are kept only on request. */
    public Judge(
            TimingTable table,
            Resolution resolution,
            boolean keepsHistograms,
            @Nullable EdgeSpans spans,
            Gauge.Listener listener) {
        this.spans = spans;
        this.keepsHistograms = keepsHistograms;
        this.table = table;
        judges = table.judges();
        this.resolution = resolution;
        this.listener = listener;
    }

    /** A judge with no limits, for a pass that only decodes. */
    public static Judge idle() {
        return idle(Resolution.EXACT);
    }

    public static Judge idle(Resolution resolution) {
        return new Judge(TimingTable.NONE, resolution, (gauge, from, to, pins, worst) -> {});
    }

    /** Told of every interval, with the limit that applies to it. */
    @FunctionalInterface
    public interface Tracer {
        void measured(Limit limit, long from, long to, int pins);
    }

    /** A judge that reports every interval. Its gauges get limits that nothing meets, so the hot path needs no flag. */
    public static Judge tracing(TimingTable table, Tracer tracer) {
        List<Limit> impossible = new ArrayList<>();
        for (Limit limit : table.limits()) {
            long picos = limit.rule().isMaximum() ? -1 : Limits.TIME;
            impossible.add(
                    limit.when() == Condition.IGNORED
                            ? limit
                            : new Limit(limit.rule(), limit.when(), "", picos, false, limit.severity(), ""));
        }
        return new Judge(
                table.withLimits(impossible),
                Resolution.EXACT,
                (gauge, from, to, pins, worst) -> tracer.measured(
                        table.limit(gauge.limit().rule(), gauge.limit().when()).orElseThrow(), from, to, pins));
    }

    public TimingTable table() {
        return table;
    }

    public Resolution resolution() {
        return resolution;
    }

    public Gauge gauge(Rule rule) {
        return gauge(rule, Condition.ALWAYS);
    }

    /** Where the table has no such limit, the gauge ignores what it is given. */
    public Gauge gauge(Rule rule, Condition when) {
        Optional<Limit> limit = table.limit(rule, when);
        if (limit.isEmpty()) {
            return unused(rule);
        }
        for (Gauge gauge : gauges) {
            if (gauge.limit().rule() == rule
                    && gauge.limit().when() == limit.get().when()) {
                return gauge;
            }
        }
        Gauge gauge = new Gauge(limit.get(), resolution, keepsHistograms, spans, listener);
        if (!judges) {
            gauge.onlyMeasure();
        }
        if (limit.get().severity() == Severity.OFF) {
            switchedOff.add(rule);
        } else {
            gauges.add(gauge);
        }
        return gauge;
    }

    /** A gauge only for a row with just this condition. */
    public Gauge gaugeOnly(Rule rule, Condition when) {
        return table.limitOnly(rule, when).isPresent() ? gauge(rule, when) : unused(rule);
    }

    /** A rule that the pins cannot show gets a gauge that ignores what it is given, and no result. */
    public Gauge gaugeIf(boolean visible, Rule rule) {
        return gaugeIf(visible, rule, Condition.ALWAYS);
    }

    public Gauge gaugeIf(boolean visible, Rule rule, Condition when) {
        if (!visible && table.limit(rule, when).isPresent()) {
            hidden.add(rule);
        }
        return visible ? gauge(rule, when) : unused(rule);
    }

    /** The rules that have a limit, but that the pins cannot show. */
    public Set<Rule> hidden() {
        return hidden;
    }

    /** A gauge that ignores what it is given. */
    public Gauge unused(Rule rule) {
        return new Gauge(
                new Limit(rule, Condition.ALWAYS, "", 0, false, Severity.OFF, ""), resolution, false, null, listener);
    }

    public Set<Rule> switchedOff() {
        return switchedOff;
    }

    /** One result for each rule, worst first. */
    public List<RuleResult> results() {
        Map<Rule, RuleResult> byRule = new EnumMap<>(Rule.class);
        for (Gauge gauge : gauges) {
            byRule.merge(gauge.limit().rule(), RuleResult.of(gauge), RuleResult::merge);
        }
        List<RuleResult> results = new ArrayList<>(byRule.values());
        results.sort(RuleResult.WORST_FIRST);
        return results;
    }

    public List<RuleResult> brokenLimits(Rule rule) {
        return gauges.stream()
                .filter(gauge -> gauge.limit().rule() == rule && gauge.failed > 0)
                .map(RuleResult::of)
                .sorted(RuleResult.WORST_FIRST)
                .toList();
    }

    /** The outcome over the limits of this severity or a heavier one. */
    public Outcome outcome(Severity lightest) {
        Outcome worst = Outcome.PASS;
        for (Gauge gauge : gauges) {
            Outcome outcome = RuleResult.of(gauge).outcome();
            if (gauge.limit().severity().compareTo(lightest) <= 0 && outcome.compareTo(worst) > 0) {
                worst = outcome;
            }
        }
        return worst;
    }

    /** The slowest controller clock, in hertz, at which every wait that was measured is provably long enough. */
    public OptionalDouble slowestClock() {
        double slowest = 0;
        for (Gauge gauge : gauges) {
            if (gauge.limit().rule() == Rule.BUSY && gauge.limit().clocked() && gauge.measured > 0) {
                double proven = (double) gauge.worst() - resolution.period();
                if (proven <= 0) {
                    return OptionalDouble.empty();
                }
                slowest =
                        Math.max(slowest, table.clock() * (double) gauge.limit().picos() / proven);
            }
        }
        return slowest > 0 ? OptionalDouble.of(Rates.roundUp(slowest, 3)) : OptionalDouble.empty();
    }
}
