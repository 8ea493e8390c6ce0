package org.lcdtrace.internal.protocols.adapter;

/** What the bytes of I2C transactions do to an expander's ports. */
public interface PortRegisters {
    /** From {@link #read}: the byte is from some other register. */
    int NO_PORT = -1;

    /** A write transaction begins. */
    void begin();

    /** Returns whether the byte set some outputs. */
    boolean write(int value);

    /** The levels that were written, whether or not the ports show them. */
    int outputs();

    /** The ports that were seen to be made inputs, and so do not show what is written. */
    default int floating() {
        return 0;
    }

    /** Whether a byte was taken for a port on the guess that the register pointer stands still. */
    default boolean guessedByteMode() {
        return false;
    }

    /** The ports that the module can drive, so that a read shows its levels. */
    int inputs();

    /** A byte is read. Returns the first of the eight ports that it shows. */
    int read();
}
