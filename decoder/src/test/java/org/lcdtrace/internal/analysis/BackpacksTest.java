package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.Severity;

class BackpacksTest {
    /** The values that an expander's ports take for an init and a word, given the ports of RS, E and DB4 to DB7. */
    private static List<Integer> ports(int rs, int enable, int... data) {
        List<Integer> values = new ArrayList<>();
        List<Integer> nibbles = new ArrayList<>(List.of(3, 3, 3, 2, 2, 8, 0, 0xC, 0, 1, 0, 6, 8, 0));
        "Tank level".chars().forEach(code -> nibbles.addAll(List.of(0x10 | code >> 4, 0x10 | (code & 0xF))));
        for (int nibble : nibbles) {
            int value = (nibble >> 4) << rs
                    | IntStream.range(0, 4)
                            .map(bit -> (nibble >> bit & 1) << data[bit])
                            .sum();
            values.addAll(List.of(value, value | 1 << enable, value));
        }
        return values;
    }

    private static void assertWorks(Wires wires, String option) {

        for (Result result : List.of(Runs.analyse(wires.vcd(), "module=hd44780-16x2"), Runs.analyse(wires.vcd()))) {
            assertThat(Runs.text(result)).startsWith("Tank level");
            assertThat(Runs.faults(result)).isEmpty();
            assertThat(result.session().options()).contains(option);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    -1   | 6 | 4 | 0 | 1  | --backpack DB4=0,DB5=1,DB6=2,DB7=3,E=4
    -1   | 4 | 7 | 3 | -1 | --backpack DB4=3,DB5=2,DB6=1,DB7=0,E=7,RS=4
    0x09 | 1 | 2 | 3 | 1  | --expander mcp23008
    0x13 | 7 | 5 | 4 | -1 | --expander mcp23017
    """)
    void anI2cExpanderAndItsWiringAreFound(String register, int rs, int enable, int db4, int step, String option) {
        I2cHost host = new I2cHost();
        int latch = Integer.decode(register);
        if (latch >= 0) {
            host.transaction(0x20 << 1, latch == 0x13 ? 1 : 0, 0);
        }
        for (int value : ports(rs, enable, db4, db4 + step, db4 + 2 * step, db4 + 3 * step)) {
            host.transaction(latch < 0 ? new int[] {0x20 << 1, value} : new int[] {0x20 << 1, latch, value});
            host.pause(2 * Wires.MS);
        }
        assertWorks(host.wires, option);
    }

    @Test
    void aShiftRegisterAndItsWiringAreFound() {
        Wires wires = new Wires().add("CLK", 0).add("DATA", 0).add("LATCH", 0);
        for (int value : ports(1, 2, 6, 5, 4, 3)) {
            for (int bit = 7; bit >= 0; bit--) {
                wires.set(wires.now, "DATA", value >> bit & 1).pulse(wires.now + Wires.US, Wires.US, "CLK", 1);
                wires.now += 3 * Wires.US;
            }
            wires.pulse(wires.now, Wires.US, "LATCH", 1).now += 2 * Wires.MS;
        }
        assertWorks(wires, "--backpack DB4=6,DB5=5,DB6=4,DB7=3,E=2,RS=1");
    }

    @Test
    void pinsThatMoveInOneWriteFailWithoutAskingForAFasterCapture() {
        I2cHost host = new I2cHost();
        host.setsUpFirst = false;
        Result result = Runs.analyse(Drivers.kiln(host).wires.csv(1e6, 0.3), "module=hd44780-16x2");
        assertThat(result.timing())
                .filteredOn(rule -> rule.rule() == Rule.ADDRESS_SETUP)
                .singleElement()
                .matches(rule -> rule.fail() > 0 && rule.inconclusive() == 0);
    }

    @Test
    void aLostNibbleThatTheResetSequenceRepairsIsAWarning() {
        ParallelHost host = Drivers.kiln(ParallelHost.fourBits("E", "RS")).nibble(true, 4, 20 * Wires.MS);
        Result result = Runs.analyse(Drivers.kiln(host), "hd44780-16x2");
        assertThat(result.findings())
                .filteredOn(found -> found.name().equals("nibble-mismatch"))
                .extracting(FindingResult::severity)
                .containsExactly(Severity.WARNING);
        assertThat(result.verdict()).isEqualTo(Outcome.PASS);
    }
}
