package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;

/** On each bus: a legal waveform never fails, an illegal one never passes, and an exact capture finds just what was planted. */
class TimingPromiseTest {
    /** An interval of a host, and the rule that bounds it, in nanoseconds. */
    private record Knob<H>(String rule, long limit, BiConsumer<H, Long> set) {
        long legal(long margin) {
            return rule.equals("read-delay") ? Math.max(1, limit - margin) : limit + margin;
        }
    }

    private record Rig<H extends Host>(
            String module, Supplier<H> host, List<Knob<H>> knobs, long shortestPulse, Consumer<H> start) {}

    private static List<Knob<ParallelHost>> parallel(String widthRule, long... limits) {
        return List.of(
                new Knob<>(widthRule, limits[0], (host, value) -> host.width = value),
                new Knob<>("address-setup", limits[1], (host, value) -> host.addressSetup = value),
                new Knob<>("address-hold", limits[2], (host, value) -> host.addressHold = value),
                new Knob<>("data-setup", limits[3], (host, value) -> host.dataSetup = value),
                new Knob<>("data-hold", limits[4], (host, value) -> host.dataHold = value),
                new Knob<>("read-delay", limits[5], (host, value) -> host.readDelay = value),
                new Knob<>("read-hold", limits[6], (host, value) -> host.readHold = value));
    }

    private static Supplier<ParallelHost> withDecoys(Supplier<ParallelHost> plain) {
        return () -> {
            ParallelHost host = plain.get();
            host.decoys = true;
            return host;
        };
    }

    private static SerialHost serial() {
        SerialHost host = new SerialHost("SCLK", "SID", "CS");
        host.decoys = true;
        return host;
    }

    private static final List<Rig<?>> RIGS = List.of(
            new Rig<>(
                    "hd44780-16x2",
                    withDecoys(() -> ParallelHost.eightBits("E", "RS", "RW")),
                    parallel("enable-high", 450, 140, 10, 195, 10, 320, 10),
                    450,
                    Drivers::startHd44780),
            new Rig<>(
                    "hd44780-16x2",
                    withDecoys(() -> ParallelHost.fourBits("E", "RS", "RW")),
                    parallel("enable-high", 450, 140, 10, 195, 10, 320, 10),
                    450,
                    Drivers::startHd44780),
            new Rig<>(
                    "ks0108-64x64",
                    withDecoys(() -> ParallelHost.eightBits("E", "RS", "RW")),
                    parallel("enable-high", 450, 140, 10, 200, 10, 320, 20),
                    450,
                    host -> host.command(0x3F, 0xB8, 0x40)),
            new Rig<>(
                    "st7920-128x64",
                    withDecoys(() -> ParallelHost.eightBits("E", "RS", "RW")),
                    parallel("enable-high", 140, 10, 20, 40, 20, 100, 20),
                    140,
                    Drivers::startSt7920),
            new Rig<>(
                    "t6963c-240x128",
                    withDecoys(() -> ParallelHost.eightBits("WR", "RD", "CD")),
                    parallel("strobe-width", 80, 100, 10, 80, 40, 150, 10),
                    80,
                    host -> Drivers.startT6963c(host, 0, 30)),
            new Rig<SerialHost>(
                    "st7920-128x64",
                    TimingPromiseTest::serial,
                    List.of(
                            new Knob<>("clock-high", 200, (host, value) -> host.high = value),
                            new Knob<>("clock-low", 200, (host, value) -> host.low = value),
                            new Knob<>("data-setup", 40, (host, value) -> host.dataSetup = value),
                            new Knob<>("data-hold", 40, (host, value) -> host.dataHold = value),
                            new Knob<>("select-setup", 60, (host, value) -> host.selectSetup = value),
                            new Knob<>("select-hold", 60, (host, value) -> host.selectHold = value)),
                    200,
                    Drivers::startSt7920));

    /** Legal traffic at or just inside every limit, with one transfer in the middle that breaks a knob's rule if one is given. */
    private static <H extends Host> Wires traffic(Rig<H> rig, Random random, int brokenKnob, long shortfall) {
        H host = rig.host.get();
        rig.start.accept(host);
        for (int i = 0; i < 8; i++) {
            for (Knob<H> knob : rig.knobs) {
                knob.set.accept(host, knob.legal(random.nextBoolean() ? 0 : random.nextInt(60)));
            }
            Knob<H> broken = i == 4 && brokenKnob >= 0 ? rig.knobs.get(brokenKnob) : null;
            boolean read = broken == null
                    ? random.nextInt(4) == 0 && host instanceof ParallelHost
                    : broken.rule.startsWith("read");
            if (read) {
                ((ParallelHost) host).width += 400;
            }
            if (broken != null) {
                if (host instanceof SerialHost serial) { // so that one short phase does not also shorten the cycle
                    serial.high += 100;
                    serial.low += 100;
                }
                broken.set.accept(host, broken.legal(-shortfall));
            }
            if (read) {
                host.status(0x80);
            } else {
                host.data(0x41 + random.nextInt(26));
            }
        }
        return host.wires;
    }

