package org.lcdtrace.internal.protocols.emulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;

class WaitsTest {
    private static final String TFT = "st7789-240x320";
    private static final long MS = Wires.MS;
    private static final long US = Wires.US;

    private static Host reset() {
        return new SpiHost("SCLK", "MOSI", "DC", "CS", "RST").reset(20 * US);
    }

    @ParameterizedTest
    @CsvSource({"119,1", "121,0"})
    void sleepOutAndSleepInWaitForTheirOwnTimesWhateverComesBetween(int millis, long failures) {
        Host afterReset = reset().pause(10 * MS)
                .command(0x3A)
                .data(0x55)
                .pause((millis - 10) * MS)
                .command(0x11);
        Host afterSoftReset =
                reset().pause(200 * MS).command(0x01).pause(millis * MS).command(0x11);
        Host beforeSleep = reset().pause(200 * MS)
                .command(0x11)
                .pause(10 * MS)
                .command(0x29)
                .pause((millis - 10) * MS)
                .command(0x10);
        for (Host host : List.of(afterReset, afterSoftReset, beforeSleep)) {
            assertThat(Replay.of(host, TFT).rule("busy").fail()).isEqualTo(failures);
        }
        assertThat(Replay.faults(afterSoftReset, "ili9341-240x320"))
                .as("it waits only if it was awake")
                .isEmpty();
    }

    @Test
    void aCommandsOwnDummyByteDoesNotEndItsWait() {
        assertThat(Replay.faults(
                        reset().pause(130 * MS)
                                .command(0x11)
                                .data(0)
                                .pause(6 * MS)
                                .command(0x13),
                        TFT))
                .isEmpty();
        assertThat(Replay.faults(
                        reset().pause(130 * MS).command(0x11).data(0).pause(MS).command(0x13), TFT))
                .containsOnlyKeys("busy");
    }

    @ParameterizedTest
    @CsvSource({"4,4096,FF0000", "4,1,FF0000", "6,4096,000000", "6,1,000000"})
    void aPulseUnderFiveMicrosecondsIsAFaultButNoReset(int micros, int batch, String colour) {
        Host host = Drivers.fill(Drivers.startSt7789(reset().pause(130 * MS)), 0, 0, 2, 1, 0xF800)
                .reset(micros * US);
        Replay result = Replay.of(host, TFT, "batch=" + batch);
        assertThat(Pixel.hex(result.picture().rgb(0, 0))).isEqualTo(colour);
        assertThat(result.faults()).containsEntry("reset-width", 1L);
    }

    @Test
    void endianCountsOnTheParallelBusAlone() {
        for (Host host : List.of(new SpiHost("SCLK", "MOSI", "DC"), ParallelHost.eightBits("WR", "RS"))) {
            host.command(0x3A).data(0x55).command(0x36).data(0x40).command(0xF6).data(1, 0, 0x20);
            Drivers.fill(host, 0, 0, 1, 1, 0xF800);
            Wires wires = host instanceof SpiHost
                    ? host.wires
                    : host.wires.renamed(host.wires.names().stream()
                            .collect(Collectors.toMap(name -> name, name -> name.equals("RS") ? "DC" : name)));
            assertThat(Replay.of(wires.vcd(), "ili9341-240x320").picture().rgb(0, 0))
                    .isEqualTo(host instanceof SpiHost ? 0xFF0000 : 0x001CC6);
        }
    }

    @Test
    void anInitSentAsWholeBytesIsNoReturnHome() {
        Host host = ParallelHost.fourBits("E", "RS")
                .command(0x03)
                .pause(5 * MS)
                .command(0x03, 0x03, 0x02, 0x28, 0x0C, 0x01)
                .pause(2 * MS)
                .text("ok");
        assertThat(Replay.of(host, "hd44780-16x2").verdict()).isEqualTo(Outcome.PASS);
        assertThat(Replay.faults(host.command(0x02).text("!"), "hd44780-16x2")).isEqualTo(Map.of("busy", 1L));
    }

    @Test
    void theFullFunctionSetMayComeLate() {
        Host host = Drivers.threeThrees(ParallelHost.fourBits("E", "RS"))
                .nibble(false, 2, 100 * US)
                .command(0x0C, 0x01)
                .pause(2 * MS)
                .text("a");
        assertThat(Replay.faults(host, "hd44780-16x2")).containsOnlyKeys("incomplete-init");
        assertThat(Replay.faults(host.command(0x28), "hd44780-16x2")).isEmpty();
    }
}
