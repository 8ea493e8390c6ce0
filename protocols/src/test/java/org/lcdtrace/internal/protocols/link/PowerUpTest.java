package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class PowerUpTest {
    /** All pins start low and rise within 20 ns of each other. Later the host sets them to their idle levels. */
    private static Wires poweredUp(Wires wires, long idleAt, Set<String> idleHigh) {
        long time = 10 * Wires.US;
        for (String pin : wires.names()) {
            time += Wires.NS;
            wires.set(0, pin, 0).set(time, pin, 1).set(idleAt, pin, idleHigh.contains(pin) ? 1 : 0);
        }
        wires.now = idleAt + 50 * Wires.MS;
        return wires;
    }

    @Test
    void aClockBeforeTheResetIsNoTraffic() {
        SpiHost host = new SpiHost("MOSI", "SCLK", "CS", "DC", "RST");
        poweredUp(host.wires, 30 * Wires.US, Set.of("CS", "RST"))
                .set(5 * Wires.US, "RST", 1)
                .pulse(12 * Wires.US, 5 * Wires.US, "RST", 0);
        assertThat(Replay.faults(host.command(0x8D, 0x14, 0xAF, 0xB0).data(0x55), "ssd1306-128x64"))
                .isEmpty();
    }

    @Test
    void aClockThatRisesWithTheSupplyShiftsNoBitIn() {
        SpiHost host = new SpiHost("MOSI", "SCLK", "DC");
        poweredUp(host.wires, Wires.MS, Set.of());
        Replay replay = Replay.of(host.command(0xAF, 0xB0).data(0x55), "ssd1306-128x64");
        assertThat(replay.faults()).isEmpty();
        assertThat(replay.instructions()).isEqualTo(3);
        assertThat(replay.log().assumptions()).singleElement().asString().contains("rise together");
    }

    private static Replay strobed(boolean together) {
        Wires wires = new Wires().add("E", 0).add("RS", 0);
        IntStream.range(0, 8).forEach(bit -> wires.add("DB" + bit, 0));
        if (together) {
            poweredUp(wires, Wires.MS, Set.of());
        } else {
            wires.pulse(10 * Wires.US, Wires.MS, "E", 1).now = 50 * Wires.MS;
        }
        wires.set(wires.now, "RS", 1).set(wires.now, "DB6", 1);
        IntStream.rangeClosed(1, 12).forEach(i -> wires.pulse(wires.now + i * Wires.MS, Wires.US, "E", 1));
        return Replay.of(wires.vcd(), "hd44780-16x2");
    }

    @Test
    void aStrobeCountsUnlessTheOtherPinsRiseWithIt() {
        assertThat(strobed(true).faults()).isEmpty();
        assertThat(strobed(true).instructions()).isEqualTo(12);
        assertThat(strobed(false).instructions()).isEqualTo(13);
    }
}
