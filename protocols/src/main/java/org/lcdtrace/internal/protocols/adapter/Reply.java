package org.lcdtrace.internal.protocols.adapter;

/**
 * What a chip sends back on a serial bus after a read command.
 *
 * @param dummyClocks those between the command and the first bit
 * @param bytes how many follow, or {@link #UNTIL_DESELECTED}
 * @param isStatus whether they are a status byte rather than data
 */
public record Reply(int dummyClocks, int bytes, boolean isStatus) {
    public static final int UNTIL_DESELECTED = Integer.MAX_VALUE;
}
