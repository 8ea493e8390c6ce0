package org.lcdtrace.internal.protocols.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.US;

import com.google.common.collect.Maps;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.timing.Outcome;

class AdaptersTest {
    private static final String HD44780 = "hd44780-16x2";

    @Test
    void eightLinesMaySwitchToFourBitsAndBack() {
        ParallelHost host = Drivers.startedHd44780();
        host.text("a").command(0x28);
        host.nibbles = true;
        host.text("b").status(0x02).command(0x38);
        host.nibbles = false;
        Replay result = Replay.of(host.text("c"), HD44780);
        assertThat(result.text()).startsWith("abc");
        assertThat(result.faults()).isEmpty();
    }

    @Test
    void shortInitWaitsAreWarnings() {
        Host host = ParallelHost.eightBits("E", "RS");
        host.gap = 60 * US;
        assertThat(Replay.faults(host.command(0x30, 0x30, 0x30, 0x38), HD44780)).isEqualTo(Map.of("init-wait", 2L));
        assertThat(Replay.faults(host, HD44780, "timing=ks0066u-5v")).isEmpty();
    }

    @Test
    void aBackpackIsFoundAmongOtherDevicesAndReadThrough() {
        I2cHost host = new I2cHost();
        host.address = 0x3F;
        host.transaction(0x68 << 1, 0x04, 0x00);
        host.transaction(0x20 << 1, 0xFF, 0x00, 0xFF);
        Drivers.startHd44780(host).text("ok");
        host.transaction(0x3C << 1, 0x40, 0x45);
        Replay result = Replay.of(host.status(0x02).command(0x80).read('o'), HD44780);
        assertThat(result.text()).startsWith("ok");
        assertThat(result.faults()).isEmpty();
        assertThat(result.log().confirmedReads()).isEqualTo(2);
        host.acknowledged = false;
        assertThat(Replay.faults(host.text("x"), HD44780)).isEqualTo(Map.of("missing-ack", 6L));
    }

    @Test
    void aBackpackMayBeWiredAnotherWay() {
        I2cHost host = new I2cHost();
        host.ports = new int[] {6, 5, 4, 0};
        Drivers.kiln(host);
        assertThat(Replay.of(host, HD44780, "backpack=RS=P6,RW=P5,E=P4,DB4-7=P0-P3")
                        .text())
                .endsWith("Ramp 3 of 5");
    }

    @Test
    void aPollOfPinsThatWereWrittenLowProvesNothing() {
        for (int released : new int[] {0, 8}) {
            I2cHost host = Drivers.startHd44780(new I2cHost().fast());
            host.released = released;
            assertThat(Maps.filterKeys(
                            Replay.faults(host.command(0x01).status(0x00).text("a"), HD44780),
                            rule -> !rule.startsWith("i2c-")))
                    .isEqualTo(released == 0 ? Map.of("busy", 1L, "masked-read", 2L) : Map.of());
        }
    }

    @Test
    void aPcf8574AtFourHundredKilohertzIsOnlyWarnedOf() {
        Replay result = Replay.of(Drivers.kiln(new I2cHost().fast()), HD44780);
        assertThat(result.faults()).containsKeys("i2c-cycle", "i2c-high", "i2c-low");
        assertThat(result.verdict()).isEqualTo(Outcome.PASS);
    }

    @Test
    void aShiftedAddressIsNamed() {
        I2cHost host = new I2cHost();
        host.address = 0x4E;
        host.acknowledged = false;
        assertThat(Replay.faults(Drivers.startHd44780(host), HD44780)).containsOnlyKeys("missing-ack");
        assertThat(ExpanderAddress.unanswered(0x4E).fix()).endsWith("Give it 0x27.");
        assertThat(ExpanderAddress.unanswered(0x13).fix()).endsWith("Give it 0x4E for 0x27.");
    }
}
