package org.lcdtrace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SerialHost;
import org.lcdtrace.internal.synth.Wires;

/** A working display of each kind: its start-up, then one picture drawn twice. */
public record Scenes(String module, Wires wires, long drawingFrom, List<String> dots) {
    public static List<Scenes> all(long seed) {
        List<Scenes> scenes = new ArrayList<>();
        for (Host host :
                List.of(ParallelHost.fourBits("E", "RS"), ParallelHost.eightBits("E", "RS", "RW"), new I2cHost())) {
            scenes.add(text(host));
        }
        for (Host host : List.of(
                new SerialHost("SCLK", "SID", "CS"),
                ParallelHost.eightBits("E", "RS"),
                ParallelHost.fourBits("E", "RS"))) {
            List<String> picture = Drivers.picture(128, 64, seed);
            scenes.add(drawn(
                    "st7920-128x64",
                    Drivers.startSt7920(host)
                            .command(
                                    host.wires.has("DB7") && !host.wires.has("DB0")
                                            ? new int[] {0x24, 0x26}
                                            : new int[] {0x34, 0x36}),
                    picture,
                    () -> Drivers.drawSt7920(host, picture)));
        }
        ParallelHost two = ParallelHost.eightBits("E", "RS", "CS1", "CS2");
        List<String> narrow = Drivers.picture(128, 64, seed);
        scenes.add(drawn(
                "ks0108-128x64",
                two.select(1, 1).command(0x3F, 0xC0),
                narrow,
                () -> Drivers.drawKs0108(two, narrow, new int[] {1, 0}, new int[] {0, 1})));
        ParallelHost three = ParallelHost.eightBits("E", "RS", "CS1", "CS2", "CS3");
        List<String> wide = Drivers.picture(192, 64, seed);
        scenes.add(drawn(
                "ks0108-192x64",
                three.command(0x3F, 0xC0),
                wide,
                () -> Drivers.drawKs0108(three, wide, new int[] {0, 1, 1}, new int[] {1, 0, 1}, new int[] {1, 1, 0})));
        ParallelHost intel = Drivers.startT6963c(ParallelHost.eightBits("WR", "CD"), 0x800, 32);
        List<String> large = Drivers.picture(240, 64, seed);
        scenes.add(drawn("t6963c-240x64", intel, large, () -> Drivers.drawT6963c(intel, large, 0x800, 32)));
        return scenes;
    }

    private static Scenes drawn(String module, Host host, List<String> picture, Runnable draw) {
        long from = host.wires.now;
        draw.run();
        draw.run();
        return new Scenes(module, host.wires, from, picture);
    }

    private static Scenes text(Host host) {
        Runnable draw =
                () -> host.command(0x80).text("Tank 2 level 73%").command(0xC0).text("Flow  12.5 l/min");
        Scenes scene = drawn("hd44780-16x2", Drivers.startHd44780(host), List.of(), draw);
        Result whole = Runs.analyse(host, scene.module);
        assertThat(whole.picture().text()).containsExactly("Tank 2 level 73%", "Flow  12.5 l/min");
        return new Scenes(
                scene.module, scene.wires, scene.drawingFrom, whole.picture().dotRows());
    }
}
