package org.lcdtrace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;

class BusTest {
    private static final String HD44780 = "hd44780-16x2";
    private static final String ST7920 = "st7920-128x64";

    private static ParallelHost started() {
        return Drivers.startHd44780(ParallelHost.eightBits("E", "RS", "RW"));
    }

    private static Map<String, Long> faults(Host host, String module, String... options) {
        return Runs.faults(Runs.analyse(host, module, options));
    }

    @Test
    void busyScalesWithTheClockAndEndsAtAReadyStatus() {
        Host host = started().command(0x01).pause(1900 * US).text("a");
        assertThat(faults(host, HD44780)).isEmpty();
        assertThat(faults(host, HD44780, "fosc=190k")).isEqualTo(Map.of("busy", 1L));
        assertThat(Runs.analyse(host, HD44780).slowestClock()).hasValue(205e3);
        assertThat(faults(started().command(0x01).status(0x80, 0x00).text("a"), HD44780))
                .isEmpty();
        assertThat(faults(started().command(0x01).status(0x80).text("a"), HD44780))
                .containsEntry("busy", 1L);
    }

    @Test
    void severitiesCanBeLoweredOrSwitchedOff() {
        Host host = started().command(0x01).text("a");
        assertThat(Runs.analyse(host, HD44780).fails(false)).isTrue();
        Result lowered = Runs.analyse(host, HD44780, "severity=busy=warning");
        assertThat(List.of(lowered.fails(false), lowered.fails(true))).containsExactly(false, true);
        assertThat(Runs.analyse(host, HD44780, "severity=busy=off").notChecked())
                .contains("busy (switched off)");
    }

