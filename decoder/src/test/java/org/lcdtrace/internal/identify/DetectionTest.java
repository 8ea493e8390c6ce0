package org.lcdtrace.internal.identify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.Scenes;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;

class DetectionTest {
    private static final List<Scenes> SCENES = Scenes.all(2);

    /** Shuffles the pins, keeps the data lines adjacent in either order, adds strangers, and names nothing. */
    private static Wires disguised(Wires wires, Random random, String prefix) {
        Wires busy = wires.cut(0, wires.now)
                .add("idle", 1)
                .add("blink", 0)
                .add("uart", 1)
                .add("clock", 0);
        for (long time = 0; time < wires.now; time += 46 * Wires.US) {
            busy.pulse(time + 7 * Wires.NS, 23 * Wires.US, "clock", 1);
        }
        for (long time = 0; time < wires.now; time += 1700 * Wires.US) {
            busy.pulse(time + 13 * Wires.NS, 850 * Wires.US, "blink", 1);
            for (int bit = 0; bit < 10; bit++) {
                busy.set(time + bit * 8681 * Wires.NS, "uart", bit == 0 ? 0 : bit == 9 ? 1 : random.nextInt(2));
            }
        }
        List<String> data = new ArrayList<>(
                busy.names().stream().filter(name -> name.startsWith("DB")).toList());
        List<String> order = new ArrayList<>(
                busy.names().stream().filter(name -> !name.startsWith("DB")).toList());
        Collections.shuffle(order, random);
        order.addAll(random.nextInt(order.size() + 1), random.nextBoolean() ? data : Lists.reverse(data));
        Map<String, String> names = new LinkedHashMap<>();
        order.forEach(name -> names.put(name, prefix + names.size()));
        return busy.renamed(names);
    }

    @Property(tries = 3, seed = "1")
    void unnamedCapturesGiveTheirModuleTheirPictureAndOptionsThatReproduceIt(@ForAll long seed) {
        Random random = new Random(seed);
        for (Scenes scene : SCENES) {
            Wires wires = disguised(scene.wires(), random, random.nextBoolean() ? "D" : "Channel ");
            boolean midStream = random.nextBoolean() && !scene.module().startsWith("hd44780");
            String capture = (midStream ? wires.cut(wires.now / 3, wires.now) : wires).csv(24e6, 0);
            Result result = Runs.analyse(capture);
            assertThat(result.setup().panel().name())
                    .as("%s", scene.wires().names())
                    .isEqualTo(scene.module());
            assertThat(result.picture().dotRows())
                    .as("%s", scene.wires().names())
                    .isEqualTo(scene.dots());
            String[] options = Splitter.on("--")
                    .omitEmptyStrings()
                    .splitToStream(result.session().options())
                    .map(option -> String.join("=", ShellWords.split(option)))
                    .toArray(String[]::new);
            Result again = Runs.analyse(capture, options);
            assertThat(again.session().wasDetected()).isFalse();
            assertThat(again.picture().dotRows()).isEqualTo(scene.dots());
        }
    }

    @Test
    void pollsAndReadBacksRevealTheReadPins() {
        ParallelHost polled = Drivers.startHd44780(ParallelHost.fourBits("E", "RS", "RW"));
        IntStream.range(0, 12)
                .forEach(i -> polled.data("Pump running".charAt(i)).status(0x80 + i, i + 1));
        Result character =
                Runs.analyse(disguised(polled.wires, new Random(1), "D").vcd());
        assertThat(Runs.text(character)).startsWith("Pump running");
        assertThat(character.faults().confirmedReads()).isEqualTo(12);

        ParallelHost graphic = ParallelHost.eightBits("E", "RS", "RW", "CS1", "CS2");
        Drivers.drawKs0108(graphic, Drivers.picture(128, 64, 3), new int[] {1, 0}, new int[] {0, 1});
        IntStream.range(0, 8)
                .forEach(y -> graphic.command(0x40 + y)
                        .data(y + 1, 0)
                        .command(0x40 + y)
                        .read(0, y + 1));
        assertThat(Runs.analyse(disguised(graphic.wires, new Random(2), "D").vcd())
                        .faults()
                        .confirmedReads())
                .isEqualTo(15);
    }

    @Property(tries = 6, seed = "2")
    void otherBusesAndNoiseAreNotTakenForADisplay(@ForAll long seed) {
        Random random = new Random(seed);
        SerialHost flash = new SerialHost("SCLK", "SID", "CS");
        I2cHost sensor = new I2cHost();
        ParallelHost memory = ParallelHost.eightBits("E", "RS", "RW");
        ParallelHost counter = ParallelHost.eightBits("WR", "CD");
        for (int i = 0; i < 300; i++) {
            flash.frame("00000011" + new BigInteger(56, random).toString(2));
            sensor.transaction((random.nextBoolean() ? 0x27 : 0x48) << 1, random.nextInt(256));
            memory.command(random.nextInt(256)).data(random.nextInt(256));
            counter.command(i & 0xFF).data(i >> 2);
        }
        for (Wires wires : List.of(
                flash.wires,
                sensor.wires,
                memory.wires,
                counter.wires,
                new Wires().add("none", 0).cut(0, 300 * Wires.MS))) {
            String capture = disguised(wires, random, "D").vcd();
            assertThat(Runs.cliWith(capture, "", Map.of(), "screen", "-").err())
                    .as("%s", wires.names())
                    .contains("does not look like");
        }
    }

    @Test
    void twoDisplaysOnOneAnalyzerAreBothOffered() {
        String one = Drivers.kiln(ParallelHost.fourBits("E", "RS")).wires.csv(24e6, 0);
        String twice =
                "Time [s]" + IntStream.range(0, 12).mapToObj(i -> ",D" + i).collect(joining()) + "\n"
                        + one.lines()
                                .skip(1)
                                .map(row -> row + row.substring(row.indexOf(',')) + "\n")
                                .collect(joining());
        assertThatThrownBy(() -> Runs.analyse(twice))
                .hasMessageContaining("two readings")
                .hasMessageContaining("--module hd44780-16x2 --pins");
        assertThat(Runs.text(Runs.analyse(twice, "pins=RS=7,DB4-7=8-11")))
                .as("what is given is kept")
                .endsWith("Ramp 3 of 5");
    }

    @ParameterizedTest
    @CsvSource({"0x94,20x4", "0x90,16x4", "0xC0,16x2", "0xC8,20x2", "0xCB,24x2"})
    void theAddressesInUseGiveTheSize(String address, String size) {
        Host host = Drivers.kiln(ParallelHost.fourBits("E", "RS"))
                .command(Integer.decode(address))
                .text("Valve open");
        assertThat(Runs.analyse(host.wires.vcd()).setup().panel().name()).isEqualTo("hd44780-" + size);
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

    @ParameterizedTest
    @CsvSource({"011,101,110", "100,010,001", "00,01,10"})
    void eachSelectSchemeIsFound(String left, String middle, String right) {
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
        assertThat(Runs.analyse(host.wires.vcd()).picture().dotRows()).isEqualTo(picture);
    }

    @Test
    void aBackpacksOtherWiringIsFound() {
        I2cHost host = new I2cHost();
        host.ports = new int[] {6, 5, 4, 0};
        assertThat(Runs.text(Runs.analyse(Drivers.kiln(host).wires.vcd()))).endsWith("Ramp 3 of 5");
    }
}
