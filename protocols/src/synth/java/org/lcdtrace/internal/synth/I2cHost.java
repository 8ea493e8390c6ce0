package org.lcdtrace.internal.synth;

import static org.lcdtrace.internal.synth.Wires.NS;

/** Drives an HD44780 through a PCF8574 at 100 kHz. */
public final class I2cHost extends Host {
    // In nanoseconds.
    public long high = 5000;
    public long low = 5000;
    public long dataHold = 2500;
    public long startHold = 5000;
    public long stopSetup = 5000;
    public long busFree = 5000;

    /** What the data ports are written as before a read. */
    public int released = 0xF;

    /** Whether each change of SDA puts a spike on SCL. */
    public boolean crosstalk;

    public int address = 0x27;
    public boolean acknowledged = true;

    /** How many bytes of a transaction are acknowledged, with its address. */
    public int acknowledgedBytes = Integer.MAX_VALUE;

    /** The ports of RS, RW, E and DB4. */
    public int[] ports = {0, 1, 2, 4};

    /** Whether RS gets a write of its own before E rises. */
    public boolean setsUpFirst = true;

    public I2cHost() {
        wires.add("SCL", 1).add("SDA", 1);
    }

    @Override
    protected void transfer(boolean data, boolean read, int value) {
        for (int nibble : new int[] {value >> 4, value & 0xF}) {
            strobe(data, read, nibble);
        }
    }

    public I2cHost nibble(int nibble, long pause) {
        strobe(false, false, nibble);
        pause(pause);
        return this;
    }

    private void strobe(boolean data, boolean read, int nibble) {
        int control = (data ? 1 << ports[0] : 0) | (read ? 1 << ports[1] : 0);
        int port = control | (read ? released : nibble) << ports[3];
        if (setsUpFirst) {
            transaction(address << 1, port);
        }
        transaction(address << 1, port | 1 << ports[2]);
        if (read) {
            transaction(address << 1 | 1, control | 1 << ports[2] | (nibble & released) << ports[3]);
        }
        transaction(address << 1, port);
    }

    /** Fast mode, with the conditions as short as it allows. */
    public I2cHost fast() {
        high = 1200;
        low = 1300;
        dataHold = 300;
        startHold = 600;
        stopSetup = 600;
        busFree = 1300;
        return this;
    }

    public void transaction(int... bytes) {
        step("SDA", 0, startHold);
        int level = 0;
        for (int i = 0; i < bytes.length; i++) {
            int value = bytes[i];
            for (int bit = 8; bit >= 0; bit--) {
                int next = bit > 0 ? value >> (bit - 1) & 1 : acknowledged && i < acknowledgedBytes ? 0 : 1;
                if (crosstalk && next != level) {
                    wires.pulse(wires.now + dataHold * NS, 60 * NS, "SCL", 1);
                }
                level = next;
                clock(level, high);
            }
        }
        clock(0, stopSetup);
        step("SDA", 1, busFree);
    }

    private void clock(int level, long highFor) {
        step("SCL", 0, dataHold);
        step("SDA", level, low - dataHold);
        step("SCL", 1, highFor);
    }

    private void step(String pin, int level, long nanos) {
        wires.set(wires.now, pin, level);
        pause(nanos * NS);
    }
}
