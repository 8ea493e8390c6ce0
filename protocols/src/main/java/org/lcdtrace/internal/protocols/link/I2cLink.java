package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.traces.time.Times;

/** An I2C bus: its bytes, with its edges judged. Each device on it is an adapter that steps it row by row. */
public final class I2cLink {
    /** SCL high in Fast mode (UM10204 table 11), which most hosts can run at. */
    private static final long SHORTEST_CLOCK = 600 * Times.NANO;

    private static final long NEVER = Long.MIN_VALUE;
    private static final int SCL = Pin.SCL.mask();

    /** The byte that {@link #step} just completed, and its transaction. */
    public final I2cBytes bytes = new I2cBytes();

    private final PulseWatch pulses;
    private final long fixedHigh;
    private final int address;
    private final I2cTiming timing;
    private int previous = -1;
    private int clock = -1;
    private long clockMovedAt = NEVER;

    /** Takes the address of the device that is being checked, and the mode that its limits are for. */
    public I2cLink(LinkContext context, int address, Condition mode) {
        this.address = address;
        timing = new I2cTiming(context.judge(), mode);
        fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
        pulses = new PulseWatch(SHORTEST_CLOCK, context);
    }

    /** Returns true at the rising clock of a byte's acknowledge bit. */
    public boolean step(long time, long state) {
        if (SupplyLine.isOff(state | fixedHigh)) {
            previous = -1;
            timing.passOverTransfer();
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
        if (previous >= 0) {
            timing.step(time, previous, I2cBytes.levels(state), bytes.hostKeepsLine());
        }
        previous = I2cBytes.levels(state) & (SCL | Pin.SDA.mask());
        boolean complete = bytes.step(time, state);
        if (complete && bytes.address != address) {
            timing.passOverTransfer();
        }
        return complete;
    }
}
