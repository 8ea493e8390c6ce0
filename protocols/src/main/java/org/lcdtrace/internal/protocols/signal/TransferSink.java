package org.lcdtrace.internal.protocols.signal;

/** Takes transfers as they complete. It must not keep the instance. */
@FunctionalInterface
public interface TransferSink {
    void accept(Transfer transfer);

    /** Takes a data write that differs from the transfer before it only in its times and its value. */
    default void acceptAlike(Transfer write) {
        accept(write);
    }

    /** The data pins that the next strobe will be read from. A data write does not change them. */
    default int dataPins() {
        return Pin.DATA;
    }

    /** The reset pin has risen. */
    default void resetEnded(long time) {}
}
