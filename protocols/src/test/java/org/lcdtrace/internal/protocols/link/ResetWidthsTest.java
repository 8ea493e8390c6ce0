package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.SpiHost;

class ResetWidthsTest {
    private static final String OLED = "ssd1306-128x64";
    private static final String TFT = "st7789-240x320";

    private static Host spi() {
        return new SpiHost("SCLK", "MOSI", "DC", "RST");
    }

    private static Host hostOf(String bus) {
        return switch (bus) {
            case "spi" -> spi();
            case "serial" -> new SerialHost("SCLK", "SID", "RST");
            case "6800" -> ParallelHost.eightBits("E", "RS", "RST");
            default -> ParallelHost.eightBits("WR", "RD", "DC", "RST");
        };
    }

    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64,spi,0xAE",
        "st7789-240x320,spi,0x28",
        "st7789-240x320,8080,0x28",
        "st7920-128x64,serial,0x30",
        "st7920-128x64,6800,0x30",
        "ks0108-64x64,6800,0x3F"
    })
    void aShortPulseCountsUnlessAFullResetFollowsBeforeAnyTraffic(String module, String bus, int command) {
        for (String batch : new String[] {"batch=1", "batch=4096"}) {
            Host excused = hostOf(bus).reset(200 * NS).reset(MS).pause(130 * MS).command(command);
            Replay replay = Replay.of(excused, module, batch);
            assertThat(replay.faults()).isEmpty();
            assertThat(replay.rule("reset-width").measured()).isEqualTo(1);
            assertThat(replay.log().notes()).singleElement().asString().contains("a pulse of 200 ns on RST");
            Host alone = hostOf(bus).reset(200 * NS).pause(130 * MS).command(command);
            assertThat(Replay.faults(alone, module, batch)).isEqualTo(Map.of("reset-width", 1L));
            assertThat(Replay.faults(alone.reset(MS), module, batch)).isEqualTo(Map.of("reset-width", 1L));
        }
    }

    @Test
    void eachShortPulseAfterTheInitIsFoundThoughNothingFollows() {
        Host host = Drivers.startSsd1306(spi().reset(MS)).reset(US).reset(2 * US);
        assertThat(Replay.faults(host, OLED)).containsEntry("reset-width", 2L);
    }

    @Test
    void aHostThatRestartsIsExcusedAgain() {
        Host host = Drivers.startSsd1306(spi().reset(US).reset(MS)).reset(US).reset(MS);
        assertThat(Replay.faults(Drivers.startSsd1306(host), OLED)).isEmpty();
    }

    @Test
    void ofSeveralShortPulsesAtTheStartTheLongestIsTheReset() {
        Replay replay = Replay.of(Drivers.startSsd1306(spi().reset(100 * NS).reset(2 * US)), OLED);
        assertThat(replay.faults()).isEqualTo(Map.of("reset-width", 1L));
        assertThat(replay.rule("reset-width").worst()).isEqualTo(2 * US);
    }

    @Test
    void chatterBetweenTwoFullResetsIsNoGlitch() {
        assertThat(Replay.faults(
                        Drivers.startSsd1306(spi().reset(MS).reset(20 * NS).reset(MS)), OLED))
                .isEmpty();
    }

    @Test
    void aClockThatTakesItsIdleLevelIsNoTraffic() {
        Host host = spi().reset(US);
        host.wires.pulse(host.wires.now, 10 * US, "SCLK", 1);
        assertThat(Replay.faults(Drivers.startSsd1306(host.pause(MS).reset(MS)), OLED))
                .doesNotContainKey("reset-width");
    }

    @Test
    void aResetThatTheEndOfTheCaptureCutsOffExcusesToo() {
        Host host = Drivers.startSsd1306(spi().reset(MS)).reset(US);
        host.wires.set(host.wires.now, "RST", 0);
        assertThat(Replay.faults(host.pause(MS), OLED)).doesNotContainKey("reset-width");
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch=1", "batch=4096"})
    void afterAFullResetAPulseThatTheChipIgnoresIsAGlitchAndStartsNoWait(String batch) {
        Host ignored = spi().reset(MS).pause(130 * MS).reset(4 * US).command(0x28);
        assertThat(Replay.faults(ignored, TFT, batch)).isEqualTo(Map.of("glitch", 1L));
        Host taken =
                spi().reset(MS).pause(130 * MS).reset(6 * US).pause(130 * MS).command(0x28);
        assertThat(Replay.faults(taken, TFT, batch)).isEqualTo(Map.of("reset-width", 1L));
    }

    @Test
    void aLowLevelAtTheStartDoesNotExcuseTheFirmwaresShortPulse() {
        Host host = spi();
        host.wires.pulse(0, MS, "RST", 0);
        host.pause(2 * MS).reset(4 * US).pause(130 * MS).command(0x28);
        assertThat(Replay.faults(host, TFT)).isEqualTo(Map.of("reset-width", 1L));
    }
}
