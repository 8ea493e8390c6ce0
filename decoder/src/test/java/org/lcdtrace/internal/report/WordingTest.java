package org.lcdtrace.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.RuleResult;

class WordingTest {
    private static final String HD44780 = "hd44780-16x2";

    @Test
    void theFixNamesEachWaitThatFailed() {
        Host host = Drivers.startedHd44780();
        host.gap = 0;
        Result result = Runs.analyse(host.command(0x01).text("ab"), HD44780);
        assertThat(Wording.fix(result, result.timing().get(0)))
                .contains("1.64 ms longer after a clear", "34.4 µs longer after each byte");
    }

    @Property(tries = 60, seed = "5")
    void followingTheAdviceMakesTheNextCapturePass(@ForAll long seed) {
        Random random = new Random(seed);
        double hertz = new double[] {16e6, 24e6, 100e6}[random.nextInt(3)];
        long setup = random.nextInt(15);
        Result first = withSetup(setup, hertz, random);
        Matcher advice = Pattern.compile("(\\d+) ns longer").matcher(Wording.fix(first, rule(first, "address-setup")));
        assertThat(advice.find()).isTrue();
        assertThat(rule(withSetup(setup + Long.parseLong(advice.group(1)), hertz, random), "address-setup")
                        .outcome())
                .isEqualTo(Outcome.PASS);
    }

    private static Result withSetup(long nanos, double hertz, Random random) {
        ParallelHost host = ParallelHost.eightBits("E", "RS");
        host.addressSetup = nanos;
        return Runs.analyse(
                Drivers.kiln(host).wires.csv(hertz, random.nextDouble()),
                "module=hd44780-16x2",
                "samplerate=" + (long) hertz);
    }

    private static RuleResult rule(Result result, String name) {
        return result.timing().stream()
                .filter(rule -> Labels.of(rule.rule()).equals(name))
                .findFirst()
                .orElseThrow();
    }
}
