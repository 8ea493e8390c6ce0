package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class SerialReadsTest {
    private static final String TFT = "ili9341-240x320";

    /** Clocks out a script: 0, 1 and z are bits, L and H a 0 with MISO low or high, c and d set D/C, and brackets CS. */
    private static Wires wires(String script, long halfCycle, String... pins) {
        Wires wires = new SpiHost(pins).wires;
        for (char step : script.replace(" ", "").toCharArray()) {
            switch (step) {
                case '[', ']' -> wires.set(wires.now + Wires.US, "CS", step == '[' ? 0 : 1).now += 2 * Wires.US;
                case 'c', 'd' -> wires.set(wires.now, "DC", step == 'd' ? 1 : 0);
                default -> {
                    wires.set(wires.now, "MOSI", step == 'L' || step == 'H' ? '0' : step)
                            .set(wires.now, "MISO", step == 'H' ? 1 : 0)
                            .pulse(wires.now + halfCycle * Wires.NS, halfCycle * Wires.NS, "SCLK", 1);
                    wires.now += 2 * halfCycle * Wires.NS;
                }
            }
        }
        return wires;
    }

    @ParameterizedTest
    @CsvSource({
        "ili9341-240x320, DC CS, [c00001011 00101000] [00101001], 0B r28 29",
        "ili9341-240x320, DC CS, [c00000100 z 00000000 10010011 01000001 z], 04 r00 r93 r41",
        "ili9341-240x320, DC CS MISO, [c00001010 dHLLHHHLL], 0A r9C",
        "ili9341-240x320, DC CS, [c00001010 dHLLHHHLL], 0A r??",
        "ili9341-240x320, DC CS, [c00001010] [00101001], 0A 29",
        "ili9341-240x320, DC CS, [c00101110 00110110 d01001000], 2E 36 48",
        "ili9341-240x320, DC, c00001010 00101001 00110110 d01001000, 0A 29 36 48",
        "ili9341-240x320, DC, c00001010 d10011100 c00110110 d01001000, 0A r9C 36 48",
        "ili9341-240x320, DC, c00110110 d01001000 c00000100 0 00000000 10010011 01000001 00110110 d01001000,"
                + " 36 48 04 r00 r93 r41 36 48",
        "ili9341-240x320, CS, [000101110 zzzzzzzzz 11111100 00000100] [000101001], 2E rFC r04 29",
        "uc8151-128x296, DC CS, [c01000000] [d00011001] [00000000] [c00000100], 40 r19 r00 04",
        "uc8151-128x296, DC CS, [c01110001] [01110001] [d00010011] [00000001], 71 71 r13 01",
        "uc8151-128x296, DC CS MISO, [c01110001] [dLLLHLLHH], 71 r13",
        "uc8151-128x296, CS, [001000000] [100011001] [110000000] [000000100], 40 r19 r80 04",
        "ssd1680-128x296, CS, [000011011 100011101 101010000 000100000], 1B r1D r50 20",
        "ssd1680-128x296, DC, c00100111 d01010101 11110000 00001111 c00100100 d10000001, 27 r55 rF0 r0F 24 81",
        "st7567-128x64, DC CS, [c11111101 d0 00010010], FD r?? r12",
        "st7567-128x64, DC CS, [c10000001 11111100 10101111], 81 FC AF"
    })
    void anAnswerIsReadAndNoWriteIsLost(String module, String pins, String script, String expected) {
        String capture =
                wires(script, 500, ("SCLK MOSI " + pins).split(" ", -1)).vcd();
        for (String batch : List.of("batch=1", "batch=4096")) {
            Replay replay = Replay.of(capture, module, batch);
            assertThat(String.join(" ", replay.bytes())).isEqualTo(expected);
            assertThat(replay.faults()).isEmpty();
        }
    }

    @Test
    void onlyTheClocksOfAnAnswerHaveTheReadLimits() {
        String[] pins = {"SCLK", "MOSI", "DC", "CS"};
        assertThat(Replay.of(wires("[c00110110 d10011100]", 55, pins).vcd(), TFT)
                        .faults())
                .isEmpty();
        assertThat(Replay.of(wires("[c00001010 d10011100]", 55, pins).vcd(), TFT)
                        .faults())
                .isEqualTo(Map.of("clock-cycle", 8L, "clock-high", 8L, "clock-low", 8L));
    }

    @ParameterizedTest
    @CsvSource({"[c00101111 d00000001, 249, 1", "[c00101111 d00000001, 250, 0", "[c00111100 d00000001, 100, 0"})
    void theSsd1680NeedsALongerRestAfterARead(String script, long high, long failures) {
        Wires wires = wires(script, 500, "SCLK", "MOSI", "DC", "CS");
        wires.pulse(wires.now + Wires.US, high * Wires.NS, "CS", 1);

        assertThat(Replay.of(wires.vcd(), "ssd1680-128x296").faults().getOrDefault("select-idle", 0L))
                .isEqualTo(failures);
    }

    @ParameterizedTest
    @CsvSource({"99, 1", "100, 0"})
    void theSelectMustRestBetweenTransfers(long high, long failures) {
        Wires wires = wires("[c00100000", 500, "SCLK", "MOSI", "DC", "CS");
        wires.pulse(wires.now + Wires.US, high * Wires.NS, "CS", 1);
        assertThat(Replay.of(wires.vcd(), "pcd8544-84x48").rule("select-idle").fail())
                .isEqualTo(failures);
    }
}
