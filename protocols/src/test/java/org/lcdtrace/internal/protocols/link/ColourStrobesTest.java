package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Wires;

/** The limits that only the colour chips have on the 8080 bus. */
class ColourStrobesTest {
    private static final String ST7789 = "st7789-240x320";

    private final Wires wires =
            new Wires().add("WR", 1).add("RD", 1).add("DC", 0).add("CS", 1);

    ColourStrobesTest() {
        IntStream.range(0, 8).forEach(line -> wires.add("DB" + line, 0));
    }

    /** One byte with a select of its own. Times are in nanoseconds, and the select's are from the strobe's end. */
    private void strobe(String pin, boolean data, int value, long width, long setup, long hold) {
        long end = wires.now + 2 * Wires.US;
        wires.set(wires.now, "DC", data ? 1 : 0);
        IntStream.range(0, 8).forEach(line -> wires.set(wires.now, "DB" + line, value >> line & 1));
        wires.pulse(end - setup * Wires.NS, (setup + hold) * Wires.NS, "CS", 0);
        wires.pulse(end - width * Wires.NS, width * Wires.NS, pin, 0);
        wires.now = end + Wires.US;
    }

    private void command(int code) {
        strobe("WR", false, code, 100, 500, 500);
    }

    @ParameterizedTest
    @CsvSource({
        "0x2E,355,500,",
        "0x2E,354,500,strobe-width",
        "0x3E,354,354,strobe-width select-setup",
        "0x0B,45,45,",
        "0x0B,44,500,strobe-width"
    })
    void aRamReadIsSlowerThanARegisterRead(int code, long width, long setup, String broken) {
        command(0x2E);
        command(code);
        strobe("RD", true, 0, width, setup, 500);
        strobe("RD", true, 0, width, setup, 500);
        assertThat(Replay.of(wires.vcd(), ST7789).faults())
                .containsOnlyKeys(broken == null ? new String[0] : broken.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"st7789-240x320,10,0", "st7789-240x320,9,2", "st7789-240x320,0,2", "ili9341-240x320,0,0"})
    void theSelectIsHeldAfterEachWrite(String module, long hold, long failures) {
        command(0x2C);
        for (int i = 0; i < 20; i++) {
            strobe("WR", true, i, 100, 500, i % 8 == 7 ? hold : 500);
        }
        assertThat(Replay.of(wires.vcd(), module).faults().getOrDefault("select-hold", 0L))
                .isEqualTo(failures);
    }
}
