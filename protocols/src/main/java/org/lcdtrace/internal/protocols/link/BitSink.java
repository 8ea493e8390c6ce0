package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.Nullable;

/** Takes the bits that a serial link clocks in, and makes transfers of them. */
public interface BitSink {
    /** For a bus whose data line was not probed. */
    BitSink NONE = (time, bit, unknown) -> {};

    /** The bit and its unknown flag are each 0 or 1. */
    void bit(long time, int bit, int unknown);

    /** Whether the next bit is the one at which the chip takes its D/C pin. */
    default boolean takesRegisterSelect() {
        return false;
    }

    /** Comes just before that bit. */
    default void registerSelect(boolean high, boolean unknown) {}

    /** What the chip may answer from the next clock on: after a read command, and between the words of an answer. */
    default @Nullable Reply awaited() {
        return null;
    }

    /** Takes the place of {@link #bit} for the clocks of that answer. */
    default void replyBit(long time, int bit, int unknown) {}

    default void selected() {}

    default void deselected(long time) {}

    /** After a reset, or where the clock's level was unknown, the count of bits starts again. */
    default void restart() {}

    /** Reports what only the whole capture shows. */
    default void finish() {}

    /** How many clocks the shortest transfer takes. */
    default int shortestTransfer() {
        return Byte.SIZE;
    }
}
