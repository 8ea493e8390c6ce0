package org.lcdtrace.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.Scenes;
import org.lcdtrace.internal.synth.Wires;

class MidStreamTest {
    private static final List<Scenes> SCENES = Scenes.all(1);

    @Property(tries = 12, seed = "1")
    void aCutCaptureShowsNoWrongDotAndInventsNoError(@ForAll long seed) {
        Random random = new Random(seed);
        for (Scenes scene : SCENES) {
            long length = scene.wires().now - scene.drawingFrom();
            long from = (scene.drawingFrom() + (long) (random.nextDouble() * length)) / Wires.NS * Wires.NS;
            // A T6963C's home address is a guess until its drawing is seen to end.
            long to = random.nextBoolean() || scene.module().startsWith("t6963c")
                    ? scene.wires().now
                    : from + (long) (random.nextDouble() * (scene.wires().now - from)) + Wires.NS;
            Result result = Runs.analyse(
                    scene.wires().cut(from, to).vcd(),
                    "module=" + scene.module(),
                    "severity=busy=" + (scene.wires().has("SCLK") ? "off" : "error"));
            String what = scene.module() + " " + scene.wires().names() + " from " + from + " to " + to;
            assertThat(Runs.faults(result)).as(what).isEmpty();
            String shown = String.join("", result.picture().dotRows());
            String truth = String.join("", scene.dots());
            assertThat(IntStream.range(0, truth.length())
                            .filter(i -> shown.charAt(i) != '?' && shown.charAt(i) != truth.charAt(i))
                            .count())
                    .as(what)
                    .isZero();
            if (from < scene.drawingFrom() + length * 2 / 5 && to == scene.wires().now) {
                assertThat(shown).as("a whole frame follows in " + what).isEqualTo(truth);
            }
        }
    }

    @Test
    void whatWasTakenForGrantedIsListed() {
        Scenes scene = SCENES.get(0);
        Result result = Runs.analyse(
                scene.wires()
                        .cut(scene.drawingFrom() + 5 * Wires.US, scene.wires().now)
                        .vcd(),
                "module=" + scene.module());
        assertThat(result.assumptions())
                .anyMatch(line -> line.contains("taken to be on, with no cursor"))
                .anyMatch(assumption -> assumption.contains("4-bit mode, at a low nibble"));
    }
}
