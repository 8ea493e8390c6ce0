package org.lcdtrace.internal.protocols.panels.colour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

/** The sleep waits are on ILI9486L p88-89, ST7796S p161-163, GC9A01A p101-103 and ILI9163C p103-104. */
class ColourLimitsTest {
    private static Host awakeFor(long millis) {
        return new SpiHost("SCLK", "MOSI", "DC", "CS", "RST")
                .reset(20 * Wires.US)
                .pause(130 * Wires.MS)
                .command(0x11)
                .pause(millis * Wires.MS);
    }

    private static Host asleepFor(long millis) {
        return awakeFor(130).command(0x10).pause(millis * Wires.MS);
    }

    private static long brokenWaits(Host host, String module) {
        return Replay.of(host, module).rule("busy").fail();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ili9486-320x480", "st7796-320x480", "gc9a01-240x240", "ili9163-128x160"})
    void sleepInComes120MillisecondsAfterSleepOutAnd5BeforeAnyCommand(String module) {
        assertThat(brokenWaits(awakeFor(119).command(0x10), module)).isOne();
        assertThat(brokenWaits(awakeFor(120).command(0x10), module)).isZero();
        assertThat(brokenWaits(asleepFor(4).command(0x28), module)).isOne();
        assertThat(brokenWaits(asleepFor(5).command(0x28), module)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"ili9486-320x480,1", "gc9a01-240x240,1", "ili9163-128x160,1", "st7796-320x480,0"})
    void sleepOutComes120MillisecondsAfterSleepInWhereTheSheetSaysSo(String module, long broken) {
        assertThat(brokenWaits(asleepFor(119).command(0x11), module)).isEqualTo(broken);
        assertThat(brokenWaits(asleepFor(120).command(0x11), module)).isZero();
    }
}
