package org.lcdtrace.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

class LivePassTest {
    private static List<String> shown(Host host, long patience) {
        Settings settings = Settings.NONE.with(Setting.parse("module"), "hd44780-16x2");
        try (Capture capture =
                Captures.open("live", new ByteArrayInputStream(host.wires.vcd().getBytes(UTF_8)), ReadOptions.NONE)) {
            int[] all = IntStream.range(0, capture.channels().size()).toArray();
            Recording rows = Recording.of(capture.read(all), Integer.MAX_VALUE);
            LivePass pass = new LivePass(
                    new HeldCapture(capture, IntStream.of(all).boxed().toList(), rows), settings, frame -> {});
            rows.replay(rows.size()).forEach(pass::accept);
            pass.pause();
            return pass.latestFaults(List.of(), patience).stream()
                    .map(Occurrence::rule)
                    .toList();
        }
    }

    @Test
    void aDisplayThatIsNotYetOnIsNoFaultUntilThatHasLasted() {
        Host host = ParallelHost.eightBits("E", "RS").command(0x38, 0x08, 0x80).text("Hi");
        assertThat(shown(host, Times.SECOND)).doesNotContain("display-off");
        assertThat(shown(host, 0)).contains("display-off");
        assertThat(shown(host.pause(2000 * Wires.MS).text("!"), Times.SECOND)).contains("display-off");
    }
}
