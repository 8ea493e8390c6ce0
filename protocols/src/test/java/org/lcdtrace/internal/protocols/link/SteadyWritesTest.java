package org.lcdtrace.internal.protocols.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdtrace.internal.protocols.Replay;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Rule;

/** Batches of one row leave a parallel link no room for its short cut, so they show what it has to give. */
class SteadyWritesTest {
    private static final List<Integer> COLOUR_INIT = List.of(
            0x01, 0x36, 0x100, 0x3A, 0x155, 0x11, 0x29, 0x2A, 0x100, 0x100, 0x100, 0x1EF, 0x2B, 0x100, 0x100, 0x101,
            0x13F, 0x2C);

    /** The select, if any, is active low and part of the strobe. */
    private record Bus(String module, String strobe, String select, String register, int lines, List<Integer> init) {
        int active() {
            return strobe.equals("E") ? 1 : 0;
        }
    }

    static Stream<Bus> buses() {
        return Stream.of(
                new Bus(
                        "t6963c-240x128",
                        "WR",
                        "CE",
                        "CD",
                        8,
                        List.of(0x100, 0x100, 0x42, 0x11E, 0x100, 0x43, 0x100, 0x100, 0x24, 0x98, 0xB0)),
                new Bus("st7565-128x64", "WR", "CS", "DC", 8, List.of(0x2F, 0xAF, 0xB0, 0x10, 0x00)),
                new Bus("st7565-128x64", "E", "CS", "DC", 8, List.of(0x2F, 0xAF, 0xB0, 0x10, 0x00)),
                new Bus("st7789-240x320", "WR", "CS", "DC", 8, COLOUR_INIT),
                new Bus("ili9341-240x320", "WR", "CS", "DC", 8, COLOUR_INIT),
                new Bus("hd44780-16x2", "E", "", "RS", 4, List.of(0x33, 0x32, 0x28, 0x0C, 0x06, 0x80)));
    }

    @ParameterizedTest
    @MethodSource("buses")
    void theShortCutChangesNoCountAndNoByte(Bus bus) {
        Set<String> faults = new HashSet<>();
        int drawn = 0;
        int wholeRuns = 0;
        for (int seed = 0; seed < 30; seed++) {
            boolean exact = seed % 3 > 0;
            Wires wires = jittery(bus, new Random(seed), exact);
            String capture = exact ? wires.vcd() : wires.csv(100e6, 0.3);
            String off = seed % 5 == 0 ? "off=data-setup" : "off=";
            Replay quick = Replay.of(capture, bus.module, off);
            Replay slow = Replay.of(capture, bus.module, off, "batch=1");
            assertThat(quick.timing())
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .isEqualTo(slow.timing());
            assertThat(quick.faults()).as("seed %d", seed).isEqualTo(slow.faults());
            assertThat(violations(quick)).as("seed %d", seed).isEqualTo(violations(slow));
            assertThat(quick.fingerprint()).isEqualTo(slow.fingerprint());
            assertThat(quick.picture().looksLike(slow.picture())).isTrue();
            drawn += showsSomething(quick.picture()) ? 1 : 0;
            wholeRuns += quick.wholeRuns();
            faults.addAll(quick.faults().keySet());
        }
        assertThat(drawn).isGreaterThan(20);
        assertThat(wholeRuns > 0).isEqualTo(bus.module.matches("(t6963c|st7789|ili9341).*"));
        assertThat(faults)
                .contains("data-setup", "glitch", "unknown-level")
                .containsAnyOf("strobe-width", "enable-high");
        assertThat(faults.contains("busy")).isEqualTo(!bus.module.startsWith("st7565"));
    }

    @Test
    void aLateAddressCountsAgainstEveryWriteThatItIsLateFor() {
        Wires wires = new Wires().add("WR", 1).add("CD", 1);
        IntStream.range(0, 8).forEach(line -> wires.add("DB" + line, 0));
        // Each write takes 90 ns, and C/D needs 100 ns before its end.
        IntStream.range(0, 20).forEach(write -> wires.pulse(Wires.US + write * 90 * Wires.NS, 80 * Wires.NS, "WR", 0));
        wires.set(Wires.US + (10 * 90 + 75) * Wires.NS, "CD", 0);
        assertThat(Replay.of(wires.vcd(), "t6963c-240x128").faults()).containsEntry("address-setup", 2L);
    }

