package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.Outlook;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.SpiHost;

class PowerFindingsTest {
    private static final String ST7920 = "module=st7920-128x64";
    private static final String HD44780 = "hd44780-16x2";
    private static final String EXACT = "samplerate=exact";
    private static final long SAMPLE = 20 * NS;

    private static String scope(double signals) {
        return new SerialHost("SCLK", "SID", "CS")
                .command(0x30, 0x0C)
                .wires
                .scope(SAMPLE, SAMPLE, pin -> signals, 0.08);
    }

    /** Adds a channel, whose voltage is given by the number of the sample. */
    private static String with(String capture, String channel, IntToDoubleFunction volts) {
        StringBuilder text = new StringBuilder();
        int sample = -1;
        for (String line : capture.lines().toList()) {
            text.append(line).append(',');
            text.append(sample < 0 ? channel + "(V)" : String.format(Locale.ROOT, "%.2f", volts.applyAsDouble(sample)));
            text.append('\n');
            sample++;
        }
        return text.toString();
    }

    private static Map<String, Long> faults(String capture, String... options) {
        return Runs.faults(Runs.analyse(capture, options));
    }

    @ParameterizedTest
    @CsvSource({"5,3.3,true", "4.1,3.3,true", "3.7,3.3,false", "3.3,3.3,false", "5.4,5,false", "6,5,true"})
    void anInputMayNotRestAboveTheSupply(double signals, double supply, boolean isFault) {
        assertThat(faults(scope(signals), ST7920, "vdd=" + supply).containsKey("input-above-supply"))
                .isEqualTo(isFault);
        assertThat(faults(with(scope(signals), "VDD", sample -> supply), ST7920).containsKey("input-above-supply"))
                .isEqualTo(isFault);
    }

    @Test
    void aSupplyThatIsOnlyAssumedProvesNothing() {
        assertThat(faults(scope(5), ST7920, "timing=st7920-3v")).doesNotContainKey("input-above-supply");
    }

    @Test
    void aProbedSupplyWinsOverAGivenOne() {
        assertThat(faults(with(scope(5), "VDD", sample -> 5), ST7920, "vdd=3.3"))
                .isEmpty();
        assertThat(faults(with(scope(2.4), "VDD", sample -> 2.4), ST7920, "vdd=3.3"))
                .containsKey("supply-range");
    }

    @Test
    void aPinThatNeverFallsIsJudgedToo() {
        assertThat(faults(with(scope(3.3), "RST", sample -> 5), ST7920, "vdd=3.3"))
                .isEqualTo(Map.of("input-above-supply", 1L));
        assertThat(faults(with(scope(3.3), "RST", sample -> sample < 700 ? 0 : 5), ST7920, "vdd=3.3"))
                .isEqualTo(Map.of("input-above-supply", 1L));
    }

    @ParameterizedTest
    @ValueSource(ints = {1500, Integer.MAX_VALUE})
    void overshootIsNoRestingLevel(int fallsAt) {
        IntToDoubleFunction reset =
                sample -> sample < 700 || sample >= fallsAt ? 0 : 3.3 + Math.exp((700 - sample) / 60.0);
        assertThat(faults(with(scope(3.3), "RST", reset), ST7920, "vdd=3.3")).doesNotContainKey("input-above-supply");
    }

    @Test
    void aChipWhoseBoardsMayShiftLevelsOnlyWarns() {
        String capture =
                new SpiHost("SCLK", "MOSI", "DC").command(0xAE, 0xAF).wires.scope(SAMPLE, SAMPLE, pin -> 5, 0.04);
        Result result = Runs.analyse(capture, "module=ssd1306-128x64", "vdd=3.3");
        assertThat(Runs.faults(result)).containsKey("input-above-supply");
        assertThat(result.outlook()).isEqualTo(Outlook.MARGINAL);
        assertThat(faults(capture, "module=ssd1306-128x64", "vdd=5"))
                .doesNotContainKeys("input-above-supply", "supply-range");
    }

    @ParameterizedTest
    @CsvSource({
        "12864zwl,2.9,true,true",
        "12864zwl,3.05,true,false",
        "12864zwl,3.1,false,false",
        "12864zwl,5.3,true,false",
        "12864zwl,5.5,true,true",
        "st7920-128x64,2.9,false,false",
        "st7920-128x64,5.5,false,false",
        "st7920-128x64,2.4,true,true"
    })
    void theRangeIsTheModulesOnlyIfItIsNamedAndAScopeMayErr(
            String module, double supply, boolean given, boolean probed) {
        Host host = new SerialHost("SCLK", "SID", "CS").command(0x30, 0x0C);
        assertThat(Runs.faults(Runs.analyse(host, module, "vdd=" + supply)).containsKey("supply-range"))
                .isEqualTo(given);
        assertThat(faults(with(scope(supply), "VDD", sample -> supply), "module=" + module)
                        .containsKey("supply-range"))
                .isEqualTo(probed);
    }

    @Test
    void theOptionsThatAreEchoedKeepTheModulesOwnName() {
        Host host = new SerialHost("SCLK", "SID", "CS").command(0x30, 0x0C);
        assertThat(Runs.analyse(host, "12864ZWL").session().options()).startsWith("--module 12864zwl ");
    }

