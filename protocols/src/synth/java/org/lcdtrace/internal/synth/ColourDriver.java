package org.lcdtrace.internal.synth;

import java.util.stream.IntStream;

/** Firmware for a colour panel on 4-wire SPI, which starts it at 16 bits a pixel and MADCTL C0. */
public final class ColourDriver {
    public final SpiHost host;

    public ColourDriver() {
        this(new SpiHost("SCLK", "MOSI", "DC", "CS", "RST"));
    }

    public ColourDriver(SpiHost host) {
        this.host = host;
        host.pause(Wires.MS)
                .reset(20 * Wires.US)
                .pause(130 * Wires.MS)
                .command(0x11)
                .pause(130 * Wires.MS);
        host.command(0x3A).data(0x55).command(0x36).data(0xC0).command(0x29);
    }

    /** Soft waves of colour as RGB565 words, row by row. */
    public static int[] photo(int width, int height) {
        return IntStream.range(0, width * height)
                .map(i -> {
                    int x = i % width;
                    int y = i / width;
                    return wave(x / 5.0 + y / 17.0, 31) << 11
                            | wave(x / 7.0 - y / 13.0 + 2, 63) << 5
                            | wave(x / 11.0 + y / 9.0 + 4, 31);
                })
                .toArray();
    }

    private static int wave(double phase, int most) {
        return (int) Math.round((StrictMath.sin(phase) + 1) / 2 * most);
    }

    public ColourDriver window(int x, int y, int width, int height) {
        host.command(0x2A);
        words(x, x + width - 1);
        host.command(0x2B);
        return words(y, y + height - 1);
    }

    public ColourDriver write(int... pixels) {
        host.command(0x2C);
        return words(pixels);
    }

    private ColourDriver words(int... words) {
        for (int word : words) {
            host.data(word >> Byte.SIZE, word & 0xFF);
        }
        return this;
    }

    /** The capture, which goes on for a while after the last byte. */
    public Wires wires() {
        return host.pause(5 * Wires.MS).wires;
    }
}