    private static Replay sampled(Rig<?> rig, Wires wires, Random random) {
        double hertz = random.nextBoolean()
                ? new double[] {16e6, 24e6, 50e6, 100e6}[random.nextInt(4)]
                : 1e9 / (rig.shortestPulse - 10) * (1 + 9 * random.nextDouble());
        return Replay.of(
                wires.csv(hertz, random.nextDouble()),
                rig.module,
                "samplerate=" + BigDecimal.valueOf(hertz).toPlainString());
    }

    @Property(tries = 60, seed = "1")
    void legalWaveformsNeverFail(@ForAll long seed) {
        Random random = new Random(seed);
        for (Rig<?> rig : RIGS) {
            Wires wires = traffic(rig, random, -1, 0);
            assertThat(Replay.of(wires.vcd(), rig.module).verdict())
                    .as(rig.module)
                    .isEqualTo(Outcome.PASS);
            Replay inferred = Replay.of(
                    wires.csv(new double[] {16e6, 24e6, 48e6}[random.nextInt(3)], random.nextDouble()), rig.module);
            for (Replay result : List.of(sampled(rig, wires, random), inferred)) {
                assertThat(result.timing())
                        .as(rig.module)
                        .allSatisfy(
                                rule -> assertThat(rule.fail()).as("%s", rule).isZero());
                assertThat(result.verdict())
                        .as("%s %s", rig.module, result.faults())
                        .isNotEqualTo(Outcome.FAIL);
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void illegalWaveformsNeverPass(@ForAll long seed) {
        Random random = new Random(seed);
        for (Rig<?> rig : RIGS) {
            int knob = random.nextInt(rig.knobs.size());
            String name = rig.knobs.get(knob).rule;
            Replay result = sampled(rig, traffic(rig, random, knob, 1 + random.nextInt(9)), random);
            // An edge that shares a sample with the latch cannot be told to be before or after it, so its twin may take
            // the blame.
            Outcome outcome = name.startsWith("read") ? result.rule(name).outcome() : result.verdict();
            assertThat(outcome).as("%s %s", rig.module, name).isNotEqualTo(Outcome.PASS);
        }
    }

    @Property(tries = 4, seed = "3")
    void anExactCaptureFindsEachPlantedFaultOnceAStrobeAndNothingElse(@ForAll long seed) {
        for (Rig<?> rig : RIGS) {
            for (int knob = 0; knob < rig.knobs.size(); knob++) {
                String name = rig.knobs.get(knob).rule;
                Wires wires = traffic(rig, new Random(seed), knob, 1);
                long strobes = wires.has("SCLK")
                        ? (name.startsWith("select") ? 1 : name.equals("clock-low") ? 23 : 24)
                        : wires.has("DB0") ? 1 : 2;
                // The rig polls at random and ignores the answer.
                Replay result = Replay.of(wires.vcd(), rig.module, "off=no-status-check,write-while-busy");
                assertThat(result.faults()).as(rig.module).isEqualTo(Map.of(name, strobes));
                assertThat(result.rule(name).slack()).isEqualTo(-Wires.NS);
            }
        }
    }

    @Property(tries = 80, seed = "4")
    void theBackpackKeepsThePromiseAtAnyRateThatCatchesItsClock(@ForAll long seed, @ForAll boolean legal) {
        Random random = new Random(seed);
        I2cHost host = random.nextBoolean() ? new I2cHost().fast() : new I2cHost();
        host.setsUpFirst = legal;
        host.dataHold = random.nextInt(300);
        double slowest = 1e9 / (double) host.high;
        double hertz = slowest * (1 + (random.nextBoolean() ? 0.3 : 20) * random.nextDouble());
        Replay result = Replay.of(Drivers.kiln(host).wires.csv(hertz, random.nextDouble()), "hd44780-16x2");
        assertThat(result.text()).as("%s Hz", hertz).containsExactly("Kiln 840ﾟC", "Ramp 3 of 5");
        assertThat(result.verdict()).isNotEqualTo(legal ? Outcome.FAIL : Outcome.PASS);
    }
}
