package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Wires;

/** Batches of one row leave the SPI link no room for its short cut, so they show what it has to give. */
class SteadyClocksTest {
    private static final String MODULE = "ssd1306-128x64";

    @Test
    void theShortCutCountsACycleFromRiseToRiseAlike() {
        for (int seed = 0; seed < 20; seed++) {
            String capture = jittery(new Random(seed), true).vcd();
            assertThat(Replay.of(capture, "pcd8544-84x48").timing())
                    .usingRecursiveComparison()
                    .isEqualTo(Replay.of(capture, "pcd8544-84x48", "batch=1").timing());
        }
    }

    @Test
    void theShortCutChangesNoCountAndNoByte() {
        Set<String> faults = new HashSet<>();
        int drawn = 0;
        for (int seed = 0; seed < 60; seed++) {
            Wires wires = jittery(new Random(seed), seed % 3 > 0);
            String capture = seed % 2 == 0 ? wires.vcd() : wires.csv(100e6, 0.3);
            Replay quick = Replay.of(capture, MODULE);
            Replay slow = Replay.of(capture, MODULE, "batch=1");
            assertThat(quick.timing())
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .isEqualTo(slow.timing());
            assertThat(quick.faults()).isEqualTo(slow.faults());
            assertThat(quick.instructions()).isEqualTo(slow.instructions());
            assertThat(quick.fingerprint()).isEqualTo(slow.fingerprint());
            assertThat(quick.picture().looksLike(slow.picture())).isTrue();
            drawn += quick.picture().count(Picture.ON) > 0 ? 1 : 0;
            faults.addAll(quick.faults().keySet());
        }
        assertThat(drawn).isGreaterThan(50);
        assertThat(faults).contains("clock-high", "clock-low", "clock-cycle", "data-setup", "data-hold", "glitch");
    }

    /** A display is switched on and drawn to. The data moves with the falling edge, after it, twice, or while the clock is high. */
    private static Wires jittery(Random random, boolean hasRegisterSelect) {
        Wires wires = new Wires().add("SCLK", 0).add("MOSI", 0).add("CS", 1).set(Wires.US, "CS", 0);
        if (hasRegisterSelect) {
            wires.add("DC", 0);
        }
        int firstKind = random.nextBoolean() ? 0 : 2;
        int rarity = random.nextBoolean() ? 30 : 400;
        int[] init = {0x8D, 0x14, 0xAF, 0xB0, 0x00, 0x10};
        for (int i = 0; i < 120; i++) {
            boolean data = i >= init.length;
            int rarityOfShort = data ? rarity : Integer.MAX_VALUE;
            int word = data ? 0x100 | random.nextInt(256) : init[i];
            wires.set(wires.now, "DC", data ? 1 : 0);
            for (int bit = hasRegisterSelect ? 7 : 8; bit >= 0; bit--) {
                int level = word >> bit & 1;
                long fall = wires.now + interval(random, rarityOfShort);
                long rise = fall + interval(random, rarityOfShort);
                long moves =
                        switch (random.nextInt(firstKind, 12)) {
                            case 0 -> wires.now + (fall - wires.now) / 2;
                            case 1 -> rise - interval(random, rarityOfShort) / 2;
                            case 2, 3, 4, 5 -> fall + (rise - fall) / 4;
                            default -> fall;
                        };
                wires.set(fall, "SCLK", 0).set(rise, "SCLK", 1);
                if (moves > fall && random.nextInt(4) == 0) {
                    wires.set(fall, "MOSI", 1 - level);
                }
                wires.set(Math.max(moves, wires.now + Wires.NS), "MOSI", level);
                wires.now = rise;
            }
            wires.now += 40 * Wires.NS;
        }
        return wires;
    }

    private static long interval(Random random, int rarityOfShort) {
        return Wires.NS * (random.nextInt(rarityOfShort) == 0 ? 2 + random.nextInt(60) : 200 + 20 * random.nextInt(3));
    }
}
