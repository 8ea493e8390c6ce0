package org.lcdtrace.internal.synth;

/** Drives a display that sits on I2C itself, a byte to each transfer. */
public final class ControlByteHost extends Host {
    public final I2cHost bus;
    public int address = 0x3C;

    public ControlByteHost() {
        this(new I2cHost());
    }

    private ControlByteHost(I2cHost bus) {
        super(bus.wires);
        this.bus = bus;
        gap = 0;
    }

    @Override
    protected void transfer(boolean data, boolean read, int value) {
        bus.transaction(address << 1, data ? 0x40 : 0, value);
    }
}
