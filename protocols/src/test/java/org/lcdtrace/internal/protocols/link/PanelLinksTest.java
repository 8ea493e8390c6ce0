package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;

import java.util.List;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.ControlByteHost;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;

/** Each rule passes at its limit, and fails 1 ns past it. */
class PanelLinksTest {
    private static final String SH1106 = "sh1106-128x64";

    private static Host drawn(Host host) {
        return host.command(0xB0, 0x10, 0x02).data(0x55, 0xA3);
    }

    private static Set<String> broken(Host host, String module) {
        return Replay.faults(drawn(host), module).keySet();
    }

    static Stream<Arguments> spiRules() {
        return Stream.of(
                spi("clock-high", 100, (host, nanos) -> host.high = nanos),
                spi("clock-low", 100, (host, nanos) -> {
                    host.low = nanos;
                    host.dataSetup = 100;
                }),
                spi("data-setup", 100, (host, nanos) -> host.dataSetup = nanos),
                spi("address-setup", 150, (host, nanos) -> host.registerSetup = nanos),
                spi("address-hold", 150, (host, nanos) -> {
                    host.registerSetup = 400;
                    host.registerHold = nanos;
                }),
                spi("select-setup", 120, (host, nanos) -> host.selectSetup = nanos),
                spi("select-hold", 60, (host, nanos) -> host.selectHold = nanos));
    }

    private static Arguments spi(String rule, long limit, ObjLongConsumer<SpiHost> set) {
        return Arguments.of(rule, limit, set);
    }

    @ParameterizedTest
    @MethodSource("spiRules")
    void spiRule(String rule, long limit, ObjLongConsumer<SpiHost> set) {
        for (long nanos : new long[] {limit, limit - 1}) {
            SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
            set.accept(host, nanos);
            assertThat(broken(host, SH1106)).isEqualTo(nanos == limit ? Set.of() : Set.of(rule));
        }
    }

    static Stream<Arguments> i2cRules() {
        return Stream.of(
                i2c("i2c-high", 600, (host, nanos) -> host.high = nanos),
                i2c("i2c-low", 1300, (host, nanos) -> {
                    host.low = nanos;
                    host.dataHold = 300;
                }),
                i2c("i2c-cycle", 2500, (host, nanos) -> {
                    host.high = nanos - 1500;
                    host.low = 1500;
                    host.dataHold = 300;
                }),
                i2c("i2c-data-setup", 100, (host, nanos) -> host.dataHold = host.low - nanos),
                i2c("i2c-start-hold", 600, (host, nanos) -> host.startHold = nanos),
                i2c("i2c-stop-setup", 600, (host, nanos) -> host.stopSetup = nanos),
                i2c("i2c-bus-free", 1300, (host, nanos) -> host.busFree = nanos));
    }

    private static Arguments i2c(String rule, long limit, ObjLongConsumer<I2cHost> set) {
        return Arguments.of(rule, limit, set);
    }

    @ParameterizedTest
    @MethodSource("i2cRules")
    void i2cRule(String rule, long limit, ObjLongConsumer<I2cHost> set) {
        for (long nanos : new long[] {limit, limit - 1}) {
            ControlByteHost host = new ControlByteHost();
            set.accept(host.bus, nanos);
            assertThat(broken(host, SH1106)).isEqualTo(nanos == limit ? Set.of() : Set.of(rule));
        }
    }

    @Test
    void solomonsHoldAndTheColourLimitsAreWarnings() {
        ControlByteHost hasty = new ControlByteHost();
        hasty.bus.dataHold = 299;
        Replay oled = Replay.of(drawn(hasty), "ssd1306-128x64");
        assertThat(oled.faults()).containsOnlyKeys("i2c-data-hold");
        SpiHost fast = new SpiHost("SCLK", "MOSI", "DC", "RST");
        fast.high = 20;
        fast.low = 20;
        fast.dataSetup = 15;
        Replay colour = Replay.of(
                fast.reset(MS)
                        .command(0x01)
                        .pause(MS)
                        .command(0x11)
                        .pause(5 * MS)
                        .command(0x29),
                "st7789-240x240");
        assertThat(colour.faults())
                .as("5 ms and 120 ms, after each of the two resets")
                .containsOnlyKeys("clock-cycle", "busy")
                .containsEntry("busy", 4L);
        assertThat(List.of(oled.verdict(), colour.verdict())).containsOnly(Outcome.PASS);
    }

    @Test
    void aControlByteWithCoSetIsFollowedByAnother() {
        I2cHost host = new I2cHost();
        host.transaction(0x68 << 1, 0x00, 0xAE);
        host.transaction(0x3D << 1, 0x80, 0xB0, 0x80, 0x10, 0x80, 0x02, 0xC0, 0x01, 0x40, 0x00, 0x01);
        assertThat(Replay.of(host, SH1106).picture().dotRows().get(0)).startsWith("#.#?");
    }

    @Test
    void aDipInTheClockAtAStartIsNoClock() {
        ControlByteHost host = new ControlByteHost();
        drawn(drawn(host));
        host.wires.pulse(host.wires.now, 1000 * Wires.NS, "SCL", 0);
        Replay result = Replay.of(host.data(0x01).wires.csv(1e6, 0), SH1106);
        assertThat(result.picture().dotRows().get(0)).startsWith("###?");
        assertThat(result.faults()).containsEntry("glitch", 1L);
    }

    @Test
    void theSt7567TakesAnEvenClockAtFourHundredKilohertz() {
        for (long hold : new long[] {40, 39}) {
            ControlByteHost host = new ControlByteHost();
            host.bus.high = 1250;
            host.bus.low = 1250;
            host.bus.startHold = 220;
            host.bus.stopSetup = 110;
            host.bus.busFree = 150;
            host.bus.dataHold = hold;
            assertThat(broken(host, "st7567-128x64")).isEqualTo(hold == 40 ? Set.of() : Set.of("i2c-data-hold"));
        }
    }

    @Test
    void aRefusedDataByteIsAnErrorUnlessTheModuleNeverAnswers() {
        ControlByteHost host = new ControlByteHost();
        drawn(host);
        host.bus.acknowledgedBytes = 2;
        Replay refused = Replay.of(host.data(0xFF), SH1106);
        assertThat(refused.faults()).containsOnlyKeys("missing-ack");
        assertThat(refused.verdict()).isEqualTo(Outcome.FAIL);
        assertThat(refused.picture().dotRows().get(0)).startsWith("##?");
        ControlByteHost mute = new ControlByteHost();
        mute.bus.acknowledged = false;
        assertThat(Replay.of(drawn(mute), SH1106).verdict()).isEqualTo(Outcome.PASS);
    }
}
