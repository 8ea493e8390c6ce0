package org.lcdtrace.internal.protocols.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

class WidthSearchTest {
    /** Each word is a run of strobes, data if it starts with +. A strobe is one hex digit on four wires, and two on eight. */
    private static Optional<WidthSlip> search(String runs, int wires, boolean fresh) {
        Traffic traffic = new Traffic(400);
        Transfer strobe = new Transfer();
        for (String run : runs.split(" ", -1)) {
            strobe.data = run.startsWith("+");
            for (int i = strobe.data ? 1 : 0; i < run.length(); i += wires / 4) {
                strobe.value = Integer.parseInt(run.substring(i, i + wires / 4), 16) << (8 - wires);
                strobe.time++;
                traffic.accept(strobe);
            }
        }
        return new WidthSearch(traffic, wires == 4, fresh).find();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4 | true  | 28 0C 01 +4869                       | bus-width         | before the switch
        4 | false | 28 0C 01 +4869                       | no-reset-sequence | if this init follows power-on
        4 | false | 333 28 0C 01 +4869                   | bus-width         | before the switch
        4 | false | 333 38 0C 01 +4869                   | bus-width         | never switches
        4 | false | 3332 38 0C 01 +4869                  | bus-width         | back in 8-bit mode
        4 | false | 3332 82 C0 10 +8456C6C6F6            | bus-width         | wrong order
        4 | false | 3332 2 0 0 +46666 C +5676632         | bus-width         | only one E pulse
        8 | false | 30 28 0C 01 +48656C6C6F              | bus-width         | whole bytes
        """)
    void aSlipIsNamed(int wires, boolean fresh, String runs, String name, String words) {
        WidthSlip slip = search(runs, wires, fresh).orElseThrow();
        assertThat(slip.finding().name()).isEqualTo(name);
        assertThat(slip.detail()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4 | 3332 28 0C 01 +4869
        4 | 02 28 0C 01 +4869
        4 | 2 28 0C 01 +4869
        4 | 1110 08 0C 01 +4849
        8 | 38 0C 01 +48656C6C6F
        8 | 28 0C 01 +48656C6C6F C0 +41
        """)
    void aSoundInitOrAStuckLineIsNoSlip(int wires, String runs) {
        assertThat(search(runs, wires, true)).isEmpty();
    }
}
