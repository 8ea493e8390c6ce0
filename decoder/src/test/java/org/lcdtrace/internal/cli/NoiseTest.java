package org.lcdtrace.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Wires;

/** Any waveform on a module's pins is ordinary input: it gets a verdict or a refusal, from every command. */
class NoiseTest {
    private static final Map<String, String> WIRINGS = Map.of(
            "hd44780-16x1", "E RS RW DB4 DB5 DB6 DB7",
            "hd44780-40x4", "E1 E2 RS RW DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7",
            "hd44780-20x4", "SCL SDA",
            "ks0108-192x64", "E RS RW CS1 CS2 CS3 RST DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7",
            "st7920-128x64", "SCLK SID CS RST",
            "st7920-122x32", "E RS RW RST DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7",
            "t6963c-100x30", "WR RD CE CD RST FS DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7");

    private static final String TOUR = String.join(
            "\n",
            "info",
            "state",
            "screen",
            "wave",
            "prev finding",
            "wave out",
            "back 3",
            "list",
            "diff start",
            "blame 3 3",
            "violations",
            "timing",
            "mem",
            "goto start",
            "wave",
            "list",
            "screen dots",
            "next frame",
            "find bytes 00");

    private static String noise(String pins, Random random) {
        Wires wires = new Wires();
        Splitter.on(' ').split(pins).forEach(pin -> wires.add(pin, pin.matches("RST|RD") ? 1 : 0));
        boolean unknowns = random.nextInt(3) == 0;
        for (int edges = random.nextInt(4) == 0 ? random.nextInt(4) : 1500; edges > 0; edges--) {
            wires.now += (1 + random.nextInt(1 << random.nextInt(18))) * Wires.NS;
            for (String pin : wires.names()) {
                int usual = pin.matches("RST|RD|CS") ? 1 : pin.matches("CE|RW") ? 0 : random.nextInt(2);
                wires.set(
                        wires.now,
                        pin,
                        unknowns && random.nextInt(300) == 0
                                ? 'x'
                                : (char) ('0' + (random.nextInt(40) == 0 ? 1 - usual : usual)));
            }
        }
        return random.nextBoolean() ? wires.vcd() : wires.csv(1e5 * (1 + random.nextInt(500)), 0);
    }

    @Property(tries = 6, seed = "1")
    void noCommandBreaks(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path capture = Files.createTempFile("noise", ".capture");
        Path report = Files.createTempFile("noise", ".html");
        try {
            for (Map.Entry<String, String> wiring : new TreeMap<>(WIRINGS).entrySet()) {
                Files.writeString(capture, noise(wiring.getValue(), random));
                for (String command : List.of(
                        "check",
                        "check --format=json",
                        "check --format=junit",
                        "check --format=csv",
                        "decode",
                        "screen --frames",
                        "info",
                        "report",
                        "repl")) {
                    List<Object> args = new ArrayList<>(Splitter.on(' ').splitToList(command));
                    args.addAll(List.of(capture, "--module", wiring.getKey()));
                    args.addAll(command.equals("report") ? List.of("-o", report) : List.of());
                    Runs.Run run = Runs.cliWith(TOUR, "", Map.of(), args.toArray());
                    assertThat(run.status())
                            .as("%s %s: %s", command, wiring.getKey(), run.err())
                            .isLessThan(2);
                }
                assertThat(Runs.cli("check", capture).err()).doesNotContain("internal error");
            }
        } finally {
            Files.delete(capture);
            Files.delete(report);
        }
    }
}
