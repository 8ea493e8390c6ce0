package org.lcdtrace.internal.synth;

/** Drives a panel's SPI port, with a word of nine bits if there is no DC pin. Intervals are in nanoseconds. */
public final class SpiHost extends Host {
    public long high = 500;
    public long low = 500;
    public long dataSetup = 300;
    /** Around a byte's last clock. Once the setup is given, DC is wrong outside these. */
    public long registerSetup = Long.MAX_VALUE;

    public long registerHold = 400;
    public long selectSetup = 1000;
    public long selectHold = 1000;
    public boolean idlesHigh;

    public SpiHost(String... pins) {
        for (String pin : pins) {
            wires.add(pin, pin.equals("RST") || pin.equals("CS") ? 1 : 0);
        }
        gap = 2 * Wires.US;
    }

    @Override
    protected void transfer(boolean data, boolean read, int value) {
        wires.set(0, "SCLK", idlesHigh ? 1 : 0);
        long rise = wires.now + (selectSetup + low) * Wires.NS;
        wires.set(rise - selectSetup * Wires.NS, "CS", 0);
        int word = (data ? 0x100 : 0) | value;
        for (int bit = wires.has("DC") ? 7 : 8; bit >= 0; bit--) {
            wires.set(rise - low * Wires.NS, "SCLK", 0)
                    .set(rise - dataSetup * Wires.NS, "MOSI", word >> bit & 1)
                    .set(rise, "SCLK", 1);
            rise += bit > 0 ? (high + low) * Wires.NS : 0;
        }
        wires.set(wires.now, "DC", data ? 1 : 0);
        if (registerSetup < high + low) {
            wires.set(rise - (high + low) * Wires.NS, "DC", data ? 0 : 1)
                    .set(rise - registerSetup * Wires.NS, "DC", data ? 1 : 0)
                    .set(rise + registerHold * Wires.NS, "DC", data ? 0 : 1);
        }
        wires.set(rise + high * Wires.NS, "SCLK", idlesHigh ? 1 : 0).set(rise + selectHold * Wires.NS, "CS", 1);
        wires.now = rise + (high + selectHold + registerHold) * Wires.NS;
    }
}
