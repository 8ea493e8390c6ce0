package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.Gauge;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Rule;

/** What judges the shape of a serial clock, in writes or in the answer to a read. */
record ClockGauges(Gauge cycle, Gauge high, Gauge low) {
    static ClockGauges forWrites(Judge judge) {
        return new ClockGauges(
                judge.gauge(Rule.CLOCK_CYCLE, Condition.RISING),
                judge.gauge(Rule.CLOCK_HIGH),
                judge.gauge(Rule.CLOCK_LOW));
    }

    /** Those for reads, where these are for writes. */
    ClockGauges forReads(Judge judge) {
        return new ClockGauges(
                SerialSelect.forReads(judge, Rule.CLOCK_CYCLE, cycle),
                SerialSelect.forReads(judge, Rule.CLOCK_HIGH, high),
                SerialSelect.forReads(judge, Rule.CLOCK_LOW, low));
    }

    void countUneventful(int clocks) {
        cycle.countUneventful(clocks);
        high.countUneventful(clocks);
        low.countUneventful(clocks);
    }
}