    @Test
    void aSagIsOutOfRangeButNotOff() {
        Map<String, Long> faults =
                faults(with(scope(3.3), "VDD", sample -> sample < 2000 || sample > 9000 ? 3.3 : 2.3), ST7920);
        assertThat(faults).containsEntry("supply-range", 1L).doesNotContainKey("driven-unpowered");
    }

    @Test
    void aSupplyOnItsWayUpOrDownHasNoLevel() {
        String capture = scope(3.3);
        double samples = (double) capture.lines().count();
        assertThat(faults(with(capture, "VDD", sample -> Math.min(3.3, 2.8 + sample / 2000.0)), "module=12864zwl"))
                .doesNotContainKeys("supply-range", "input-above-supply");
        assertThat(faults(with(capture, "VDD", sample -> Math.min(3.3, sample / 500.0)), ST7920))
                .doesNotContainKeys("supply-range", "input-above-supply");
        assertThat(faults(with(capture, "VDD", sample -> Math.min(3.3, 3.6 - 1.6 * sample / samples)), ST7920))
                .doesNotContainKeys("supply-range", "input-above-supply");
    }

    private static ParallelHost unpowered() {
        return ParallelHost.eightBits("E", "RS", "VDD");
    }

    private static <H extends Host> H switched(H host, int level) {
        host.wires.set(host.wires.now, "VDD", level);
        host.pause(50 * MS);
        return host;
    }

    private static Result started(ParallelHost host) {
        return Runs.analyse(Drivers.kiln(switched(host, 1)), HD44780, EXACT);
    }

    @Test
    void strobesBeforeTheSupplyAreAWarningThatAWholeInitMakesGood() {
        ParallelHost host = unpowered();
        host.command(0x30, 0x30, 0x30);
        Result result = started(host);
        assertThat(Runs.faults(result)).isEqualTo(Map.of("driven-unpowered", 1L));
        assertThat(result.findings().get(0).listed().get(0).detail()).contains("3 pulses on E");
        assertThat(result.outlook()).isEqualTo(Outlook.MARGINAL);
    }

    private static Host serialOrParallel(String module) {
        Host host = module.startsWith("hd44780")
                ? ParallelHost.eightBits("E", "RS")
                : module.startsWith("st7920") ? new SerialHost("SCLK", "SID") : new SpiHost("SCLK", "MOSI", "DC");
        host.wires.add("VDD", 0);
        return host;
    }

    private static Host draw(Host host, String module) {
        return module.startsWith("st7789")
                ? Drivers.fill(host, 0, 0, 4, 4, 0xF800)
                : host.command(module.startsWith("ssd1306") ? 0xB0 : 0x80).text("Kiln");
    }

    private static Host init(Host host, String module) {
        return switch (module) {
            case HD44780 -> Drivers.startHd44780(host);
            case "st7920-128x64" -> Drivers.startSt7920(host);
            case "ssd1306-128x64" -> Drivers.startSsd1306(host);
            default -> Drivers.startSt7789(host);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {HD44780, "st7920-128x64", "ssd1306-128x64", "st7789-240x320"})
    void anInitThatCameBeforeTheSupplyIsTheCauseUnlessItIsRepeated(String module) {

        Result lost = Runs.analyse(draw(switched(init(serialOrParallel(module), module), 1), module), module, EXACT);
        assertThat(lost.cause().map(Cause::name)).contains("driven-unpowered");
        assertThat(lost.outlook()).isEqualTo(Outlook.FAULTY);
        Host repeated = draw(init(switched(init(serialOrParallel(module), module), 1), module), module);
        assertThat(Runs.faults(Runs.analyse(repeated, module, EXACT)))
                .containsKey("driven-unpowered")
                .doesNotContainKey("init-lost");
    }

    @Test
    void strobesAfterTheSupplyCountOnceTheHostHasHadTimeToStop() {
        ParallelHost host = Drivers.kiln(switched(unpowered(), 1));
        host.wires.set(host.wires.now, "VDD", 0);
        assertThat(Runs.faults(Runs.analyse(host.text("tail"), HD44780, EXACT))).isEmpty();
        assertThat(Runs.faults(Runs.analyse(host.pause(5 * MS).text("more"), HD44780, EXACT)))
                .isEqualTo(Map.of("driven-unpowered", 1L));
    }

    @Test
    void aSupplyThatNeverComesIsTheCause() {
        Host host = new SpiHost("SCLK", "MOSI", "DC");
        host.wires.add("VDD", 0);
        Result result = Runs.analyse(Drivers.startSsd1306(host), "ssd1306-128x64", EXACT);
        assertThat(result.cause().map(Cause::name)).contains("driven-unpowered");
        assertThat(result.outlook()).isEqualTo(Outlook.FAULTY);
    }

    @Test
    void chatterAndPinsThatMoveAsOneAreNoTraffic() {
        ParallelHost chatter = unpowered();
        ParallelHost together = unpowered();
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            chatter.wires.pulse(chatter.wires.now, (1 + random.nextInt(3000)) * NS, "E", 1);
            chatter.pause(5 * US);
            together.wires.pulse(together.wires.now, US, "E", 1).pulse(together.wires.now, US, "RS", 1);
            together.pause(5 * US);
        }
        assertThat(Runs.faults(started(chatter))).doesNotContainKey("driven-unpowered");
        assertThat(Runs.faults(started(together))).doesNotContainKey("driven-unpowered");
    }
}
