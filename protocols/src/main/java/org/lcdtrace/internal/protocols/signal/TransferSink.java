package org.lcdtrace.internal.protocols.signal;

/** Takes transfers as they complete. It must not keep the instance. */
@FunctionalInterface
public interface TransferSink {
    void accept(Transfer transfer);

    /** Takes the run that follows a write which it has just accepted. It may load any of the run into that write. */
    default void acceptRun(Transfer write, WriteRun run) {
        for (int i = 0; i < run.size; i++) {
            run.load(i, write);
            accept(write);
        }
    }

    /** The data pins that the next strobe will be read from. A data write does not change them. */
    default int dataPins() {
        return Pin.DATA;
    }

    /** The reset pin has risen. */
    default void resetEnded(long time) {}
}