    @Test
    void aCycleThatIsShortOnlyBetweenItsFallsIsSeen() {
        Wires wires = new Wires().add("E", 0).add("RS", 1).add("CS1", 1).add("CS2", 1);
        IntStream.range(0, 8).forEach(line -> wires.add("DB" + line, 0));
        // E rises every 1000 ns, as it may.
        // One pulse in eight ends 50 ns late, which leaves 950 ns until the next fall.
        IntStream.range(1, 20)
                .forEach(write -> wires.pulse(write * Wires.US, (write % 8 == 0 ? 530 : 480) * Wires.NS, "E", 1));
        assertThat(Replay.of(wires.vcd(), "ks0108-128x64").faults()).containsEntry("enable-cycle", 2L);
    }

    private static List<List<Long>> violations(Replay replay) {
        return Stream.of(Rule.values())
                .flatMap(rule -> replay.log().violations(rule).stream())
                .map(found -> List.of(found.from(), found.to(), (long) found.pins()))
                .toList();
    }

    /** A display is switched on and drawn to, in runs of bytes that often repeat. Now and then an interval is short. */
    private static Wires jittery(Bus bus, Random random, boolean mayBeUnknown) {
        Wires wires = new Wires().add(bus.strobe, 1 - bus.active()).add(bus.register, 0);
        if (!bus.select.isEmpty()) {
            wires.add(bus.select, 0);
        }
        // With RD probed, each write that no poll precedes is a finding on the T6963C.
        if (bus.active() == 0 && mayBeUnknown) {
            wires.add("RD", 1);
        }
        for (int line = 8 - bus.lines; line < 8; line++) {
            wires.add("DB" + line, 0);
        }
        int dataLevel = bus.register.equals("CD") ? 0 : 1;
        int rarity = random.nextBoolean() ? 20 : 400;
        int word = 0x100;
        boolean floats = false;
        for (int i = 0; i < 400; i++) {
            boolean drawing = i >= bus.init.size();
            word = !drawing
                    ? bus.init.get(i)
                    : random.nextBoolean() ? 0x100 | (word & 0xFF) : 0x100 | random.nextInt(256);
            int rarityOfShort = drawing ? rarity : Integer.MAX_VALUE;
            boolean isData = word > 0xFF && (!drawing || random.nextInt(200) > 0);
            wires.set(
                    wires.now + interval(random, rarityOfShort) / 8, bus.register, isData ? dataLevel : 1 - dataLevel);
            floats = floats ? random.nextInt(3) > 0 : mayBeUnknown && random.nextInt(rarityOfShort) == 0;
            for (int shift = 0; shift < 8; shift += bus.lines) {
                strobe(wires, bus, random, word << shift, floats, rarityOfShort);
            }
        }
        return wires;
    }

    /** The data moves before the strobe, with either of its edges or during it, and its lines need not move together. */
    private static void strobe(Wires wires, Bus bus, Random random, int value, boolean floats, int rarityOfShort) {
        long start = wires.now + interval(random, rarityOfShort);
        long end = start + interval(random, rarityOfShort);
        long moves = random.nextInt(rarityOfShort) == 0
                ? List.of(wires.now + Wires.NS, end - 10 * Wires.NS, end).get(random.nextInt(3))
                : List.of((wires.now + start) / 2, start, start + (end - start) / 4)
                        .get(random.nextInt(3));
        for (int line = 8 - bus.lines; line < 8; line++) {
            wires.set(
                    random.nextInt(4) == 0 ? start : moves,
                    "DB" + line,
                    floats && line == 7 ? 'x' : (char) ('0' + (value >> line & 1)));
        }
        wires.set(start, bus.strobe, bus.active()).set(end, bus.strobe, 1 - bus.active());
        if (random.nextBoolean()) {
            wires.set(wires.now + Wires.NS, bus.select, 1).set(start + (end - start) / 8, bus.select, 0);
        }
        if (random.nextInt(rarityOfShort) == 0) {
            wires.pulse(start, 3 * (end - start), "RD", 0);
        }
        wires.now = end;
    }

    private static long interval(Random random, int rarityOfShort) {
        return Wires.NS
                * (random.nextInt(rarityOfShort) == 0 ? 8 + 8 * random.nextInt(60) : 1600 + 160 * random.nextInt(3));
    }

    private static boolean showsSomething(Picture picture) {
        return picture.isColour()
                ? picture.count(Picture.UNKNOWN) < picture.width() * picture.height()
                : picture.count(Picture.ON) > 0;
    }
}
