package org.lcdtrace.internal.synth;

/** Drives an HD44780 through a PCF8574 at 100 kHz. */
public final class I2cHost extends Host {
    private static final long QUARTER = 2500 * Wires.NS;

    public int address = 0x27;
    public boolean acknowledged = true;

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
        int port = control | (read ? 0xF : nibble) << ports[3];
        if (setsUpFirst) {
            transaction(address << 1, port);
        }
        transaction(address << 1, port | 1 << ports[2]);
        if (read) {
            transaction(address << 1 | 1, control | 1 << ports[2] | nibble << ports[3]);
        }
        transaction(address << 1, port);
    }

    public void transaction(int... bytes) {
        step("SDA", 0);
        step("SCL", 0);
        for (int value : bytes) {
            for (int bit = 8; bit >= 0; bit--) {
                step("SDA", bit > 0 ? value >> (bit - 1) & 1 : acknowledged ? 0 : 1);
                step("SCL", 1);
                pause(QUARTER);
                step("SCL", 0);
            }
        }
        step("SDA", 0);
        step("SCL", 1);
        step("SDA", 1);
    }

    private void step(String pin, int level) {
        wires.set(wires.now, pin, level);
        pause(QUARTER);
    }
}
