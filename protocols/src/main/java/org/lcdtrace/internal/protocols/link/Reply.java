package org.lcdtrace.internal.protocols.link;

/**
 * What a chip sends back on a serial bus after a read command.
 *
 * @param dummyClocks those between the command and the first bit
 * @param bytes how many follow, or {@link #UNTIL_DESELECTED}
 */
public record Reply(int dummyClocks, int bytes, Kind kind) {
    public static final int UNTIL_DESELECTED = Integer.MAX_VALUE;

    public enum Kind {
        DATA,
        STATUS,
        /** Data whose dummy clock fetches the first byte, as the dummy read of a parallel bus does. */
        FETCHED,
        /** Data whose dummy clocks no datasheet gives, so that its bits cannot be placed. */
        UNFRAMED
    }

    boolean isEndless() {
        return bytes == UNTIL_DESELECTED;
    }

    int clocks() {
        return isEndless() ? UNTIL_DESELECTED : dummyClocks + Byte.SIZE * bytes;
    }
}
