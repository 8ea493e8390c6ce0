package org.lcdtrace.internal.synth;

import java.util.stream.IntStream;

/** Drives the ST7920's serial bus, with every interval its own to set, in nanoseconds. */
public final class SerialHost extends Host {
    public long high = 500;
    public long low = 500;
    public long dataSetup = 200;
    public long dataHold = 200;
    public long selectSetup = 1000;
    public long selectHold = 1000;

    /** Whether SID is wrong outside its setup and hold times. */
    public boolean decoys;

    public boolean lowestBitFirst;

    private long lastRise;

    public SerialHost(String... pins) {
        for (String pin : pins) {
            wires.add(pin, pin.equals("RST") ? 1 : 0);
        }
    }

    @Override
    protected void transfer(boolean data, boolean read, int value) {
        burst(data, value);
    }

    /** Many bytes after one sync byte. */
    public SerialHost burst(boolean data, int... values) {
        StringBuilder bits = new StringBuilder(data ? "11111010" : "11111000");
        for (int value : values) {
            bits.append(Integer.toBinaryString(0x10000 | (value & 0xF0) << 8 | (value & 0xF) << 4)
                    .substring(1));
        }
        return frame(bits.toString());
    }

    public SerialHost frame(String bits) {
        wires.now += (selectSetup + low) * Wires.NS;
        wires.set(wires.now + (low - selectSetup) * Wires.NS, "CS", 1);
        IntStream.range(0, bits.length()).forEach(i -> bit(bits.charAt(lowestBitFirst ? i ^ 7 : i) - '0'));
        wires.set(lastRise + selectHold * Wires.NS, "CS", 0);
        wires.now += (selectHold + 500) * Wires.NS;
        return this;
    }

    private void bit(int bit) {
        lastRise = wires.now + low * Wires.NS;
        if (decoys) {
            wires.set(wires.now, "SID", 1 - bit).set(lastRise + dataHold * Wires.NS, "SID", 1 - bit);
        }
        wires.set(lastRise - dataSetup * Wires.NS, "SID", bit).pulse(lastRise, high * Wires.NS, "SCLK", 1);
        wires.now = lastRise + high * Wires.NS;
    }
}
