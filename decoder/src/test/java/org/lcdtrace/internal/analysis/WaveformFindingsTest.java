package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.NS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.synth.ColourDriver;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.timing.Rule;

/** Rules that no script can raise, each beside its fix. EveryFindingTest, in protocols, points here. */
class WaveformFindingsTest {
    private static final String ST7789 = "st7789-240x320";

    private static Map<String, Long> faults(Host host, String module, String... options) {
        return Runs.faults(Runs.analyse(host, module, options));
    }

    private static Map<String, Long> faultsOnFiveVolts(double high) {
        Host host = new SerialHost("SCLK", "SID", "CS").command(0x30, 0x0C);
        String capture = host.wires.scope(20 * NS, 20 * NS, pin -> high, 0.04);
        return Runs.faults(Runs.analyse(capture, "module=st7920-128x64", "vdd=5"));
    }

    @Test
    void aThreeVoltHostDoesNotReachAFiveVoltChipsHighLevel() {
        assertThat(faultsOnFiveVolts(3.3)).containsKey("logic-level");
        assertThat(faultsOnFiveVolts(5)).doesNotContainKey("logic-level");
    }

    private static Result st7032WithEdgesOf(long ramp) {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC");
        host.command(0x38);
        return Runs.analyse(host.wires.scope(4 * NS, ramp, pin -> 3.3, 0.02), "module=st7032-16x2", "vdd=3.3");
    }

    @Test
    void anSt7032BoundsTheEdgesOfItsClockAlone() {
        Result slow = st7032WithEdgesOf(120 * NS);
        assertThat(Runs.faults(slow)).containsEntry("rise-time", 8L).containsEntry("fall-time", 8L);
        assertThat(slow.faults().violations(Rule.RISE_TIME))
                .extracting(Occurrence::pinNames)
                .containsOnly("SCLK");
        assertThat(Runs.faults(st7032WithEdgesOf(20 * NS))).doesNotContainKeys("rise-time", "fall-time");
    }

    private static Host afterAReset() {
        return Drivers.startSt7920(ParallelHost.eightBits("E", "RS", "RST"))
                .text("ab")
                .reset(100 * US)
                .pause(50 * MS);
    }

    @Test
    void aResetUndoesTheInit() {
        assertThat(faults(afterAReset().text("cd"), "st7920-128x64")).containsEntry("init-lost", 1L);
        assertThat(faults(Drivers.startSt7920(afterAReset()).text("cd"), "st7920-128x64"))
                .doesNotContainKey("init-lost");
    }

    private static Host withoutSelect(boolean clockIdlesHigh) {
        SpiHost host = new SpiHost("SCLK", "MOSI", "DC", "RST");
        host.idlesHigh = clockIdlesHigh;
        return new ColourDriver(host).window(0, 0, 2, 1).write(0xF800, 0x001F).host;
    }

    @Test
    void aBlankSt7789WithNoSelectMayNeedMode3() {
        assertThat(faults(withoutSelect(false), ST7789, "symptom=blank")).containsKey("spi-mode");
        assertThat(faults(withoutSelect(true), ST7789, "symptom=blank")).doesNotContainKey("spi-mode");
        assertThat(faults(withoutSelect(false), ST7789)).doesNotContainKey("spi-mode");
    }

    @Test
    void anIli9341sInitIsSuspectOnlyOnAnotherChip() {
        ColourDriver driver = new ColourDriver();
        driver.host.command(0xCF).data(0x00, 0xC1, 0x30);
        driver.host.command(0xED).data(0x64, 0x03, 0x12, 0x81);
        driver.host.command(0xCB).data(0x39, 0x2C, 0x00, 0x34, 0x02);
        driver.host.command(0xF7).data(0x20);
        Host host = driver.window(0, 0, 2, 1).write(0xF800, 0x001F).host;
        assertThat(faults(host, ST7789, "symptom=blank")).containsKey("other-chips-init");
        assertThat(faults(host, "ili9341-240x320", "symptom=blank")).doesNotContainKey("other-chips-init");
        assertThat(faults(host, ST7789)).doesNotContainKey("other-chips-init");
    }
}
