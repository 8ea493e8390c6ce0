package org.lcdtrace.internal.timing;

import org.lcdtrace.internal.traces.Times;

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
    private long leastSlack = Long.MAX_VALUE;
    private long leastSlackAt;

    /** The least distance from the limit, other than none, among the inconclusive measurements. */
    long closestDoubt = Long.MAX_VALUE;

    private final Limit limit;
    private final Listener listener;
    private final boolean keepsHistogram;

    // A maximum is judged as a minimum of the negated interval.
    private final long sign;
    private final long signedLimit;
    private final long passSlack;
    private final long failSlack;

    private long worstFailure = Long.MAX_VALUE;
    private long worstFailureAt;

    /** An interval of this length or more only needs counting: it passes, and sets no record. */
    private long uneventful;

    Gauge(Limit limit, Resolution resolution, boolean keepsHistogram, Listener listener) {
        this.limit = limit;
        this.listener = listener;
        this.keepsHistogram = keepsHistogram;
        uneventful = limit.severity() == Severity.OFF ? Long.MIN_VALUE : Long.MAX_VALUE;
        sign = limit.rule().isMaximum() ? -1 : 1;
        signedLimit = sign * limit.picos();
        passSlack = resolution.passesFrom(signedLimit) - signedLimit;
        failSlack = resolution.failsUpTo(signedLimit) - signedLimit;
    }

    public Limit limit() {
        return limit;
    }

    public long slack(long from, long to) {
        return sign * (to - from) - signedLimit;
    }

    /** Whether an interval would be a proven violation. Nothing is counted. */
    public boolean fails(long from, long to) {
        return slack(from, to) <= failSlack;
    }

    /** Judges the interval between two edges. The pins are those that moved. */
    public void measure(long from, long to, int pins) {
        measured++;
        if (to - from < uneventful) {
            record(from, to, pins, true);
        }
    }

    /** For an interval whose other edge was not seen: it can pass, but it cannot fail. */
    public void atLeast(long from, long to) {
        if (to - from >= uneventful) {
            measured++;
        } else if (slack(from, to) >= passSlack) {
            measure(from, to, 0);
        }
    }

    /** For an interval that rests on a doubtful decoding: what would fail is inconclusive. */
    public void measureInDoubt(long from, long to) {
        measured++;
        if (to - from < uneventful) {
            record(from, to, 0, false);
        }
    }

    private void record(long from, long to, int pins, boolean mayFail) {
        long slack = slack(from, to);
        if (keepsHistogram) {
            histogram.add(slack);
        }
        if (slack < leastSlack) {
            leastSlack = slack;
            leastSlackAt = Math.max(from, to);
            uneventful = keepsHistogram || sign < 0 ? uneventful : signedLimit + Math.max(passSlack, slack);
        }
        if (slack <= failSlack && mayFail) {
            failed++;
            boolean worst = slack < worstFailure;
            worstFailure = Math.min(worstFailure, slack);
            worstFailureAt = worst ? Math.max(from, to) : worstFailureAt;
            listener.violated(this, from, to, pins, worst);
        } else if (slack < passSlack) {
            inconclusive++;
            closestDoubt = slack == 0 || slack <= failSlack ? closestDoubt : Math.min(closestDoubt, Math.abs(slack));
        }
    }

    /** A proven violation is worse than any interval that is only in doubt. */
    long worstSlack() {
        return failed > 0 ? worstFailure : leastSlack;
    }

    long worstAt() {
        return failed > 0 ? worstFailureAt : leastSlackAt;
    }

    long worst() {
        return sign * (worstSlack() + signedLimit);
    }

    /** The worst slack as a share of the limit, so that limits of different sizes can be ranked. */
    double worstMargin() {
        return (double) worstSlack() / (double) Math.max(limit.picos(), Times.NANO);
    }
}
