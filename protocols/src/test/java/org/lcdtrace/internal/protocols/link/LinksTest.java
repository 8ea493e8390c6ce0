package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;

class LinksTest {
    private static final String HD44780 = "hd44780-16x2";
    private static final String ST7920 = "st7920-128x64";

    @Test
    void cycleAndLowTimesRunBetweenStrobes() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "RW");
        host.wires.set(US, "RW", 1).pulse(10 * US, 600 * NS, "E", 1).pulse(10 * US + 1040 * NS, 500 * NS, "E", 1);
        assertThat(Replay.faults(host, "ks0108-64x64")).isEqualTo(Map.of("enable-low", 1L, "enable-cycle", 1L));
        assertThat(Replay.faults(host, HD44780)).isEmpty();
        SerialHost serial = new SerialHost("SCLK", "SID");
        serial.high = 199;
        serial.low = 200;
        serial.dataSetup = 100;
        assertThat(Replay.faults(serial.command(0x30), ST7920))
                .isEqualTo(Map.of("clock-high", 24L, "clock-cycle", 23L));
    }

    @Test
    void anAddressThatMovesDuringTheStrobeHasANegativeSetup() {
        ParallelHost host = Drivers.startedHd44780();
        host.addressSetup = -300;
        RuleResult worst = Replay.of(host.text("a"), HD44780).timing().get(0);
        assertThat(List.of(worst.rule(), worst.worst())).containsExactly(Rule.ADDRESS_SETUP, -300 * NS);
    }

    @Test
    void pinsThatFloatWhileTheHostBootsAreNoFault() {
        ParallelHost stray = ParallelHost.fourBits("E", "RS");
        stray.wires.set(0, "E", 1).set(0, "RS", 1).set(10 * US, "RS", 0).set(15 * US, "E", 0);
        assertThat(Replay.faults(Drivers.kiln(stray), HD44780)).isEmpty();
        ParallelHost late = ParallelHost.fourBits("E", "RS");
        late.wires.set(0, "RS", 1).set(MS, "E", 1).set(50 * MS, "RS", 0);
        late.pause(50 * MS);
        Replay result = Replay.of(Drivers.kiln(late), HD44780);
        assertThat(result.faults()).isEmpty();
        assertThat(result.log().assumptions())
                .anyMatch(assumption -> assumption.contains("first address setup is not judged"));
    }

    @Test
    void aParallelBusTakesTheLevelBeforeTheEdgeAndASampledSerialBusTheLevelAfter() {
        ParallelHost host = Drivers.startedHd44780();
        host.decoys = true;
        host.dataHold = 0;
        assertThat(Replay.of(host.text("ok"), HD44780).text()).startsWith("ok");
        SerialHost serial = new SerialHost("SCLK", "SID");
        serial.decoys = true;
        serial.dataSetup = 0;
        assertThat(Replay.of(Drivers.startSt7920(serial).text("ok").wires.csv(1e9, 0), ST7920, "samplerate=1G")
                        .text())
                .startsWith("ok");
    }

    @Test
    void strobesForNoChipOrInsideAResetAreNeitherJudgedNorExecuted() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2", "RST");
        host.select(1, 0).command(0x3F, 0xB8, 0x40);
        host.width = 100;
        host.select(0, 0).data(0xFF);
        host.wires.pulse(host.wires.now, 50 * US, "RST", 0);
        host.select(1, 0).data(0xFF);
        Replay result = Replay.of(host, "ks0108-128x64");
        assertThat(result.faults()).isEmpty();
        assertThat(result.instructions()).isEqualTo(4);
    }

    private static Map<String, Long> faultsAfterResets(long... widths) {
        Host host = new SerialHost("SCLK", "SID", "RST");
        for (long width : widths) {
            host.reset(width);
        }
        return Replay.faults(Drivers.startSt7920(host), ST7920);
    }

    @Test
    void aShortResetFailsButChatterAfterAFullOneIsAGlitch() {
        assertThat(faultsAfterResets(9999 * NS)).isEqualTo(Map.of("reset-width", 1L));
        assertThat(faultsAfterResets(10 * US, 20 * NS)).isEqualTo(Map.of("glitch", 1L));
        assertThat(faultsAfterResets(10 * US, 9 * US)).isEqualTo(Map.of("reset-width", 1L));
    }

    @Test
    void unknownLevelsGlitchesAndContentionAreFound() {
        ParallelHost floating = Drivers.startedHd44780();
        floating.wires.set(floating.wires.now + 3 * US, "DB3", 'z');
        Replay result = Replay.of(floating.text("a"), HD44780);
        assertThat(result.faults()).isEqualTo(Map.of("unknown-level", 1L));
        assertThat(result.text()).startsWith("\uFFFD");
        ParallelHost spiked = Drivers.startedHd44780();
        spiked.wires.pulse(spiked.wires.now, 8 * NS, "E", 1);
        assertThat(Replay.faults(spiked, HD44780)).containsEntry("glitch", 1L);
        ParallelHost both = ParallelHost.eightBits("WR", "RD", "CD");
        both.wires.pulse(both.wires.now + 2 * US, US, "RD", 0);
        assertThat(Replay.faults(both.command(0x80), "t6963c-240x128")).isEqualTo(Map.of("bus-contention", 1L));
    }

    @Test
    void errorsAfterPulsesOfOneSampleAreUnproven() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.width = 950;
        Replay result = Replay.of(Drivers.kiln(host).wires.csv(1e6, 0.5), HD44780);
        assertThat(result.faults()).containsKey("undersampled");
        assertThat(result.text()).as("some pulses were missed").doesNotContain("Ramp 3 of 5");
        assertThat(result.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void spikesOnTheI2cClockAreDroppedAndCounted() {
        I2cHost host = new I2cHost();
        host.crosstalk = true;
        host.dataHold = 300;
        Replay result = Replay.of(Drivers.kiln(host).wires.csv(16e6, 0), HD44780);
        assertThat(result.text()).endsWith("Ramp 3 of 5");
        assertThat(result.faults()).containsOnlyKeys("glitch");
    }

    @Test
    void aClockOfSingleSamplesIsUndersampled() {
        String capture = Drivers.kiln(new I2cHost().fast()).wires.csv(1e6, 0.5);
        assertThat(Replay.of(capture, HD44780).log().findings())
                .extracting(FindingResult::name)
                .containsExactly("undersampled");
    }

    @Test
    void deglitchDropsPulsesUpToItsWidthOnAnyPin() {
        ParallelHost host = Drivers.startedHd44780();
        host.wires.pulse(host.wires.now, 80 * NS, "E", 1).pulse(host.wires.now + 30 * NS, 9 * NS, "DB1", 1);
        host.pause(100 * US).text("ok");
        assertThat(Replay.faults(host, HD44780, "deglitch=80ns")).isEqualTo(Map.of("glitch", 2L));
        assertThat(Replay.faults(host, HD44780, "deglitch=79ns")).containsKey("enable-high");
    }
}
