package org.lcdtrace.internal;

import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lcdtrace.internal.synth.ColourDriver;
import org.lcdtrace.internal.synth.ControlByteHost;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;

/** The synthesized captures in traces/samples. A test keeps the files equal to these. */
public final class Samples {
    public static final Path FOLDER = Path.of("..", "traces", "samples");

    private Samples() {}

    public static Map<String, String> all() {
        Map<String, String> files = new TreeMap<>();
        files.put("hd44780-16x2-kiln.vcd", kiln().vcd());
        files.put("hd44780-16x2-short-setup.csv", shortSetup().csv(24e6, 0.3));
        files.put("hd44780-16x2-backpack.csv", Drivers.kiln(new I2cHost()).wires.csv(2e6, 0));
        characterFaults().forEach((name, wires) -> files.put("faults/" + name + ".vcd", wires.vcd()));
        graphicFaults().forEach((name, wires) -> files.put("faults/" + name + ".vcd", wires.vcd()));
        colourFaults().forEach((name, wires) -> files.put("faults/" + name + ".vcd", wires.vcd()));
        Map<String, String> crossed = new LinkedHashMap<>();
        Wires eightBits =
                Drivers.kiln(ParallelHost.eightBits("E", "RS")).command(0x80).text("Kiln").wires;
        eightBits.names().forEach(pin -> crossed.put(pin, pin.equals("DB6") ? "DB7" : pin.equals("DB7") ? "DB6" : pin));
        files.put(
                "faults/hd44780-16x2-data-swapped.vcd",
                eightBits.renamed(crossed).vcd());
        Host unpowered = new ControlByteHost().command(0xAE, 0xD5, 0x80, 0xA8, 0x1F, 0xA1, 0xC8, 0xDA, 0x02, 0xAF);
        files.put(
                "faults/ssd1306-128x32-no-charge-pump.vcd",
                Drivers.drawPages(unpowered, Drivers.picture(8, 8, 1), 0).wires.vcd());
        return files;
    }

    private static Wires kiln() {
        Host host = Drivers.kiln(ParallelHost.fourBits("E", "RS"));
        for (String reading : List.of("825", "833", "840")) {
            host.pause(250 * MS).command(0x85).text(reading);
        }
        return host.wires;
    }

    /** Firmware that sets RS one 16 MHz instruction before E, which only shows where RS has to change. */
    private static Wires shortSetup() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.addressSetup = 62;
        host.width = 750;
        host.gap = 60 * US;
        return Drivers.kiln(host).wires;
    }

    private static Map<String, Wires> characterFaults() {
        ParallelHost hasty = Drivers.threeThrees(ParallelHost.fourBits("E", "RS"));
        hasty.nibble(false, 2, 0).command(0x28, 0x0C, 0x01).pause(3 * MS).text("Hi");
        ParallelHost unfinished = Drivers.threeThrees(ParallelHost.fourBits("E", "RS"));
        unfinished.nibble(false, 2, 100 * US).command(0x0C, 0x01).pause(3 * MS).text("Hi");
        ParallelHost lost = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"));
        lost.text("Ki");
        lost.nibble(true, 6, 100 * US).text("n 840").command(0xC0).text("Ramp");
        return Map.of(
                "hd44780-16x2-no-wait-after-4-bits",
                hasty.wires,
                "hd44780-16x2-no-function-set",
                unfinished.wires,
                "hd44780-16x2-lost-nibble",
                lost.wires,
                "hd44780-16x2-rw-left-high",
                Drivers.startHd44780(ParallelHost.eightBits("E", "RS", "RW"))
                        .status(0x00)
                        .read('H')
                        .status(0x01)
                        .read('i')
                        .wires,
                "hd44780-16x2-text-in-cgram",
                Drivers.startHd44780(ParallelHost.fourBits("E", "RS"))
                        .command(0x40)
                        .data(0, 10, 31, 31, 14, 4, 0, 0)
                        .text("Hello")
                        .wires);
    }

    private static Map<String, Wires> graphicFaults() {
        ParallelHost stuck = ParallelHost.eightBits("E", "RS", "CS1", "CS2", "CS3");
        stuck.select(0, 0, 0).command(0x3F, 0xC0);
        Drivers.drawKs0108(
                stuck, Drivers.picture(192, 8, 1), new int[] {0, 1, 1}, new int[] {0, 0, 1}, new int[] {0, 1, 0});
        ParallelHost dark = ParallelHost.eightBits("E", "RS", "CS1", "CS2", "RST");
        dark.reset(10 * US);
        dark.select(1, 1).command(0xC0, 0xB8, 0x40).data(0x7E, 0x81, 0x81, 0x7E);
        ParallelHost deselected = ParallelHost.eightBits("WR", "CD", "CE");
        deselected.wires.set(0, "CE", 1);
        ParallelHost narrow = Drivers.startT6963c(ParallelHost.eightBits("WR", "CD", "FS"), 0, 30);
        narrow.wires.set(0, "FS", 1);
        Drivers.drawT6963c(narrow, Drivers.picture(240, 4, 2), 0, 30);
        return Map.of(
                "ks0108-192x64-select-stuck", stuck.wires,
                "ks0108-128x64-never-switched-on", dark.wires,
                "st7920-128x64-re-and-g-together",
                        Drivers.startSt7920(ParallelHost.eightBits("E", "RS"))
                                .command(0x36, 0x80, 0x80)
                                .data(0xAA, 0x55)
                                .wires,
                "t6963c-240x128-ce-high", Drivers.startT6963c(deselected, 0, 30).wires,
                "t6963c-240x128-six-dot-strap", narrow.wires);
    }

    private static Map<String, Wires> colourFaults() {
        int[] swapped = IntStream.of(ColourDriver.photo(18, 18))
                .map(word -> Character.reverseBytes((char) word))
                .toArray();
        return Map.of(
                "st7789-240x320-bytes-swapped",
                        new ColourDriver().window(0, 0, 18, 18).write(swapped).wires(),
                "st7789-240x320-window-too-wide",
                        new ColourDriver()
                                .window(0, 0, 13, 13)
                                .write(ColourDriver.photo(12, 12))
                                .wires());
    }
}
