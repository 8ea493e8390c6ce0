package org.lcdtrace.internal.synth;

import java.util.List;
import java.util.stream.IntStream;

/** Drives either parallel bus, with every interval its own to set, in nanoseconds. */
public final class ParallelHost extends Host {
    public long addressSetup = 1000;
    public long addressHold = 1000;
    public long width = 2000;
    public long dataSetup = 1500;
    public long dataHold = 1000;
    public long readDelay = 60;
    public long readHold = 1000;

    /** Whether every pin is wrong outside its setup and hold times, so that each interval is exactly as set. */
    public boolean decoys;

    public boolean nibbles;
    public String enable = "E";

    private ParallelHost(int firstDataPin, String... controlPins) {
        for (String pin : controlPins) {
            wires.add(pin, List.of("WR", "RD", "RST").contains(pin) ? 1 : 0);
        }
        IntStream.range(firstDataPin, 8).forEach(bit -> wires.add("DB" + bit, 0));
    }

    public static ParallelHost eightBits(String... controlPins) {
        return new ParallelHost(0, controlPins);
    }

    public static ParallelHost fourBits(String... controlPins) {
        ParallelHost host = new ParallelHost(4, controlPins);
        host.nibbles = true;
        return host;
    }

    /** Sets CS1, CS2 and so on. */
    public ParallelHost select(int... levels) {
        IntStream.range(0, levels.length).forEach(i -> wires.set(wires.now, "CS" + (i + 1), levels[i]));
        pause(2 * Wires.US);
        return this;
    }

    @Override
    protected void transfer(boolean data, boolean read, int value) {
        strobe(data, read, nibbles ? value & 0xF0 : value);
        if (nibbles) {
            strobe(data, read, value << 4 & 0xF0);
        }
    }

    public ParallelHost nibble(boolean data, int nibble, long pause) {
        strobe(data, false, nibble << 4);
        pause(pause);
        return this;
    }

    private void strobe(boolean data, boolean read, int value) {
        boolean intel = wires.has("WR");
        long start = wires.now + (Math.max(addressSetup, dataSetup) + 100) * Wires.NS;
        long end = start + width * Wires.NS;
        long addressAt = (intel ? end : start) - addressSetup * Wires.NS;
        long dataAt = read ? start + readDelay * Wires.NS : end - dataSetup * Wires.NS;
        long dataUntil = end + (read ? readHold : dataHold) * Wires.NS;
        if (decoys) {
            drive(wires.now, !data, wires.now, ~value);
        }
        drive(addressAt, data, dataAt, value);
        wires.set(addressAt, "RW", read ? 1 : 0);
        wires.pulse(start, end - start, intel ? (read ? "RD" : "WR") : enable, intel ? 0 : 1);
        if (decoys) {
            drive(end + addressHold * Wires.NS, !data, dataUntil, ~value);
        }
        wires.now = Math.max(dataUntil, end + addressHold * Wires.NS) + Wires.US;
    }

    private void drive(long addressAt, boolean data, long dataAt, int value) {
        wires.set(addressAt, "RS", data ? 1 : 0).set(addressAt, "CD", data ? 0 : 1);
        IntStream.range(0, 8).forEach(bit -> wires.set(dataAt, "DB" + bit, value >> bit & 1));
    }
}
