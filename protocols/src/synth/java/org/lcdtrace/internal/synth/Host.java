package org.lcdtrace.internal.synth;

/** A microcontroller that drives a display. */
public abstract class Host {
    public final Wires wires;

    /** The pause after each byte. */
    public long gap = 100 * Wires.US;

    protected Host() {
        this(new Wires());
    }

    protected Host(Wires wires) {
        this.wires = wires;
    }

    protected abstract void transfer(boolean data, boolean read, int value);

    public Host command(int... values) {
        return each(false, false, values);
    }

    public Host data(int... values) {
        return each(true, false, values);
    }

    /** Reads the status, to which the chip answers these values. */
    public Host status(int... values) {
        return each(false, true, values);
    }

    public Host read(int... values) {
        return each(true, true, values);
    }

    public Host text(String text) {
        return data(text.chars().toArray());
    }

    public Host pause(long picos) {
        wires.now += picos;
        return this;
    }

    public Host reset(long width) {
        wires.pulse(wires.now, width, "RST", 0);
        return pause(width + 100 * Wires.US);
    }

    private Host each(boolean data, boolean read, int[] values) {
        for (int value : values) {
            transfer(data, read, value);
            pause(gap);
        }
        return this;
    }
}
