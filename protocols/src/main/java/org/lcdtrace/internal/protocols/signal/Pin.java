package org.lcdtrace.internal.protocols.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * What a pin does on a bus. In the rows that a link reads, each is the bit of its ordinal. A module may print another
 * name beside it, which its {@link Pinout} gives.
 */
public enum Pin {
    DB0,
    DB1,
    DB2,
    DB3,
    DB4,
    DB5,
    DB6,
    DB7,

    E,
    /** The enable line of a second chip on the same wires. */
    E2,
    RS,
    RW,
    CS,
    /** Three lines that pick among several chips. */
    CS1,
    CS2,
    CS3,
    RST,
    /** A strap that picks one of the chip's buses. */
    BUS_STRAP,
    SCLK,
    SID,
    WR,
    RD,
    CE,
    CD,
    /** A strap that sets how the chip draws. Its settled level holds for the whole capture. */
    MODE_STRAP,
    SCL,
    SDA,
    /** The select of another device on the same serial bus, active low. */
    OTHER_CS,
    /** The line that a serial chip answers on, where that is not its data input. */
    MISO,
    /** The supply of the module's logic. */
    VDD,

    /** An output that says when the chip is at work. */
    BUSY;

    public static final int DATA = 0xFF;
    public static final int HIGH_NIBBLE = 0xF0;

    /** A row has no bits left for DB8-DB15, so a 16-bit bus keeps them in those of pins that only other buses have. */
    public static final List<Pin> UPPER_DATA = List.of(CS1, CS2, CS3, SID, SCL, SDA, OTHER_CS, MISO);

    /** The strobes and clocks that a chip latches on. */
    public static final int STROBES = maskOf(E, E2, WR, RD, SCLK);

    public int mask() {
        return 1 << ordinal();
    }

    public boolean in(int pins) {
        return (pins & mask()) != 0;
    }

    public static Pin data(int bit) {
        return values()[bit];
    }

    public static int maskOf(Pin... pins) {
        return maskOf(Arrays.asList(pins));
    }

    public static int maskOf(Collection<Pin> pins) {
        int mask = 0;
        for (Pin pin : pins) {
            mask |= pin.mask();
        }
        return mask;
    }

    public static List<Pin> listOf(int pins) {
        List<Pin> list = new ArrayList<>();
        for (Pin pin : values()) {
            if (pin.in(pins)) {
                list.add(pin);
            }
        }
        return list;
    }

    /** The pins' usual names. */
    public static String names(int pins) {
        return Pinout.USUAL.names(pins);
    }
}
