package org.lcdtrace.internal.protocols.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.rows.Sorted;

/** The levels of all channels at the end of each pulse of one, and how the channels behave around those pulses. */
public final class Pulses {
    private static final int MOST = 12_000;

    /** A channel is quiet if at most one in so many of its edges falls inside a pulse. */
    private static final int QUIET_SHARE = 10;

    public final int channel;
    final long[] starts = new long[MOST];
    public final long[] ends = new long[MOST];
    public final int[] levels = new int[MOST];
    public int count;

    /** For each pulse, the channels that moved since the end of the one before. */
    private final int[] movedBefore = new int[MOST];

    /** Bits for the channels that were high at some pulse, low at some pulse, and quiet. */
    public int everHigh;

    public int everLow;
    public int quiet;

    private @Nullable Integer movingBetweenBytes;

    public Pulses(Recording rows, int channel, boolean activeHigh) {
        this.channel = channel;
        int[] edges = new int[ChangeBatch.CHANNELS];
        int[] inside = new int[ChangeBatch.CHANNELS];
        int idle = activeHigh ? 0 : 1;
        boolean inPulse = false;
        for (int row = 1; row < rows.size() && count < MOST; row++) {
            int before = ChangeBatch.levels(rows.state(row - 1));
            int changed = before ^ ChangeBatch.levels(rows.state(row));
            boolean strobeMoves = (changed >>> channel & 1) != 0;
            for (int rest = changed; rest != 0; rest &= rest - 1) {
                edges[Integer.numberOfTrailingZeros(rest)]++;
                inside[Integer.numberOfTrailingZeros(rest)] += inPulse && !strobeMoves ? 1 : 0;
            }
            movedBefore[count] |= changed;
            if (strobeMoves && inPulse) {
                ends[count] = rows.time(row);
                levels[count++] = before;
                inPulse = false;
            } else if (strobeMoves && (before >>> channel & 1) == idle) {
                starts[count] = rows.time(row);
                inPulse = true;
            }
        }
        // The first pulse may be power-up noise.
        for (int i = count > 8 ? 1 : 0; i < count; i++) {
            everHigh |= levels[i];
            everLow |= ~levels[i];
        }
        for (int other = 0; other < ChangeBatch.CHANNELS; other++) {
            quiet |= other != channel && inside[other] * QUIET_SHARE <= edges[other] ? 1 << other : 0;
        }
    }

    public int varying() {
        return everHigh & everLow;
    }

    /** The time up to which no pulse was left out for lack of room. */
    public long horizon() {
        return count == MOST ? ends[count - 1] : Long.MAX_VALUE;
    }

    public int countUpTo(long time) {
        return Sorted.countAtMost(i -> ends[i], count, time);
    }

    public long totalWidth() {
        return IntStream.range(0, count).mapToLong(i -> ends[i] - starts[i]).sum();
    }

    public static int[] channelsOf(int mask) {
        return IntStream.range(0, ChangeBatch.CHANNELS)
                .filter(channel -> (mask >>> channel & 1) != 0)
                .toArray();
    }

    /** Whether a channel is low at more than half of the pulses. */
    public boolean mostlyLow(int other) {
        return 2 * IntStream.range(0, count).map(i -> levels[i] >>> other & 1).sum() < count;
    }

    /** Whether the pulses come in several bursts, nearly all a multiple of eight long. */
    public boolean comeInEights() {
        long[] gaps = IntStream.range(1, count)
                .mapToLong(i -> starts[i] - starts[i - 1])
                .toArray();
        long usual =
                LongStream.of(gaps).sorted().skip(gaps.length / 2).findFirst().orElse(0);
        int[] breaks =
                IntStream.range(0, gaps.length).filter(i -> gaps[i] > 2 * usual).toArray();
        long whole = IntStream.range(1, breaks.length)
                .filter(i -> (breaks[i] - breaks[i - 1]) % Byte.SIZE == 0)
                .count();
        return breaks.length > 2 && 10 * whole >= 9L * (breaks.length - 1);
    }

    /** Whether nearly all of a channel's changes are a multiple of eight pulses apart. Pulses at which a gate is high do not count. */
    public boolean movesInEights(int other, int gates) {
        int moves = 0;
        int whole = 0;
        for (int i = 0, level = -1, length = 0; i < count; i++) {
            if ((levels[i] & gates) == 0) {
                int now = levels[i] >>> other & 1;
                if (level >= 0 && now != level) {
                    whole += moves++ > 0 && length % Byte.SIZE == 0 ? 1 : 0;
                    length = 0;
                }
                level = now;
                length++;
            }
        }
        return moves > 0 && 4 * whole >= 3 * (moves - 1);
    }

    /** Whether a channel is low for whole words, nearly every time that it is low at a pulse. */
    public boolean framesWords(int select, int wordBits) {
        int stretches = 0;
        int whole = 0;
        for (int i = 0, length = 0; i < count; i++) {
            boolean low = (levels[i] >>> select & 1) == 0;
            length = low ? length + 1 : 0;
            if (low && i + 1 < count && ((levels[i + 1] | movedBefore[i + 1]) >>> select & 1) != 0) {
                stretches++;
                whole += length % wordBits == 0 ? 1 : 0;
                length = 0;
            }
        }
        return whole > 0 && 4 * whole >= 3 * stretches;
    }

    /** The channels that move only between bytes, counting either all pulses or those while some select is low. */
    public int movingBetweenBytes() {
        if (movingBetweenBytes == null) {
            int[] varying = channelsOf(varying());
            int[] gates = IntStream.concat(
                            IntStream.of(0),
                            Arrays.stream(varying)
                                    .filter(select -> framesWords(select, Byte.SIZE))
                                    .map(select -> 1 << select))
                    .toArray();
            movingBetweenBytes = Arrays.stream(varying)
                    .filter(other -> Arrays.stream(gates).anyMatch(gate -> movesInEights(other, gate)))
                    .map(other -> 1 << other)
                    .sum();
        }
        return movingBetweenBytes;
    }

    /** Whether most pulses keep the pace of the one before, as a clock's do and a data line's do not. */
    public boolean keepPace() {
        return 2
                        * IntStream.range(2, count)
                                .filter(i ->
                                        4 * Math.abs(ends[i] - 2 * ends[i - 1] + ends[i - 2]) <= ends[i] - ends[i - 1])
                                .count()
                >= count;
    }
}
