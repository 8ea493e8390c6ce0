package org.lcdtrace.internal.protocols.link;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Widths;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.time.Times;

/**
 * The start of a capture in which the pins rise together with the supply. That is no traffic, so the strobes are taken
 * to have been at their settled levels all along.
 *
 * @param until when they have settled
 * @param state the pins at that time
 */
public record PowerUp(long until, int strobes, long state) {
    private static final int ROWS = 4000;

    /** A strobe may bounce as it rises. More edges than these are traffic. */
    private static final int MOST_EDGES = 5;

    /** A rest of so many usual pulses is no pulse. */
    private static final int PULSES_IN_A_REST = 16;

    /** Pins cross their thresholds this close together even on a slow supply. */
    private static final long LONGEST_RAMP = Times.MILLI;

    /** All pins start low, and most rise together. Then comes a reset, or the strobes rest. */
    public static Optional<PowerUp> find(Recording rows, int probed, int strobes) {
        int size = Math.min(rows.size(), ROWS);
        if (size == 0 || (rows.state(0) & ChangeBatch.bothHalves(probed)) != 0) {
            return Optional.empty();
        }
        int pins = probed & ~SupplyLine.PIN;
        int[] edges = IntStream.range(1, size)
                .filter(row -> (ChangeBatch.changed(rows.state(row - 1), rows.state(row)) & strobes) != 0)
                .limit((long) MOST_EDGES * Integer.bitCount(strobes) + 1)
                .toArray();
        if (edges.length < 2) {
            return Optional.empty();
        }
        OptionalInt reset = IntStream.range(edges[0] + 1, edges[edges.length - 1])
                .filter(row -> Pin.RST.in(ChangeBatch.levels(rows.state(row - 1) & ~rows.state(row))))
                .findFirst();
        if (reset.isPresent()
                && riseTogether(
                        rows,
                        pins,
                        edges[0],
                        Math.min(LONGEST_RAMP, rows.time(reset.getAsInt()) - rows.time(edges[0])))) {
            return Optional.of(new PowerUp(rows.time(reset.getAsInt()), strobes, rows.state(reset.getAsInt())));
        }
        int strobe = Integer.lowestOneBit(strobes);
        long pulse = Math.min(Widths.usual(rows, strobe, 0, ROWS), Widths.usual(rows, strobe, strobe, ROWS));
        for (int i = 0; i + 1 < edges.length; i++) {
            long settled = rows.time(edges[i]);
            long rest = rows.time(edges[i + 1]) - settled;
            long ramp = Math.min(LONGEST_RAMP, rest / PULSES_IN_A_REST);
            if (rest / PULSES_IN_A_REST >= pulse
                    && settled - rows.time(edges[0]) <= ramp
                    && (rows.state(edges[i]) & strobes) == strobes
                    && riseTogether(rows, pins, edges[0], ramp)) {
                return Optional.of(new PowerUp(settled, strobes, rows.state(edges[i])));
            }
        }
        return Optional.empty();
    }

    /** Whether most of the pins go from low to high within so long of a row, and are then high at once. */
    private static boolean riseTogether(Recording rows, int pins, int row, long within) {
        int before = Math.max(0, rows.rowAt(rows.time(row) - within - 1));
        int low = pins & ~ChangeBatch.levels(rows.state(before));
        return IntStream.rangeClosed(row, rows.rowAt(rows.time(row) + within))
                .anyMatch(later ->
                        2 * Integer.bitCount(ChangeBatch.levels(rows.state(later)) & low) > Integer.bitCount(pins));
    }

    /** Changes the rows in place. */
    void settle(ChangeBatch batch) {
        long both = ChangeBatch.bothHalves(strobes);
        for (int i = 0; i < batch.size && batch.times[i] < until; i++) {
            batch.states[i] = (batch.states[i] & ~both) | (state & both);
        }
    }

    String assumption() {
        return "The pins rise together as the supply comes on, so nothing is decoded up to " + Times.moment(until)
                + ". If a first command is missing here, have the firmware wait longer before it.";
    }
}
