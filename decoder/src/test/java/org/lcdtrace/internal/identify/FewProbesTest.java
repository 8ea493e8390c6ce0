package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.Scenes;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;

class FewProbesTest {
    private static final List<Scenes> SCENES = Scenes.all(3);
    private static final List<String> STROBES = List.of("E", "WR", "SCLK", "SCL");

    @Property(tries = 25, seed = "1")
    void droppingPinsFromALegalCaptureNeverGivesAFailureOrAWrongDot(@ForAll long seed) {
        Random random = new Random(seed);
        for (Scenes scene : SCENES) {
            Set<String> dropped = new TreeSet<>();
            int odds = 2 + random.nextInt(10);
            scene.wires().names().stream()
                    .filter(name -> !STROBES.contains(name) && random.nextInt(odds) == 0)
                    .forEach(dropped::add);
            assertSound(scene, dropped);
        }
    }

    @Test
    void norDoesDroppingHalfOfTheDataLinesOrAThirdSelect() {
        for (Scenes scene : SCENES) {
            assertSound(scene, Set.of("DB0", "DB1", "DB2", "DB3"));
            assertSound(scene, Set.of("DB4", "DB5", "DB6", "DB7"));
            assertSound(scene, Set.of("CS3"));
        }
    }

    private static void assertSound(Scenes scene, Set<String> dropped) {
        Result result = Runs.analyse(
                scene.wires().only(name -> !dropped.contains(name)).vcd(),
                "module=" + scene.module(),
                "severity=busy=error");
        String what = scene.wires().names() + " without " + dropped;
        Result whole = Runs.analyse(scene.wires().vcd(), "module=" + scene.module(), "severity=busy=error");
        assertThat(Runs.faults(whole).keySet())
                .as(what)
                .containsAll(Runs.faults(result).keySet());
        List<String> dots = result.picture().dotRows();
        for (int y = 0; y < dots.size(); y++) {
            assertThat(scene.dots().get(y))
                    .as(what)
                    .matches(dots.get(y).replace(".", "[.]").replace('?', '.'));
        }
        assertThat(result.missingProbes().isEmpty() || result.verdict() != Outcome.PASS)
                .as(what)
                .isTrue();
    }

    private static Result withGaps(long gap, String... pins) {
        ParallelHost host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS", "RW"));
        host.gap = gap;
        return Runs.analyse(
                host.text("Kiln").wires.only(List.of(pins)::contains).vcd(), "module=hd44780-16x2");
    }

    @Test
    void aWaitFailsOnlyIfNoInstructionAndNoBusWidthAllowsIt() {
        assertThat(withGaps(50 * US, "E", "RS").verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(Runs.faults(withGaps(20 * US, "E", "RS"))).isEqualTo(Map.of("busy", 3L));
        assertThat(Runs.faults(withGaps(20 * US, "E", "RW"))).containsOnlyKeys("busy");
        assertThat(Runs.faults(withGaps(20 * US, "E")))
                .as("any strobe may be a poll")
                .isEmpty();
    }

    @Test
    void theReportOpensWithTheMissingPinsAndDecodeShowsTheOthers() {
        ParallelHost host = Drivers.startSt7920(ParallelHost.eightBits("E", "RS", "RW"));
        host.width = 139;
        host.dataSetup = 100;
        String capture = host.text("K")
                .wires
                .only(List.of("E", "RS", "RW", "DB0", "DB6")::contains)
                .vcd();
        Runs.Run check = Runs.cliWith(capture, "", Map.of(), "check", "-", "--module", "st7920-128x64", "--all");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.lines().get(1)).startsWith("Few probes  DB1-DB5, DB7 were not probed");
        assertThat(check.out()).contains("enable-high: 139 ns").doesNotContain("serial");
        assertThat(Runs.cliWith(capture, "", Map.of(), "decode", "-", "--module", "st7920")
                        .out())
                .containsPattern("Write data +bits \\?1\\?{5}1");
        assertThat(Runs.cliWith(capture, "", Map.of(), "check", "-").err())
                .contains("hd44780-16x2", "ks0108-128x64", "--module")
                .doesNotContain("t6963c");
    }

    @Test
    void theSignalsSayWhichBusTheParallelNamesAreOn() {
        Wires serial = Drivers.startSt7920(new SerialHost("SCLK", "SID", "CS")).text("ok").wires;
        Wires parallel =
                Drivers.startSt7920(ParallelHost.eightBits("E", "RS", "RW")).text("ok").wires;
        Map<String, String> printed = Map.of("SCLK", "E", "SID", "RW", "CS", "RS");
        for (List<String> probed :
                List.of(List.of("E"), List.of("E", "RS"), List.of("E", "RW"), List.of("E", "RS", "RW"))) {
            assertThat(Runs.analyse(
                                    serial.renamed(printed)
                                            .only(probed::contains)
                                            .vcd(),
                                    "module=st7920-128x64")
                            .setup()
                            .bus()
                            .id())
                    .as("%s", probed)
                    .isEqualTo("serial");
            assertThat(Runs.analyse(parallel.only(probed::contains).vcd(), "module=st7920-128x64")
                            .setup()
                            .bus()
                            .isParallel())
                    .as("%s", probed)
                    .isTrue();
        }
    }
}
