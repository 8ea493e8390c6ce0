package org.lcdtrace.internal.protocols.link;

/** Takes the bits that a serial link clocks in, and makes transfers of them. */
public interface BitSink {
    /** The bit and its unknown flag are each 0 or 1. */
    void bit(long time, int bit, int unknown);

    void selected();

    void deselected(long time);

    /** After a reset, or where the clock's level was unknown, the count of bits starts again. */
    void restart();

    /** How many clocks the shortest transfer takes. */
    int shortestTransfer();
}
