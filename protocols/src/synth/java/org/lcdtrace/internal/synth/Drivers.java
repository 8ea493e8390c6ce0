package org.lcdtrace.internal.synth;

import static java.util.stream.Collectors.joining;
import static org.lcdtrace.internal.synth.Wires.MS;
import static org.lcdtrace.internal.synth.Wires.US;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** What working firmware sends. */
public final class Drivers {
    private Drivers() {}

    /** The HD44780's reset by instruction, for two lines, with the display on. */
    public static <H extends Host> H startHd44780(H host) {
        if (host instanceof I2cHost i2c) {
            i2c.nibble(3, 5 * MS)
                    .nibble(3, 200 * US)
                    .nibble(3, 100 * US)
                    .nibble(2, 100 * US)
                    .command(0x28);
        } else if (host instanceof ParallelHost parallel && parallel.nibbles) {
            threeThrees(parallel).nibble(false, 2, 100 * US);
            host.command(0x28);
        } else {
            host.command(0x30).pause(5 * MS).command(0x30).pause(200 * US).command(0x30, 0x38);
        }
        host.command(0x08, 0x01).pause(3 * MS).command(0x06, 0x0C);
        return host;
    }

    /** The start of that reset on four data lines, before the switch to 4 bits. */
    public static ParallelHost threeThrees(ParallelHost host) {
        return host.nibble(false, 3, 5 * MS).nibble(false, 3, 200 * US).nibble(false, 3, 100 * US);
    }

    public static <H extends Host> H kiln(H host) {
        startHd44780(host).text("Kiln 840\u00DFC").command(0xC0).text("Ramp 3 of 5");
        return host;
    }

    public static <H extends Host> H startSt7920(H host) {
        if (host instanceof ParallelHost parallel && parallel.nibbles) {
            parallel.nibble(false, 2, 200 * US).command(0x20);
        } else {
            host.command(0x30, 0x30);
        }
        host.command(0x0C, 0x01).pause(10 * MS).command(0x06);
        return host;
    }

    public static <H extends Host> H startT6963c(H host, int graphicHome, int area) {
        host.data(0, 0x30).command(0x40).data(area, 0).command(0x41);
        host.data(graphicHome & 0xFF, graphicHome >> 8)
                .command(0x42)
                .data(area, 0)
                .command(0x43)
                .command(0x80, 0x98);
        return host;
    }

    /** A picture as rows of # and . with the runs and blanks of real graphics. */
    public static List<String> picture(int width, int height, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToObj(x -> random.nextInt(3) == 0 ? "#" : ".")
                        .collect(joining()))
                .toList();
    }

    private static int[] rowBytes(String row) {
        return IntStream.range(0, row.length() / 8)
                .map(i -> Integer.parseInt(
                        row.substring(8 * i, 8 * i + 8).replace('#', '1').replace('.', '0'), 2))
                .toArray();
    }

    /** Page by page, from left to right. Each chip is selected by its entry in the list of levels. */
    public static void drawKs0108(ParallelHost host, List<String> picture, int[]... selects) {
        for (int page = 0; page < picture.size() / 8; page++) {
            for (int chip = 0; chip < selects.length; chip++) {
                host.select(selects[chip]).command(0x40, 0xB8 + page);
                for (int x = 64 * chip; x < 64 * chip + 64; x++) {
                    host.data(column(picture, page, x));
                }
            }
        }
    }

    public static void drawSt7920(Host host, List<String> picture) {
        for (int y = 0; y < picture.size(); y++) {
            host.command(0x80 + y % 32, 0x80 + y / 32 * 8);
            if (host instanceof SerialHost serial) {
                serial.burst(true, rowBytes(picture.get(y))).pause(host.gap);
            } else {
                host.data(rowBytes(picture.get(y)));
            }
        }
    }

    public static void drawT6963c(Host host, List<String> picture, int home, int area) {
        for (int y = 0; y < picture.size(); y++) {
            int address = home + y * area;
            host.data(address & 0xFF, address >> 8)
                    .command(0x24, 0xB0)
                    .data(rowBytes(picture.get(y)))
                    .command(0xB2);
        }
    }

    /** An HD44780 on eight lines with R/W, ready for text. */
    public static ParallelHost startedHd44780() {
        return startHd44780(ParallelHost.eightBits("E", "RS", "RW"));
    }

    /** For a glass of 32 rows. */
    public static <H extends Host> H startSsd1306(H host) {
        host.command(
                0xAE, 0xD5, 0x80, 0xA8, 0x1F, 0xD3, 0x00, 0x40, 0x8D, 0x14, 0xA1, 0xC8, 0xDA, 0x02, 0xA4, 0xA6, 0xAF);
        return host;
    }

    /** Page by page, from a column. */
    public static <H extends Host> H drawPages(H host, List<String> picture, int firstColumn) {
        for (int page = 0; page < picture.size() / 8; page++) {
            host.command(0xB0 + page, 0x10, firstColumn);
            for (int x = 0; x < picture.get(0).length(); x++) {
                host.data(column(picture, page, x));
            }
        }
        return host;
    }

    private static int column(List<String> picture, int page, int x) {
        return IntStream.range(0, 8)
                .map(bit -> (picture.get(8 * page + bit).charAt(x) == '#' ? 1 : 0) << bit)
                .sum();
    }

    /** An ST7789 at 16 bits a pixel, upright. */
    public static <H extends Host> H startSt7789(H host) {
        host.command(0x01)
                .pause(150 * MS)
                .command(0x11)
                .pause(10 * MS)
                .command(0x3A)
                .data(0x55)
                .command(0x36)
                .data(0xC0)
                .command(0x21, 0x13, 0x29);
        return host;
    }

    /** Fills a window with a colour of 16 bits. */
    public static <H extends Host> H fill(H host, int x, int y, int width, int height, int colour) {
        host.command(0x2A).data(x >> 8, x & 0xFF, (x + width - 1) >> 8, (x + width - 1) & 0xFF);
        host.command(0x2B)
                .data(y >> 8, y & 0xFF, (y + height - 1) >> 8, (y + height - 1) & 0xFF)
                .command(0x2C);
        IntStream.range(0, width * height).forEach(pixel -> host.data(colour >> 8, colour & 0xFF));
        return host;
    }
}
