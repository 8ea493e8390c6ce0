package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class FitTest {
    private static SpiHost host() {
        return new SpiHost("SCLK", "MOSI", "DC", "CS");
    }

    /** An SSD1306's init with a relative's commands, and twelve pages. */
    private static Wires tallRelative() {
        Host host = Drivers.startSsd1306(host()).command(0xA2, 0x00);
        return Drivers.drawPages(host, Drivers.picture(96, 96, 1), 0).wires;
    }

    private static Wires unnamed(Wires wires) {
        Map<String, String> names = new LinkedHashMap<>();
        wires.names().forEach(pin -> names.put(pin, "Channel_" + names.size()));
        return wires.renamed(names);
    }

    private static Runs.Run run(Wires wires, Object... args) {
        return Runs.cliWith(wires.vcd(), "", Map.of(), args);
    }

    @Test
    void aChipThatLacksTheCommandsIsDeclinedWithTheBusAndTheReason() {
        Runs.Run run = run(unnamed(tallRelative()), "check", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "SPI, with SCLK on Channel_0, data on Channel_1, CS on Channel_3",
                        "nearest chip is the ssd1306",
                        "no use for A2 B8 B9 BA BB");
    }

    @Test
    void theUsersWordStandsAndAPoorFitIsAFinding() {
        for (String module : List.of("ssd1306", "ssd1306-128x64")) {
            Result result = Runs.analyse(tallRelative().vcd(), "module=" + module);
            assertThat(result.cause().orElseThrow().name()).isEqualTo("poor-fit");
        }
    }

    @Test
    void rowsWiderThanTheRamAreAnotherChips() {
        Wires wide = Drivers.drawPages(host(), Drivers.picture(196, 64, 1), 0).wires;
        assertThat(run(wide, "check", "-").err()).contains("% of the data runs off its RAM");
    }

    @Test
    void oneSlipOfADriverDoesNotLoseItsChip() {
        Host stray = Drivers.drawPages(Drivers.startSsd1306(host()).command(0xFF), Drivers.picture(128, 32, 1), 0);
        assertThat(Runs.faults(Runs.analyse(stray.wires.vcd()))).containsOnlyKeys("undefined-command");
        Host oneRun = Drivers.startSsd1306(host())
                .command(0xB0, 0x10, 0x00)
                .data(new Random(1).ints(512, 0, 256).toArray());
        assertThat(Runs.analyse(oneRun.wires.vcd()).setup().family().name()).isEqualTo("ssd1306");
    }

    @Test
    void aRefusalDoesNotAskForPinsThatWereGiven() {
        Wires radio = host().command(0x33, 0x91).data(1, 2, 3).command(0x97).data(0x55, 0x66).wires;
        assertThat(run(radio, "check", "-").err()).contains("give --module.").doesNotContain("--pins");
        assertThat(Runs.analyse(radio.vcd(), "module=sh1106").setup().family().name())
                .isEqualTo("sh1106");
    }

    @Test
    void infoListsTheRunnersUp() {
        Wires oled = Drivers.drawPages(host(), Drivers.picture(128, 64, 1), 0).wires;
        assertThat(run(oled, "info", "-").out())
                .contains("Module      ssd1306-128x64", "Runner-up   st7565 on 4-wire SPI");
    }

    @Test
    void aNamedSelectIsKeptOrItsLossIsReported() {
        Wires oled = Drivers.drawPages(Drivers.startSsd1306(host()), Drivers.picture(128, 32, 1), 0).wires;
        Wires chopped = oled.held("CS", 1);
        for (long time = 0; time < oled.now; time += 7 * Wires.US) {
            chopped.pulse(time + Wires.NS, 3 * Wires.US, "CS", 0);
        }
        Result result = Runs.analyse(chopped.vcd());
        assertThat(result.findings().get(0).listed().get(0).detail()).contains("only without what is named CS");
        Wires otherNames = oled.held("CS", 0).renamed(ImmutableMap.of("SCLK", "a", "MOSI", "b", "DC", "c", "CS", "CS"));
        assertThat(Runs.analyse(otherNames.vcd()).setup().has(Pin.CS)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClockThatNeverPausesMayBeTheDisplays(boolean runsWhileDeselected) {
        Wires wires = new Wires().add("SCLK", 0).add("MOSI", 0).add("DC", 0).add("CS", 1);
        Host host = new Host(wires) {
            @Override
            protected void transfer(boolean data, boolean read, int value) {
                for (int bit = 7; bit >= (runsWhileDeselected ? -3 : 0); bit--) {
                    wires.set(wires.now, "CS", bit < 0 ? 1 : 0)
                            .set(wires.now, "DC", data ? 1 : 0)
                            .set(wires.now, "MOSI", value >> Math.max(bit, 0) & 1);
                    wires.pulse(wires.now + 300 * Wires.NS, 500 * Wires.NS, "SCLK", 1).now += Wires.US;
                }
            }
        };
        host.gap = 0;
        List<String> sparse = IntStream.range(0, 32)
                .mapToObj(y -> ".".repeat(y) + "#" + ".".repeat(127 - y))
                .toList();
        Drivers.drawPages(Drivers.startSsd1306(host), sparse, 0);
        Drivers.drawPages(host, sparse, 0);
        assertThat(Runs.analyse(unnamed(wires).vcd()).picture().dotRows()).isEqualTo(sparse);
    }

    @Test
    void lostPulsesAreTheReasonForARefusal() {
        Wires oled = Drivers.drawPages(Drivers.startSsd1306(host()), Drivers.picture(128, 32, 1), 0).wires;
        assertThat(Runs.cliWith(unnamed(oled).csv(1.7e6, 0.3), "", Map.of(), "check", "-", "--samplerate=1.7M")
                        .err())
                .contains("undersampled");
    }

    @Test
    void anInitAloneIsEnoughOnNamedPins() {
        assertThat(Runs.analyse(Drivers.startSsd1306(host()).wires.vcd())
                        .setup()
                        .panel()
                        .name())
                .isEqualTo("ssd1306-128x32");
    }
}
