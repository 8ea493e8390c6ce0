package org.lcdtrace.internal.protocols.adapter;

/** What the bytes of I2C transactions do to an expander's ports. */
public interface PortRegisters {
    /** From {@link #read}: the byte is from some other register. */
    int NO_PORT = -1;

    /** A write transaction begins. */
    void begin();

    /** Returns whether the byte set some outputs. */
    boolean write(int value);

    int outputs();

    /** The ports that the module can drive, so that a read shows its levels. */
    int inputs();

    /** A byte is read. Returns the first of the eight ports that it shows. */
    int read();
}
