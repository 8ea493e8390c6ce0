package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;

class ResultTest {
    private static final String OLED = "module=ssd1306-128x64";

    private static Wires drawn() {
        Host host = new SpiHost("SCLK", "MOSI", "DC", "CS").command(0xAE, 0x8D, 0x14, 0xAF, 0xB0, 0x10, 0x00);
        return host.data(new Random(1).ints(100, 0, 256).toArray()).wires;
    }

    @Test
    void lostPulsesAreTheCauseAndNeverPass() {
        Result result = Runs.analyse(drawn().csv(1.3e6, 0), OLED, "samplerate=1.3M");
        Cause cause = result.cause().orElseThrow();
        assertThat(cause.name()).isEqualTo("undersampled");
        assertThat(cause.followers()).contains("frame-error");
        assertThat(result.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(result.warnings()).last().asString().contains("Capture again at 5.2 MHz");
    }

    @Test
    void thePinsAreNotDoubtedOnceTheCauseIsNamed() {
        Result result = Runs.analyse(drawn().held("CS", 1).vcd(), OLED);
        assertThat(result.cause()).isPresent();
        assertThat(result.warnings()).containsExactly("No whole transfer reached the module.");
    }
}
