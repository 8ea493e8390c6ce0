package org.lcdtrace.internal.timing;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/**
 * Everything measured for one rule. Where the rule has several limits, the one given is that of the worst case.
 *
 * @param worst the worst measurement; meaningless when nothing was measured, as are slack and worstAt
 * @param histogram empty unless the judge was asked to keep histograms
 * @param decidingRate the sample rate that would decide the inconclusive measurements, if they stay as measured
 */
public record RuleResult(
        Limit limit,
        Severity severity,
        long pass,
        long fail,
        long inconclusive,
        long worst,
        long slack,
        long worstAt,
        double margin,
        OptionalDouble decidingRate,
        Histogram histogram) {

    /** Failures first, errors before warnings, then the least margin. */
    static final Comparator<RuleResult> WORST_FIRST =
            (a, b) -> a.rank() != b.rank() ? a.rank() - b.rank() : Double.compare(a.margin, b.margin);

    public Rule rule() {
        return limit.rule();
    }

    public long measured() {
        return pass + fail + inconclusive;
    }

    public Outcome outcome() {
        return fail > 0 ? Outcome.FAIL : inconclusive > 0 ? Outcome.INCONCLUSIVE : Outcome.PASS;
    }

    private int rank() {
        return switch (outcome()) {
            case FAIL -> severity.ordinal();
            case INCONCLUSIVE -> 2;
            case PASS -> measured() > 0 ? 3 : 4;
        };
    }

    static RuleResult of(Gauge gauge) {
        // A measurement of one coarse sample says little, so the period must also be no longer than the limit.
        long period = Math.min(gauge.closestDoubt, Math.max(gauge.limit().picos(), Times.NANO));
        OptionalDouble rate = gauge.closestDoubt == Long.MAX_VALUE
                ? OptionalDouble.empty()
                : OptionalDouble.of(Rates.roundUp(Times.SECOND / (double) period, 2));
        return new RuleResult(
                gauge.limit(),
                gauge.limit().severity(),
                gauge.measured - gauge.failed - gauge.inconclusive,
                gauge.failed,
                gauge.inconclusive,
                gauge.worst(),
                gauge.worstSlack(),
                gauge.worstAt(),
                gauge.worstMargin(),
                rate,
                gauge.histogram);
    }

    RuleResult merge(RuleResult other) {
        RuleResult worse = WORST_FIRST.compare(this, other) <= 0 ? this : other;
        Histogram both = new Histogram();
        both.addAll(histogram);
        both.addAll(other.histogram);
        return new RuleResult(
                worse.limit,
                worse.severity,
                pass + other.pass,
                fail + other.fail,
                inconclusive + other.inconclusive,
                worse.worst,
                worse.slack,
                worse.worstAt,
                worse.margin,
                decidingRate.orElse(0) >= other.decidingRate.orElse(0) ? decidingRate : other.decidingRate,
                both);
    }
}
