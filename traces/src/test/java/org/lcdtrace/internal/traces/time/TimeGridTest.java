package org.lcdtrace.internal.traces.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.traces.rows.Recording;

class TimeGridTest {
    private static Recording sampled(double hertz, long printedUnit, long seed) {
        Random random = new Random(seed);
        Recording rows = new Recording();
        rows.add(-7_777_777, 0); // a start that is off the grid
        long sample = 0;
        for (int i = 0; i < 200; i++) {
            sample += 3 + random.nextInt(random.nextInt(8) == 0 ? 100_000 : 60);
            rows.add(Math.round(sample * 1e12 / hertz / printedUnit) * printedUnit, i);
        }
        return rows;
    }

    @ParameterizedTest
    @CsvSource({
        "200e3,1000",
        "1e6,1000",
        "12e6,1000",
        "16e6,1000",
        "16e6,100",
        "24e6,1000",
        "24e6,1",
        "32e6,1000",
        "125e6,1",
        "300e6,1000",
        "400e6,1000",
        "500e6,1000"
    })
    void theRateIsFoundThroughPrintedRounding(double hertz, long printedUnit) {
        for (long seed = 0; seed < 20; seed++) {
            assertThat(TimeGrid.infer(sampled(hertz, printedUnit, seed), 1)
                            .orElseThrow()
                            .period())
                    .isCloseTo(1e12 / hertz, within(0.05));
        }
    }

    /** Firmware's strobes: the same few intervals again and again, printed in nanoseconds. */
    private static Recording repeating(double hertz, long... nanos) {
        Recording rows = new Recording();
        long time = 0;
        for (int i = 0; i < 200; i++) {
            time += nanos[i % nanos.length];
            rows.add(Math.round(Math.ceil(time * hertz / 1e9) * 1e9 / hertz) * Times.NANO, i);
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(doubles = {12e6, 16e6, 24e6, 32e6, 48e6, 64e6, 80e6, 96e6, 100e6, 160e6, 240e6})
    void fewDistinctIntervalsNeverGiveAFinerGridThanTheAnalyzerHad(double hertz) {
        for (long setup = 90; setup < 400; setup += 7) {
            assertThat(TimeGrid.infer(repeating(hertz, setup, 1000, 3000, 2000, 100_000 - setup), 1)
                            .orElseThrow()
                            .period())
                    .as("setup of %d ns", setup)
                    .isGreaterThan(1e12 / hertz - 1);
        }
    }

    /** An FPGA that shares the analyzer's clock: every interval is always the same number of samples. */
    private static Recording clocked(double hertz, Random random) {
        long[] samples = {2 + random.nextInt(9), 5 + random.nextInt(40), 100 + random.nextInt(9000)};
        Recording rows = new Recording();
        long sample = random.nextInt(1000);
        for (int i = 0; i < 60; i++) {
            sample += samples[i % samples.length];
            rows.add(Math.round(sample * 1e9 / hertz) * Times.NANO, i);
        }
        return rows;
    }

    @Test
    void regularTrafficNeverGivesAFinerGridAtAnyUsualRate() {
        Random random = new Random(1);
        DoubleStream.concat(
                        IntStream.rangeClosed(1, 200).mapToDouble(megahertz -> megahertz * 1e6),
                        DoubleStream.of(
                                20e3, 25e3, 48e3, 50e3, 96e3, 100e3, 125e3, 200e3, 250e3, 400e3, 500e3, 750e3,
                                781.25e3))
                .forEach(hertz -> {
                    for (Recording rows : List.of(
                            clocked(hertz, random),
                            clocked(hertz, random),
                            repeating(hertz, 150_000, 450_000, 61_000_000),
                            repeating(hertz, Math.round(4e9 / hertz), Math.round(13e9 / hertz), 61_000))) {
                        assertThat(TimeGrid.infer(rows, Times.NANO)
                                        .orElseThrow()
                                        .period())
                                .as("%s Hz", hertz)
                                .isGreaterThan(1e12 / hertz - 0.26 * Times.NANO);
                    }
                });
    }

    @Test
    void aGridIsNeverCoarserThanTwoEdgesAreApart() {
        assertThat(TimeGrid.infer(repeating(100e6, 100, 1000, 3000, 1900), 1))
                .contains(new TimeGrid(100 * Times.NANO, 0, true));
    }

    @Test
    void aRateThatIsNotRoundIsFoundToFourDigits() {
        assertThat(Rates.format(1e12
                        / TimeGrid.infer(sampled(14.7456e6, 1000, 1), 1)
                                .orElseThrow()
                                .period()))
                .isEqualTo("14.75 MHz");
    }

    @Test
    void aStatedRateLearnsOnlyItsRounding() {
        assertThat(TimeGrid.stated(24e6, sampled(24e6, 1000, 1)).rounding()).isEqualTo(1000);
        assertThat(TimeGrid.stated(50e6, sampled(50e6, 1000, 1)).rounding()).isZero();
    }

    @Test
    void aSpreadsheetsDigitLimitIsSeenAndAnAnalyzersTimesAreNot() {
        Recording exact = sampled(24e6, 1000, 2);
        Recording rounded = new Recording();
        for (int row = 0; row < exact.size(); row++) {
            rounded.add(
                    BigDecimal.valueOf(exact.time(row))
                            .round(new MathContext(5))
                            .longValue(),
                    row);
        }
        assertThat(RoundedTimes.step(exact)).isZero();
        assertThat(RoundedTimes.step(rounded)).isEqualTo(Times.MICRO);
    }

    @ParameterizedTest
    @CsvSource({"227.245ms,227245000000", "2s,2000000000000", "-3 µs,-3000000", "1.5ns,1500", "1e3us,1000000000"})
    void typedTimesAreExact(String text, long picos) {
        assertThat(Times.parse(text)).isEqualTo(picos);
    }

    @Test
    void aPrintedMomentIsNeverBeforeTheMoment() {
        assertThat(Times.moment(62_500)).isEqualTo("0.000063ms");
        assertThat(Times.moment(-62_500)).isEqualTo("-0.000062ms");
        assertThat(Times.moment(-400)).isEqualTo("0.000000ms");
        assertThat(Times.moment(-12_000_000_000L)).isEqualTo("-12.000000ms");
        assertThatThrownBy(() -> Times.parse("12")).hasMessageContaining("unit");
    }
}
