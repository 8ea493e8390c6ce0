package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Reads the bytes of I2C transactions. What precedes the first start condition is passed over. */
public final class I2cBytes {
    private static final int SCL = Pin.SCL.mask();
    private static final int SDA = Pin.SDA.mask();
    static final int BITS_WITH_ACK = 9;

    /** Of the byte that {@link #step} just completed. */
    public int value;

    public boolean acknowledged;
    public boolean isAddress;
    public long startedAt;

    /** Of the transaction under way. */
    public int address;

    public boolean reading;

    /** How many bytes a START or a STOP has cut short. */
    public int broken;

    private int previous;
    private boolean open;
    private boolean awaitsAddress;
    private int bits;
    private int count;

    /** An open-drain line that nobody drives is high. */
    public static int levels(long state) {
        return ChangeBatch.levels(state) | ChangeBatch.unknown(state);
    }

    /** Whether the host drove the last bit and drives the next. */
    boolean hostKeepsLine() {
        return open && (count > 0 || awaitsAddress) && count < Byte.SIZE && (awaitsAddress || !reading);
    }

    /** Returns true at the rising clock of a byte's acknowledge bit. */
    public boolean step(long time, long state) {
        int levels = levels(state);
        int before = previous;
        previous = levels;
        if ((levels & SCL) == 0) {
            return false;
        }
        if ((before & SCL) != 0) {
            if (((before ^ levels) & SDA) != 0) {
                broken += open && count > 1 ? 1 : 0;
                open = (levels & SDA) == 0;
                awaitsAddress = true;
                count = 0;
            }
            return false;
        }
        startedAt = count == 0 ? time : startedAt;
        bits = bits << 1 | ((levels & SDA) == 0 ? 0 : 1);
        if (!open || ++count < BITS_WITH_ACK) {
            return false;
        }
        count = 0;
        value = bits >> 1 & 0xFF;
        acknowledged = (bits & 1) == 0;
        isAddress = awaitsAddress;
        awaitsAddress = false;
        if (isAddress) {
            address = value >> 1;
            reading = (value & 1) != 0;
        }
        return true;
    }
}
