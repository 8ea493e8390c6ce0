package org.lcdtrace.internal.timing;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.time.Times;

/** Judges measurements against one limit and keeps their statistics. A passing one allocates nothing. */
public final class Gauge {
    /** Told of each proven violation. */
    @FunctionalInterface
    public interface Listener {
        void violated(Gauge gauge, long from, long to, int pins, boolean worstSoFar);
    }

    final Histogram histogram = new Histogram();
    long measured;
    long failed;
    long inconclusive;
    private long tightest = Long.MAX_VALUE;
    private long tightestAt;

    /** The least distance from the limit, other than none, among the inconclusive measurements. */
    long closestDoubt = Long.MAX_VALUE;

    private final Limit limit;
    private final Listener listener;
    private final boolean keepsHistogram;
    private final @Nullable EdgeSpans spans;

    // A maximum is judged as a minimum of the negated interval.
    private final long sign;
    private final long signedLimit;
    private long passSlack;
    private long failSlack;

    private long worstFailure = Long.MAX_VALUE;
    private long worstFailureAt;

    private long uneventful;

    Gauge(Limit limit, Resolution resolution, boolean keepsHistogram, @Nullable EdgeSpans spans, Listener listener) {
        this.spans = limit.rule().isSlope() ? null : spans;
        this.limit = limit;
        this.listener = listener;
        this.keepsHistogram = keepsHistogram && limit.severity() != Severity.OFF;
        uneventful = limit.severity() == Severity.OFF ? Long.MIN_VALUE : Long.MAX_VALUE;
        sign = limit.rule().isMaximum() ? -1 : 1;
        signedLimit = sign * limit.picos();
        passSlack = resolution.passesFrom(signedLimit) - signedLimit;
        failSlack = resolution.failsUpTo(signedLimit) - signedLimit;
    }

    /** From now on no interval fails or is in doubt. */
    void onlyMeasure() {
        passSlack = -Limits.TIME;
        failSlack = Long.MIN_VALUE;
    }

    public Limit limit() {
        return limit;
    }

    public long failures() {
        return failed;
    }

    public long slack(long from, long to) {
        return sign * (to - from) - signedLimit;
    }

    /** Whether an interval would be a proven violation. Nothing is counted. */
    public boolean fails(long from, long to) {
        return mostSlack(from, to) <= failSlack;
    }

    /** Whether an interval would be proven to pass. Nothing is counted. */
    public boolean passes(long from, long to) {
        return leastSlack(from, to) >= passSlack;
    }

    /** Judges the interval between two edges. The pins are those that moved. */
    public void measure(long from, long to, int pins) {
        measure(from, to, pins, true);
    }

    private void measure(long from, long to, int pins, boolean mayFail) {
        measured++;
        if (to - from < uneventful) {
            record(from, to, pins, mayFail);
        } else if (keepsHistogram) {
            histogram.add(slack(from, to));
        }
    }

    /** An interval of this length or more passes and sets no record, so {@link #countUneventful} will do for it. */
    public long uneventful() {
        return keepsHistogram ? Long.MAX_VALUE : uneventful;
    }

    public void countUneventful(int intervals) {
        measured += intervals;
    }

    /** For two edges that are known to be simultaneous, however coarse the samples. */
    public void measureNone(long time, int pins) {
        measured++;
        if (limit.severity() != Severity.OFF) {
            count(time, time, pins, -signedLimit, signedLimit > 0, signedLimit > 0);
        }
    }

    /** For an interval whose other edge was not seen: it can pass, but it cannot fail. */
    public void atLeast(long from, long to) {
        if (to - from >= uneventful || passes(from, to)) {
            measure(from, to, 0);
        }
    }

    /** For an interval that rests on a doubtful decoding: what would fail is inconclusive. */
    public void measureInDoubt(long from, long to) {
        measure(from, to, 0, false);
    }

    /** Slow edges make an interval as short as between their inner ends, or as long as between their outer ones. */
    private long leastSlack(long from, long to) {
        return spans == null
                ? slack(from, to)
                : Math.min(slack(spans.end(from), spans.begin(to)), slack(spans.begin(from), spans.end(to)));
    }

    private long mostSlack(long from, long to) {
        return spans == null
                ? slack(from, to)
                : Math.max(slack(spans.end(from), spans.begin(to)), slack(spans.begin(from), spans.end(to)));
    }

    private void record(long from, long to, int pins, boolean mayFail) {
        long most = mostSlack(from, to);
        boolean fails = most <= failSlack && mayFail;
        long slack = fails ? most : leastSlack(from, to);
        if (!fails && slack < passSlack && slack != 0 && slack > failSlack && most == slack) {
            closestDoubt = Math.min(closestDoubt, Math.abs(slack));
        }
        count(from, to, pins, slack, fails, slack < passSlack);
    }

    private void count(long from, long to, int pins, long slack, boolean fails, boolean open) {
        if (keepsHistogram) {
            histogram.add(slack);
        }
        if (slack < tightest) {
            tightest = slack;
            tightestAt = Math.max(from, to);
            uneventful = sign < 0 || spans != null ? uneventful : signedLimit + Math.max(passSlack, slack);
        }
        if (fails) {
            failed++;
            boolean worst = slack < worstFailure;
            worstFailure = Math.min(worstFailure, slack);
            worstFailureAt = worst ? Math.max(from, to) : worstFailureAt;
            // A violation is shown between the ends that are kindest to it.
            boolean outer = sign > 0;
            listener.violated(
                    this,
                    spans == null ? from : outer ? spans.begin(from) : spans.end(from),
                    spans == null ? to : outer ? spans.end(to) : spans.begin(to),
                    pins,
                    worst);
        } else if (open) {
            inconclusive++;
        }
    }

    /** A proven violation is worse than any interval that is only in doubt. */
    long worstSlack() {
        return failed > 0 ? worstFailure : tightest;
    }

    long worstAt() {
        return failed > 0 ? worstFailureAt : tightestAt;
    }

    long worst() {
        return sign * (worstSlack() + signedLimit);
    }

    /** The worst slack as a share of the limit, so that limits of different sizes can be ranked. */
    double worstMargin() {
        return (double) worstSlack() / (double) Math.max(limit.picos(), Times.NANO);
    }
}
