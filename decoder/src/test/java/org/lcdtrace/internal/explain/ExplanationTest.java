package org.lcdtrace.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;

class ExplanationTest {
    private static Result oled(String[] options, int... commands) {
        Host host = Drivers.drawPages(
                Drivers.startSsd1306(new SpiHost("SCLK", "MOSI", "DC", "CS")), Drivers.picture(128, 32, 1), 0);
        return Runs.analyse(host.command(commands), "ssd1306-128x32", options);
    }

    @Test
    void aSettingIsTheCauseOnlyOnceTheUserComplainsOfWhatItDoes() {
        assertThat(oled(new String[0], 0xA7).cause()).isEmpty();
        assertThat(oled(new String[] {"symptom=flicker"}, 0xA7).cause()).isEmpty();
        Result negative = oled(new String[] {"symptom=negative"}, 0xA7);
        Cause cause = negative.cause().orElseThrow();
        assertThat(CauseText.of(negative, cause).lead()).contains("A7", "A6");
        assertThat(negative.outlook()).isEqualTo(Outlook.FAULTY);
    }

    @Test
    void aComplaintThatNothingExplainsListsWhatToCheckOffTheBus() {
        Path kiln = Runs.sample("hd44780-16x2-kiln.vcd");
        assertThat(Runs.cli("check", kiln).out()).contains("--symptom");
        assertThat(Runs.cli("check", kiln, "--symptom", "blank").out().replaceAll("\\s+", " "))
                .contains("the contrast voltage, the backlight");
        assertThat(Runs.cli("check", kiln, "--symptom", "blank", "--format", "json")
                        .out())
                .contains("\"cause\" : null", "off_the_bus");
    }

    @Test
    void aToleratedBreachRanksBelowTheFaultThatShows() {
        Host host = Drivers.startSt7920(ParallelHost.eightBits("E", "RS"))
                .command(0x36, 0x30, 0x80)
                .text("Hi")
                .command(0x08);
        Result result = Runs.analyse(host, "st7920-128x64", "symptom=blank");
        assertThat(Runs.faults(result)).containsKey("mode-change");
        assertThat(result.cause().orElseThrow().name()).isEqualTo("left-off");
    }

    @Test
    void aStrobeThatIsLostInARowIsNamedButAShorterRowIsNot() {
        ParallelHost host = ParallelHost.eightBits("E", "RS", "CS1", "CS2");
        host.select(1, 1).command(0x3F, 0xC0);
        Drivers.drawKs0108(host, Drivers.picture(128, 64, 1), new int[] {1, 0}, new int[] {0, 1});
        List<Long> edges = host.wires.changesOf("E");
        int pulse = 2 * (2 + 66 * 9 + 30);
        Result lost = Runs.analyse(
                host.wires.without("E", edges.get(pulse), edges.get(pulse + 1)).vcd(), "module=ks0108-128x64");
        assertThat(lost.cause().orElseThrow().name()).isEqualTo("strobe-slip");
        host.command(0x40, 0xB8).data(new int[63]).command(0x40);
        assertThat(Runs.analyse(host, "ks0108-128x64").cause()).isEmpty();
    }
}
