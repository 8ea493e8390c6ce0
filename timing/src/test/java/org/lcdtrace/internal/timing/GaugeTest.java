package org.lcdtrace.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.traces.time.Times;

class GaugeTest {
    private static RuleResult judge(Rule rule, long limit, Resolution resolution, long... intervals) {
        TimingTable table = TimingTable.NONE.withLimits(
                List.of(new Limit(rule, Condition.ALWAYS, "t", limit, false, Severity.ERROR, "")));
        Judge judge = new Judge(table, resolution, true, null, (gauge, from, to, pins, worst) -> {});
        LongStream.of(intervals).forEach(interval -> judge.gauge(rule).measure(0, interval, 0));
        return judge.results().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "DATA_SETUP, 0, 195, PASS",
        "DATA_SETUP, 0, 194, FAIL",
        "DATA_SETUP, 20, 215, PASS",
        "DATA_SETUP, 20, 214, INCONCLUSIVE",
        "DATA_SETUP, 20, 176, INCONCLUSIVE",
        "DATA_SETUP, 20, 175, FAIL",
        "READ_DELAY, 0, 195, PASS",
        "READ_DELAY, 0, 196, FAIL",
        "READ_DELAY, 20, 175, PASS",
        "READ_DELAY, 20, 176, INCONCLUSIVE",
        "READ_DELAY, 20, 214, INCONCLUSIVE",
        "READ_DELAY, 20, 215, FAIL"
    })
    void verdictAgainstALimitOf195(Rule rule, long period, long measured, Outcome outcome) {
        assertThat(judge(rule, 195, new Resolution(period, 0, ""), measured).outcome())
                .isEqualTo(outcome);
    }

    @Property(tries = 3000, seed = "1")
    void samplingAndPrintingNeverTurnTheTruthAround(@ForAll long seed, @ForAll boolean maximum) {
        Random random = new Random(seed);
        double period = 2500 + random.nextDouble() * 200_000;
        long limit = random.nextInt(1200) * 1000L;
        long truth = limit
                + random.nextInt(4001)
                - 2000
                + (random.nextBoolean() ? 0 : Math.round(random.nextGaussian() * period));
        double start = random.nextDouble() * 1e9;
        LongUnaryOperator seen = offset -> Math.round(Math.ceil((start + offset) / period) * period / 1000) * 1000;
        Rule rule = maximum ? Rule.READ_DELAY : Rule.DATA_SETUP;
        Outcome outcome = judge(
                        rule, limit, new Resolution(period, 1000, ""), seen.applyAsLong(truth) - seen.applyAsLong(0))
                .outcome();
        boolean legal = maximum ? truth <= limit : truth >= limit;
        assertThat(outcome).isNotEqualTo(legal ? Outcome.FAIL : Outcome.PASS);
    }

    @Test
    void statisticsKeepTheWorstTheCountsAndTheDecidingRate() {
        RuleResult result = judge(
                Rule.DATA_SETUP, 195_000, new Resolution(40_000, 0, ""), 400_000, 120_000, 200_000, 240_000, 160_000);
        assertThat(List.of(result.pass(), result.fail(), result.inconclusive(), result.worst(), result.slack()))
                .containsExactly(2L, 1L, 2L, 120_000L, -75_000L);
        assertThat(result.decidingRate()).hasValue(200e6);
        assertThat(result.histogram().bins())
                .startsWith(
                        new Histogram.Bin(-128_000, -64_000, 1),
                        new Histogram.Bin(-64_000, -32_000, 1),
                        new Histogram.Bin(4000, 8000, 1));
    }

    @Test
    void theSlowestClockComesFromTheTightestWait() {
        Judge judge =
                new Judge(TimingTables.builtIn("hd44780u-5v"), Resolution.EXACT, (gauge, from, to, pins, worst) -> {});
        judge.gauge(Rule.BUSY, Condition.DATA).measure(0, 100 * Times.MICRO, 0);
        judge.gauge(Rule.BUSY, Condition.CLEAR).measure(0, 2 * Times.MILLI, 0);
        assertThat(judge.slowestClock()).hasValue(206e3);
        assertThat(judge.results())
                .singleElement()
                .extracting(RuleResult::pass, RuleResult::worst)
                .containsExactly(2L, 2 * Times.MILLI);
    }
}