    @Test
    void cycleAndLowTimesRunBetweenStrobes() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "RW");
        host.wires.set(US, "RW", 1).pulse(10 * US, 600 * NS, "E", 1).pulse(10 * US + 1040 * NS, 500 * NS, "E", 1);
        assertThat(faults(host, "ks0108-64x64")).isEqualTo(Map.of("enable-low", 1L, "enable-cycle", 1L));
        assertThat(faults(host, HD44780)).isEmpty();
        SerialHost serial = new SerialHost("SCLK", "SID");
        serial.high = 199;
        serial.low = 200;
        serial.dataSetup = 100;
        assertThat(faults(serial.command(0x30), ST7920)).isEqualTo(Map.of("clock-high", 24L, "clock-cycle", 23L));
    }

    @Test
    void anAddressThatMovesDuringTheStrobeHasANegativeSetup() {
        ParallelHost host = started();
        host.addressSetup = -300;
        RuleResult worst = Runs.analyse(host.text("a"), HD44780).timing().get(0);
        assertThat(List.of(worst.rule(), worst.worst())).containsExactly(Rule.ADDRESS_SETUP, -300 * NS);
    }

    @Test
    void pinsThatFloatWhileTheHostBootsAreNoFault() {
        ParallelHost stray = ParallelHost.fourBits("E", "RS");
        stray.wires.set(0, "E", 1).set(0, "RS", 1).set(10 * US, "RS", 0).set(15 * US, "E", 0);
        assertThat(faults(Drivers.kiln(stray), HD44780)).isEmpty();
        ParallelHost late = ParallelHost.fourBits("E", "RS");
        late.wires.set(0, "RS", 1).set(MS, "E", 1).set(50 * MS, "RS", 0);
        late.pause(50 * MS);
        Result result = Runs.analyse(Drivers.kiln(late), HD44780);
        assertThat(Runs.faults(result)).isEmpty();
        assertThat(result.assumptions())
                .anyMatch(assumption -> assumption.contains("first address setup is not judged"));
    }

    @Test
    void aParallelBusTakesTheLevelBeforeTheEdgeAndASerialBusTheLevelAfter() {
        ParallelHost host = started();
        host.decoys = true;
        host.dataHold = 0;
        assertThat(Runs.text(Runs.analyse(host.text("ok"), HD44780))).startsWith("ok");
        SerialHost serial = new SerialHost("SCLK", "SID");
        serial.decoys = true;
        serial.dataSetup = 0;
        assertThat(Runs.text(Runs.analyse(Drivers.startSt7920(serial).text("ok"), ST7920)))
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
        Result result = Runs.analyse(host, "ks0108-128x64");
        assertThat(Runs.faults(result)).isEmpty();
        assertThat(result.instructions()).isEqualTo(4);
    }

    private static Map<String, Long> faultsAfterResets(long... widths) {
        Host host = new SerialHost("SCLK", "SID", "RST");
        for (long width : widths) {
            host.reset(width);
        }
        return faults(Drivers.startSt7920(host), ST7920);
    }

    @Test
    void aShortResetFailsButChatterAfterAFullOneIsAGlitch() {
        assertThat(faultsAfterResets(9999 * NS)).isEqualTo(Map.of("reset-width", 1L));
        assertThat(faultsAfterResets(10 * US, 20 * NS)).isEqualTo(Map.of("glitch", 1L));
        assertThat(faultsAfterResets(10 * US, 9 * US)).isEqualTo(Map.of("reset-width", 1L));
    }

    @ParameterizedTest
    @CsvSource({"low,011,101,110", "high,100,010,001", "encoded,00,01,10"})
    void selectSchemesReachTheirChips(String scheme, String left, String middle, String right) {
        ParallelHost host = ParallelHost.eightBits(Stream.of("E", "RS", "CS1", "CS2", "CS3")
                .limit(2 + left.length())
                .toArray(String[]::new));
        List<String> picture = Drivers.picture(192, 64, 1);
        Drivers.drawKs0108(
                host,
                picture,
                Stream.of(left, middle, right)
                        .map(levels -> levels.chars().map(c -> c - '0').toArray())
                        .toArray(int[][]::new));
        assertThat(Runs.analyse(host, "ks0108-192x64", "cs=" + scheme).glass().dotRows())
                .isEqualTo(picture);
        assertThat(Runs.analyse(host.wires.vcd()).glass().dotRows())
                .as("detected")
                .isEqualTo(picture);
    }

    @Test
    void eightLinesMaySwitchToFourBitsAndBack() {
        ParallelHost host = started();
        host.text("a").command(0x28);
        host.nibbles = true;
        host.text("b").status(0x02).command(0x38);
        host.nibbles = false;
        Result result = Runs.analyse(host.text("c"), HD44780);
        assertThat(Runs.text(result)).startsWith("abc");
        assertThat(Runs.faults(result)).isEmpty();
    }

    @Test
    void eachEnableOfAFortyByFourHasItsOwnChip() {
        ParallelHost host = ParallelHost.fourBits("E1", "E2", "RS");
        for (String enable : List.of("E1", "E2")) {
            host.enable = enable;
            Drivers.startHd44780(host).command(0xC0).text("on " + enable);
        }
        assertThat(Runs.text(Runs.analyse(host.wires.vcd()))).containsExactly("", "on E1", "", "on E2");
    }

    @Test
    void shortInitWaitsAreWarnings() {
        Host host = ParallelHost.eightBits("E", "RS");
        host.gap = 60 * US;
        assertThat(faults(host.command(0x30, 0x30, 0x30, 0x38), HD44780)).isEqualTo(Map.of("init-wait", 2L));
        assertThat(faults(host, HD44780, "timing=ks0066u-5v")).isEmpty();
    }

    @Test
    void unknownLevelsGlitchesAndContentionAreFound() {
        ParallelHost floating = started();
        floating.wires.set(floating.wires.now + 3 * US, "DB3", 'z');
        Result result = Runs.analyse(floating.text("a"), HD44780);
        assertThat(Runs.faults(result)).isEqualTo(Map.of("unknown-level", 1L));
        assertThat(Runs.text(result)).startsWith("\uFFFD");
        ParallelHost spiked = started();
        spiked.wires.pulse(spiked.wires.now, 8 * NS, "E", 1);
        assertThat(faults(spiked, HD44780)).containsEntry("glitch", 1L);
        ParallelHost both = ParallelHost.eightBits("WR", "RD", "CD");
        both.wires.pulse(both.wires.now + 2 * US, US, "RD", 0);
        assertThat(faults(both.command(0x80), "t6963c-240x128")).isEqualTo(Map.of("bus-contention", 1L));
    }

    @Test
    void errorsAfterPulsesOfOneSampleAreUnproven() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.width = 950;
        Result result = Runs.analyse(Drivers.kiln(host).wires.csv(1e6, 0.5), "module=" + HD44780);
        assertThat(Runs.faults(result)).containsKey("undersampled");
        assertThat(Runs.text(result)).as("some pulses were missed").doesNotContain("Ramp 3 of 5");
        assertThat(result.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 9, 13, 17, 19, 20, 21, 22, 23})
    void theSerialBusRecoversAtTheNextSync(int bitsSent) {
        for (SerialHost host : List.of(new SerialHost("SCLK", "SID"), new SerialHost("SCLK", "SID", "CS"))) {
            Drivers.startSt7920(host)
                    .frame("111110100100000011000000".substring(0, bitsSent))
                    .pause(100 * US);
            Result result = Runs.analyse(host.burst(true, 'o', 'k'), ST7920, "severity=busy=off");
            assertThat(Runs.text(result)).startsWith("ok");
            assertThat(Runs.faults(result)).isEqualTo(Map.of("frame-error", 1L));
        }
    }

    @Test
    void psbPicksTheSerialBusUnderTheModulesParallelNames() {
        SerialHost host = new SerialHost("SCLK", "SID", "CS", "PSB", "DB4", "DB5", "DB6", "DB7");
        Map<String, String> names = new LinkedHashMap<>(Map.of("SCLK", "E", "SID", "R/W", "CS", "RS"));
        host.wires.names().forEach(name -> names.putIfAbsent(name, name));
        String capture =
                Drivers.startSt7920(host).text("ok").wires.renamed(names).vcd();
        assertThat(Runs.text(Runs.analyse(capture, "module=" + ST7920))).startsWith("ok");
    }

    @Test
    void aBackpackIsFoundAmongOtherDevicesAndReadThrough() {
        I2cHost host = new I2cHost();
        host.address = 0x3F;
        host.transaction(0x68 << 1, 0x04, 0x00);
        host.transaction(0x20 << 1, 0xFF, 0x00, 0xFF);
        Drivers.startHd44780(host).text("ok");
        host.transaction(0x3C << 1, 0x40, 0x45);
        Result result = Runs.analyse(host.status(0x02).command(0x80).read('o'), HD44780);
        assertThat(Runs.text(result)).startsWith("ok");
        assertThat(Runs.faults(result)).isEmpty();
        assertThat(result.faults().confirmedReads()).isEqualTo(2);
        host.acknowledged = false;
        assertThat(faults(host.text("x"), HD44780)).isEqualTo(Map.of("missing-ack", 6L));
    }

    @Test
    void aBackpackMayBeWiredAnotherWay() {
        I2cHost host = new I2cHost();
        host.ports = new int[] {6, 5, 4, 0};
        Drivers.kiln(host);
        assertThat(Runs.text(Runs.analyse(host, HD44780, "backpack=RS=P6,RW=P5,E=P4,DB4-7=P0-P3")))
                .endsWith("Ramp 3 of 5");
        assertThat(Runs.text(Runs.analyse(host.wires.vcd()))).as("detected").endsWith("Ramp 3 of 5");
    }

    @Test
    void roundedTimesLowerTheResolutionInsteadOfInventingViolations() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.addressSetup = 200;
        String rounded = Pattern.compile("(?m)^0\\.\\d+")
                .matcher(Drivers.kiln(host).wires.csv(24e6, 0))
                .replaceAll(time -> new BigDecimal(time.group())
                        .setScale(6, RoundingMode.HALF_UP)
                        .toPlainString());
        Result result = Runs.analyse(rounded, "module=" + HD44780, "samplerate=24M");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("rounded to 1000 ns"));
        assertThat(result.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(Runs.text(result)).endsWith("Ramp 3 of 5");
    }

    @Test
    void spikesOnTheI2cClockAreDroppedAndCounted() {
        I2cHost host = new I2cHost();
        host.crosstalk = true;
        host.dataHold = 300;
        Result result = Runs.analyse(Drivers.kiln(host).wires.csv(16e6, 0), "module=" + HD44780);
        assertThat(Runs.text(result)).endsWith("Ramp 3 of 5");
        assertThat(Runs.faults(result)).containsOnlyKeys("glitch");
    }

    @Test
    void aClockOfSingleSamplesIsUndersampled() {
        String capture = Drivers.kiln(new I2cHost().fast()).wires.csv(1e6, 0.5);
        assertThat(Runs.faults(Runs.analyse(capture, "module=" + HD44780))).containsOnlyKeys("undersampled");
    }

    @Test
    void deglitchDropsPulsesUpToItsWidthOnAnyPin() {
        ParallelHost host = started();
        host.wires.pulse(host.wires.now, 80 * NS, "E", 1).pulse(host.wires.now + 30 * NS, 9 * NS, "DB1", 1);
        host.pause(100 * US).text("ok");
        assertThat(faults(host, HD44780, "deglitch=80ns")).isEqualTo(Map.of("glitch", 2L));
        assertThat(faults(host, HD44780, "deglitch=79ns")).containsKey("enable-high");
    }

    @Test
    void aPollOfPinsThatWereWrittenLowProvesNothing() {
        for (int released : new int[] {0, 8}) {
            I2cHost host = Drivers.startHd44780(new I2cHost().fast());
            host.released = released;
            assertThat(faults(host.command(0x01).status(0x00).text("a"), HD44780))
                    .isEqualTo(released == 0 ? Map.of("busy", 1L, "masked-read", 2L) : Map.of());
        }
    }

    @Test
    void aWriteJustAfterABusyStatusIsAWarningUnlessTheDriverWaits() {
        Host hasty = started().text("a");
        hasty.gap = 0;
        assertThat(faults(hasty.status(0x80).text("b"), HD44780)).isEqualTo(Map.of("write-while-busy", 1L));
        assertThat(faults(started().command(0x01).status(0x80).pause(2 * MS).text("a"), HD44780))
                .isEmpty();
    }

    @Test
    void theFirstReadAfterAReturnHomeIsStale() {
        Result result =
                Runs.analyse(started().text("Ki").command(0x02).status(0x00).read('i', 'i'), HD44780);
        assertThat(Runs.text(result)).startsWith("Ki");
        assertThat(Runs.faults(result)).isEmpty();
    }

    @Test
    void theFixNamesEachWaitThatFailed() {
        Host host = started();
        host.gap = 0;
        Result result = Runs.analyse(host.command(0x01).text("ab"), HD44780);
        assertThat(Wording.fix(result, result.timing().get(0)))
                .contains("1.64 ms longer after a clear", "34.4 µs longer after each byte");
    }
}
