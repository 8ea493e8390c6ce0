package org.lcdtrace.internal.protocols.link;

/**
 * What a chip sends back on a serial bus after a read command.
 *
 * @param dummyClocks those between the command and the first bit
 * @param bytes how many follow, or {@link #UNTIL_DESELECTED}
 * @param inWords whether the host marks each byte as data, as it does a parameter. Only a command then ends the answer,
 *     and the select does not
 */
public record Reply(int dummyClocks, int bytes, Kind kind, boolean inWords) {
    public static final int UNTIL_DESELECTED = Integer.MAX_VALUE;

    public Reply(int dummyClocks, int bytes, Kind kind) {
        this(dummyClocks, bytes, kind, false);
    }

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
