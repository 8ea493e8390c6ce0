package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Wires;

/** A design whose flip-flops move the data, D/C and the select at the very instant that the clock rises. */
class SameEdgeTest {
    private static final String OLED = "ssd1306-128x64";
    private static final long HALF = 400 * Wires.NS;
    private static final int[] WORDS = {0xAF, 0xB0, 0x10, 0x02, 0x155, 0x1A3, 0x10F, 0x1AA, 0x155, 0x1C9};

    /** The clock runs all the time. The pins move so long after it rises. */
    private static Wires design(long delay) {
        Wires wires = new Wires().add("SCLK", 0).add("MOSI", 0).add("DC", 0).add("CS", 1);
        for (int word : WORDS) {
            for (int bit = 7; bit >= -3; bit--) {
                wires.pulse(wires.now, HALF, "SCLK", 1)
                        .set(wires.now + delay, "CS", bit < 0 ? 1 : 0)
                        .set(wires.now + delay, "MOSI", word >> Math.max(bit, 0) & 1)
                        .set(wires.now + delay, "DC", bit < 0 ? 0 : word >> 8);
                wires.now += 2 * HALF;
            }
        }
        return wires;
    }

    @Test
    void aDumpLatchesTheOldLevelsAndItsHoldsAreJudged() {
        Replay sound = Replay.of(design(HALF).vcd(), OLED);
        Replay sameEdge = Replay.of(design(0).vcd(), OLED);
        assertThat(sound.faults()).isEmpty();
        assertThat(sound.instructions()).isEqualTo(WORDS.length);
        assertThat(sameEdge.fingerprint()).isEqualTo(sound.fingerprint());
        assertThat(sameEdge.faults()).containsOnlyKeys("data-hold", "address-hold", "select-hold");
        assertThat(sameEdge.rule("data-hold").measured())
                .isEqualTo(Replay.of(design(0).vcd(), OLED, "batch=1")
                        .rule("data-hold")
                        .measured());
    }

    @Test
    void aSampledCaptureTakesTheNewLevel() {
        Replay sampled = Replay.of(design(0).csv(1e9, 0), OLED, "samplerate=1G");
        assertThat(sampled.faults()).containsKey("data-setup").doesNotContainKey("data-hold");
    }
}
