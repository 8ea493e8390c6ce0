package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;

class SupplyLineTest {
    private static ParallelHost poweredFor(long time) {
        ParallelHost host = ParallelHost.fourBits("E", "RS", "VDD");
        host.wires.set(host.wires.now, "VDD", 1);
        host.pause(time);
        return Drivers.kiln(host);
    }

    @Test
    void theWaitAfterPowerOnRunsToTheFirstStrobe() {
        assertThat(Replay.faults(poweredFor(14 * MS), "hd44780-16x2")).isEqualTo(Map.of("power-on-wait", 1L));
        assertThat(Replay.faults(poweredFor(15 * MS), "hd44780-16x2")).isEmpty();
    }

    @Test
    void onAKs0108ItRunsToTheEndOfTheReset() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "RST", "VDD");
        host.wires.pulse(0, 10 * US + 900 * NS, "RST", 0).set(10 * US, "VDD", 1);
        assertThat(Replay.faults(host.command(0x3F), "ks0108-64x64")).isEqualTo(Map.of("power-on-wait", 1L));
    }

    @Test
    void nothingCountsWhileTheSupplyIsOffAndACycleForgetsEverything() {
        ParallelHost host = poweredFor(20 * MS);
        host.wires.pulse(host.wires.now, MS, "VDD", 0).pulse(host.wires.now + US, 20 * NS, "E", 1);
        Replay off = Replay.of(host.pause(30 * MS), "hd44780-16x2");
        assertThat(off.faults()).isEmpty();
        assertThat(off.picture().count(Picture.UNKNOWN)).isEqualTo(80 * 16);
        Replay again = Replay.of(Drivers.startHd44780(host).text("ok"), "hd44780-16x2");
        assertThat(again.faults()).isEmpty();
        assertThat(again.text()).containsExactly("ok", "");
    }
}
