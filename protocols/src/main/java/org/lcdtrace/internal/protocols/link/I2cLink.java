package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.Times;

/** An I2C bus: its bytes, and a watch on its clock. Each device on it is an adapter that steps it row by row. */
public final class I2cLink {
    /** SCL high in Fast mode (UM10204 table 11), which most hosts can run at. */
    private static final long SHORTEST_CLOCK = 600 * Times.NANO;

    private static final long NEVER = Long.MIN_VALUE;
    private static final int SCL = Pin.SCL.mask();

    /** The byte that {@link #step} just completed, and its transaction. */
    public final I2cBytes bytes = new I2cBytes();

    private final PulseWatch pulses;
    private final long fixedHigh;
    private int clock = -1;
    private long clockMovedAt = NEVER;

    public I2cLink(LinkContext context) {
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
        pulses = new PulseWatch(SHORTEST_CLOCK, context);
    }

    /** Returns true at the rising clock of a byte's acknowledge bit. */
    public boolean step(long time, long state) {
        if (SupplyLine.isOff(state | fixedHigh)) {
            return bytes.step(time, 0);
        }
        int level = I2cBytes.levels(state) & SCL;
        if (level != clock) {
            if (clockMovedAt != NEVER) {
                pulses.check(clockMovedAt, time, SCL);
            }
            clockMovedAt = clock < 0 ? NEVER : time;
            clock = level;
        }
        return bytes.step(time, state);
    }
}
