package org.lcdtrace.internal.protocols.link;

import java.util.function.Consumer;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Widths;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.RowFilter;
import org.lcdtrace.internal.traces.rows.SpikeFilter;
import org.lcdtrace.internal.traces.time.Times;

/**
 * What the start of a capture shows of an I2C clock.
 *
 * @param usualHigh how long SCL is usually high; 0 if it hardly moves
 * @param widestSpike pulses up to this width are crosstalk, which the devices did not act on
 * @param isCoarse whether the two edges of a START can share a sample
 */
public record I2cClock(long usualHigh, long usualLow, long widestSpike, boolean isCoarse) {
    /** SCL high and the hold of a START in Fast-mode Plus, the shortest in any mode (UM10204 table 11). */
    private static final long SHORTEST_LEGAL = 260 * Times.NANO;

    private static final int SPIKE_SHARE_OF_PULSE = 5;
    private static final int ROWS = 60_000;
    private static final int SCL = Pin.SCL.mask();

    static I2cClock of(Recording rows) {
        long high = usualPulse(rows, SCL);
        long low = usualPulse(rows, 0);
        long shortestGap = Long.MAX_VALUE;
        for (int row = 2; row < Math.min(rows.size(), ROWS); row++) {
            long gap = rows.time(row) - rows.time(row - 1);
            shortestGap = gap > 0 ? Math.min(shortestGap, gap) : shortestGap;
        }
        long widest = Math.min(high, low) / SPIKE_SHARE_OF_PULSE;
        // A bit-banged clock may have real pulses that short. Then the bytes come out whole only if they are kept.
        int gain = shortestGap > widest
                ? 0
                : brokenBytes(rows)
                        - brokenBytes(RowFilter.apply(rows, ROWS, next -> spikeFilter(widest, Diagnostics.NONE, next)));
        long dropped = gain > 0 ? widest : gain < 0 ? 0 : Math.min(widest, SHORTEST_LEGAL - 1);
        return new I2cClock(high, low, dropped, high > 0 && shortestGap >= SHORTEST_LEGAL);
    }

    private static long usualPulse(Recording rows, int level) {
        long usual = Widths.usual(rows, SCL, level, ROWS);
        return usual == Long.MAX_VALUE ? 0 : usual;
    }

    private static int brokenBytes(Recording rows) {
        I2cBytes bytes = new I2cBytes();
        for (int row = 0; row < Math.min(rows.size(), ROWS); row++) {
            bytes.step(rows.time(row), rows.state(row));
        }
        return bytes.broken;
    }

    /** Short pulses on SDA while SCL is low are normal: the line changes hands around each acknowledge. */
    static RowFilter spikeFilter(long widest, Diagnostics diagnostics, Consumer<ChangeBatch> next) {
        return new SpikeFilter(
                widest,
                (from, to, pin, state) -> {
                    boolean matters = pin == SCL || (pin == Pin.SDA.mask() && (I2cBytes.levels(state) & SCL) != 0);
                    if (matters) {
                        diagnostics.dropped(from, to, pin);
                    }
                    return matters;
                },
                next);
    }
}
