package org.lcdtrace.internal.protocols.signal;

/** A byte, or a nibble on its way to being one, that crossed the bus. Links reuse one instance. */
public class Transfer {
    /** When its first strobe began. */
    public long start;

    /** The first edge that latched a part of it; for a serial byte, its last bit. */
    public long latch;

    /** The edge that completed it. */
    public long time;

    /** A bit for each chip that it reaches. */
    public int chips = 1;

    /** Whether it goes to the data register rather than the instruction register. */
    public boolean data;

    public boolean read;
    public int value;

    /** The bits of the value that the capture does not show. */
    public int unknown;

    /** Whether it was taken as a whole byte although only DB4-DB7 are wired. */
    public boolean narrow;

    /** Whether it is this byte only if the chip was already in 4-bit mode, which the capture does not show. */
    public boolean supposed;

    /** Whether it stands for the start of a pulse on the reset pin. */
    public boolean reset;

    /** Whether that reset is a loss of the supply, after which nothing is known. */
    public boolean powerOff;

    /** Whether pins that it takes to understand it were not probed. No emulator acts on it. */
    public boolean partial;

    /** Of a partial transfer: whether the register select, or R/W, is among those pins. */
    public boolean registerUnknown;

    public boolean directionUnknown;

    public final boolean isStatusRead() {
        return read && !data && !registerUnknown;
    }

    public final boolean isCommand() {
        return !read && !data && !reset && !registerUnknown;
    }

    public final boolean isDataWrite() {
        return data && !read;
    }

    public final void load(Transfer other) {
        start = other.start;
        latch = other.latch;
        time = other.time;
        chips = other.chips;
        data = other.data;
        read = other.read;
        value = other.value;
        unknown = other.unknown;
        narrow = other.narrow;
        supposed = other.supposed;
        reset = other.reset;
        partial = other.partial;
        powerOff = other.powerOff;
        registerUnknown = other.registerUnknown;
        directionUnknown = other.directionUnknown;
    }

    /** All but the times. */
    public final int pack() {
        int flags = (data ? 1 : 0) | (read ? 2 : 0) | (narrow ? 4 : 0) | (reset ? 8 : 0);
        int doubts = (partial ? 1 : 0) | (registerUnknown ? 2 : 0) | (directionUnknown ? 4 : 0) | (powerOff ? 8 : 0);
        return value | unknown << 8 | flags << 16 | chips << 20 | doubts << 24;
    }

    final void unpack(int packed) {
        value = packed & 0xFF;
        unknown = packed >> 8 & 0xFF;
        data = (packed & 1 << 16) != 0;
        read = (packed & 2 << 16) != 0;
        narrow = (packed & 4 << 16) != 0;
        reset = (packed & 8 << 16) != 0;
        chips = packed >> 20 & 0xF;
        partial = (packed & 1 << 24) != 0;
        registerUnknown = (packed & 2 << 24) != 0;
        directionUnknown = (packed & 4 << 24) != 0;
        powerOff = (packed & 8 << 24) != 0;
    }
}
