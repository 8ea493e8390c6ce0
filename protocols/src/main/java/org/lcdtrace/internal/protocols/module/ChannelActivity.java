package org.lcdtrace.internal.protocols.module;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/** The start of a capture, with what is worth working out only once about its channels. */
public final class ChannelActivity {
    /** In rows. */
    private static final int LONG_STILL = 2000;

    private static final int SCORED_ROWS = 100_000;

    private final Recording rows;
    public final int channels;
    public final int[] edges = new int[ChangeBatch.CHANNELS];

    /** When each channel last moved. */
    public final long[] lastEdge = new long[ChangeBatch.CHANNELS];

    private final Map<Integer, Pulses> strobes = new HashMap<>();
    private @Nullable Map<Pin, Integer> scoredChannels;
    private Recording scoredPins = new Recording();

    public ChannelActivity(Recording rows, int channels) {
        this.rows = rows;
        this.channels = channels;
        for (int row = 1; row < rows.size(); row++) {
            for (int rest = ChangeBatch.levels(rows.state(row - 1) ^ rows.state(row)); rest != 0; rest &= rest - 1) {
                edges[Integer.numberOfTrailingZeros(rest)]++;
                lastEdge[Integer.numberOfTrailingZeros(rest)] = rows.time(row);
            }
        }
    }

    public Recording rows() {
        return rows;
    }

    /** The channels with at least so many edges, the busiest first. */
    public List<Integer> busiest(int fewestEdges) {
        return IntStream.range(0, channels)
                .filter(channel -> edges[channel] >= fewestEdges)
                .boxed()
                .sorted(Comparator.comparingInt(channel -> -edges[channel]))
                .toList();
    }

    /** The pulses that latch a bus on this channel: high ones for E, and low ones, which end in a rise, for the rest. */
    public Pulses strobes(int channel, BusType bus) {
        boolean activeHigh = bus.isEnableStrobed();
        return strobes.computeIfAbsent(
                2 * channel + (activeHigh ? 1 : 0), key -> new Pulses(rows, channel, activeHigh));
    }

    public Pulses strobes(Wiring wiring) {
        return strobes(
                wiring.channel(wiring.setup().bus().strobe()), wiring.setup().bus());
    }

    /** The channels that a wiring leaves free. */
    public int free(Wiring wiring) {
        int free = (int) ((1L << channels) - 1);
        for (int channel : wiring.channels().values()) {
            free &= ~(1 << channel);
        }
        return free;
    }

    /** The first rows as a wiring's pins, from at most so many rows of the capture. */
    public Recording asPins(Wiring wiring, int sourceRows, int most) {
        return Recording.of(pinsOf(wiring, sourceRows), Math.min(most, rows.size()));
    }

    /** The same as a stream, which holds none of them. */
    public ChangeStream pinsOf(Wiring wiring, int sourceRows) {
        return new BitShuffle(wiring.selection()).applyTo(rows.replay(sourceRows));
    }

    /** Enough of them to score a wiring. Most chips on one bus have the same pins, so the last are kept. */
    public Recording firstPins(Wiring wiring) {
        if (!wiring.channels().equals(scoredChannels)) {
            scoredChannels = wiring.channels();
            scoredPins = asPins(wiring, Integer.MAX_VALUE, SCORED_ROWS);
        }
        return scoredPins;
    }

    /**
     * The same rows from where a channel first moves that was still for long. A capture that starts among a frame's pixels
     * shows nothing to know it by until D/C falls for the next command.
     */
    public Optional<ChannelActivity> fromLateStart() {
        int moved = 0;
        for (int row = 1; row < rows.size(); row++) {
            int edge = ChangeBatch.levels(rows.state(row - 1) ^ rows.state(row));
            if (row > LONG_STILL && (edge & ~moved) != 0) {
                Recording later = new Recording();
                IntStream.range(row - 1, rows.size()).forEach(i -> later.add(rows.time(i), rows.state(i)));
                return Optional.of(new ChannelActivity(later, channels));
            }
            moved |= edge;
        }
        return Optional.empty();
    }
}
