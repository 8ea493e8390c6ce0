package org.lcdtrace.internal.protocols.panels.colour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

/** The sleep waits are on ILI9486L p88-89, ST7796S p161-163, GC9A01A p101-103 and ILI9163C p103-104. */
class ColourLimitsTest {
    private static final String ILI9488 = "ili9488-320x480";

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

    /** The ILI9488's numbers are quoted from its p332, p329 and p308. */
    @ParameterizedTest
    @CsvSource({"25,25,", "10,40,", "40,10,", "25,24,clock-cycle", "9,41,clock-high", "41,9,clock-low"})
    void theIli9488TakesAClockOf20Megahertz(long high, long low, String broken) {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "CS");
        host.high = high;
        host.low = low;
        host.dataSetup = 15;
        assertThat(Replay.faults(host.command(0x13), ILI9488))
                .containsOnlyKeys(broken == null ? new String[0] : new String[] {broken});
    }

    @ParameterizedTest
    @CsvSource({"40,0", "39,1"})
    void theIli9488TakesAWriteEvery40Nanoseconds(long cycle, long broken) {
        Wires wires = new Wires().add("WR", 1).add("DC", 0);
        IntStream.range(0, 8).forEach(line -> wires.add("DB" + line, 0));
        wires.pulse(Wires.US, 20 * Wires.NS, "WR", 0);
        wires.pulse(Wires.US + cycle * Wires.NS, 20 * Wires.NS, "WR", 0);
        wires.now = 2 * Wires.US;
        assertThat(Replay.of(wires.vcd(), ILI9488).rule("strobe-cycle").fail()).isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({"4,FF0000", "10,000000"})
    void theIli9488IgnoresAResetUnder5Microseconds(long micros, String colour) {
        Host host = awakeFor(130).command(0x36).data(0x40).command(0x29);
        host.command(0x2C).data(0xFC, 0, 0).reset(micros * Wires.US);
        assertThat(Pixel.hex(Replay.of(host, ILI9488).picture().rgb(0, 0))).isEqualTo(colour);
    }
}
