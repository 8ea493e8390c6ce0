package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;

class FramesTest {
    private static final String COLOUR = "st7789-240x320";

    private static Host colourHost() {
        Host host = new SpiHost("SCLK", "MOSI", "DC");
        host.gap = Wires.US;
        Drivers.startSt7789(host);
        return host;
    }

    private static Runs.Run listed(Host host, String module) {
        return Runs.cliWith(
                host.wires.vcd(), "", Map.of(), "screen", "-", "--frames", "--format=text", "--module=" + module);
    }

    @Test
    void runsThatAreTakenWholeCutTheSameFrames() {
        Host host = ParallelHost.eightBits("WR", "RS");
        host.gap = Wires.US;
        Drivers.startSt7789(host);
        Drivers.fill(host, 0, 0, 20, 4, 1);
        // The pointer wraps twice within this one run.
        host.text("ab".repeat(2 * 20 * 4));
        Drivers.fill(host, 0, 0, 20, 4, 2);

        List<List<Object>> results = new ArrayList<>();
        for (Observer observer : List.of(Observer.NONE, new Observer() {})) {
            try (Session session = Runs.open(host.wires.vcd(), "module=" + COLOUR)) {
                Activity activity = session.run(observer).activity();
                results.add(List.of(activity.frames(), activity.frameRate(), activity.busyShare(Wires.MS * 1000)));
            }
        }

        assertThat(results.get(0)).startsWith(4L).isEqualTo(results.get(1));
    }

    @Test
    void twoWindowsRedrawnInTurnOverABackgroundKeepEveryFrame() {
        Host host = colourHost();
        Drivers.fill(host, 0, 0, 240, 2, 0);
        for (int frame = 1; frame <= 20; frame++) {
            Drivers.fill(host, 10, 10, 6, 6, frame);
            Drivers.fill(host, 40, 10, 6, 6, frame);
        }
        List<Picture> shown = new ArrayList<>();
        try (Session session = Runs.open(host.wires.vcd(), "module=" + COLOUR)) {
            assertThat(session.run(new Frames(Long.MAX_VALUE, frame -> shown.add(frame.picture())))
                            .activity()
                            .frames())
                    .isEqualTo(20);
        }
        assertThat(shown)
                .hasSize(20)
                .allMatch(glass -> IntStream.range(0, 240 * 320)
                                .map(dot -> glass.rgb(dot % 240, dot / 240))
                                .filter(rgb -> rgb != Picture.UNKNOWN_COLOUR)
                                .distinct()
                                .count()
                        == 2);
    }

    @Test
    void shapesThatShareACornerAreOnePicture() {
        Host host = colourHost();
        Drivers.fill(host, 0, 0, 240, 1, 1);
        Drivers.fill(host, 0, 0, 1, 240, 2);
        Drivers.fill(host, 0, 0, 9, 5, 3);
        Activity activity = Runs.analyse(host, COLOUR).activity();
        assertThat(activity.frames()).isEqualTo(1);
        assertThat(activity.frameRate()).isEmpty();
    }

    @Test
    void aWipeAndItsPictureHaveNoFrameRate() {
        Host host = colourHost();
        Drivers.fill(host, 0, 0, 8, 8, 0);
        Drivers.fill(host, 0, 0, 8, 8, 3);
        assertThat(Runs.analyse(host, COLOUR).activity().frameRate()).isEmpty();
    }

    @Test
    void textThatIsSetDotByDotStartsOverToo() {
        Host host = colourHost();
        Drivers.fill(host, 0, 0, 240, 2, 0);
        for (int dot = 0; dot < 500; dot++) {
            Drivers.fill(host, dot % 100, 20, 1, 1, dot);
        }
        assertThat(Runs.analyse(host, COLOUR).activity().frames()).isEqualTo(5);
    }

    @Test
    void checkCountsTheFramesThatAreListedAndThoseThatRepeat() {
        Host host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS")).text("one");
        host.pause(40 * Wires.MS)
                .command(0x18)
                .pause(40 * Wires.MS)
                .command(0x80)
                .text("one");
        Runs.Run run = listed(host, "hd44780-16x2");
        assertThat(Runs.analyse(host, "hd44780-16x2").activity().frames()).isEqualTo(3);
        assertThat(run.lines()).hasSize(2);
        assertThat(run.err()).contains("3 frames, of which 1 changed nothing");
    }
}
