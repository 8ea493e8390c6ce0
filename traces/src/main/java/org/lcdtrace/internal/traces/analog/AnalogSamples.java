package org.lcdtrace.internal.traces.analog;

/** Reads a capture sample by sample: a time, the state of its logic channels, and a voltage for each analog one. */
public abstract class AnalogSamples {
    public long time;
    public long logic;

    /** By lane; NaN where a voltage is unknown. */
    public final float[] volts;

    protected AnalogSamples(int lanes) {
        volts = new float[lanes];
    }

    /** Returns false at the end. */
    public abstract boolean next();
}
