package org.lcdtrace.internal.identify.bus;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** Finds the channels that cannot be a display's pins, but would crowd them out: a design's clocks, counters and copies. */
public final class Bystanders {
    private static final int FEWEST_EDGES = 64;
    /** A clock that outruns all the rest by less than this does not crowd them out. */
    private static final int OUTRUNS = 16;

    /** Serial data has at least so many lone bits, and as many short runs of equal ones. */
    private static final int FEWEST_SHORT_RUNS = 4;

    private final Recording rows;
    private final List<Channel> channels;
    private final int[] edges = new int[ChangeBatch.CHANNELS];
    private final int[] irregular = new int[ChangeBatch.CHANNELS];
    private final long[] firstEdge = new long[ChangeBatch.CHANNELS];
    private final long[] lastEdge = new long[ChangeBatch.CHANNELS];
    private final long[] fingerprints = new long[ChangeBatch.CHANNELS];

    /** Takes the channel of each bit of the rows. */
    public Bystanders(Recording rows, List<Channel> channels) {
        this.rows = rows;
        this.channels = channels;
        long[] edgeBefore = new long[ChangeBatch.CHANNELS];
        long[] period = new long[ChangeBatch.CHANNELS];
        for (int row = 1; row < rows.size(); row++) {
            long time = rows.time(row);
            for (int rest = ChangeBatch.levels(rows.state(row - 1) ^ rows.state(row)); rest != 0; rest &= rest - 1) {
                int bit = Integer.numberOfTrailingZeros(rest);
                long cycle = time - edgeBefore[bit];
                irregular[bit] += edges[bit] > 2 && Math.abs(cycle - period[bit]) > period[bit] / 2 ? 1 : 0;
                firstEdge[bit] = edges[bit]++ == 0 ? time : firstEdge[bit];
                period[bit] = cycle;
                edgeBefore[bit] = lastEdge[bit];
                lastEdge[bit] = time;
                fingerprints[bit] = (fingerprints[bit] * 31 + row) * 31 + (rows.state(row) >> bit & 1);
            }
        }
    }

    private boolean runsFreely(int bit) {
        return edges[bit] >= FEWEST_EDGES
                && irregular[bit] <= 4 + edges[bit] / 100
                && lastEdge[bit] - firstEdge[bit] > (rows.time(rows.size() - 1) - rows.time(0)) / 2;
    }

    private boolean sameVector(int a, int b) {
        Channel first = channels.get(a);
        Channel second = channels.get(b);
        return a == b
                || (first.index() != Channel.SCALAR
                        && first.base().equals(second.base())
                        && Objects.equals(first.scope(), second.scope()));
    }

    public boolean areCopies(int a, int b) {
        return edges[a] == edges[b] && fingerprints[a] == fingerprints[b];
    }

    /** Whether some other channel moves as serial data on this clock would. A divided clock or a counter has only one length of pulse. */
    private boolean clocksData(int clock) {
        int[] movedAt = new int[ChangeBatch.CHANNELS];
        int[] lone = new int[ChangeBatch.CHANNELS];
        int[] shortRuns = new int[ChangeBatch.CHANNELS];
        for (int row = 1, clockEdges = 0; row < rows.size(); row++) {
            int moved = ChangeBatch.levels(rows.state(row - 1) ^ rows.state(row));
            clockEdges += moved >> clock & 1;
            for (int rest = moved & ~(1 << clock); rest != 0; rest &= rest - 1) {
                int bit = Integer.numberOfTrailingZeros(rest);
                int cycles = (clockEdges - movedAt[bit] + 1) / 2;
                lone[bit] += cycles == 1 ? 1 : 0;
                shortRuns[bit] += cycles > 1 && cycles < Byte.SIZE ? 1 : 0;
                movedAt[bit] = clockEdges;
            }
        }
        return IntStream.range(0, channels.size())
                .anyMatch(bit -> channels.get(bit).index() == Channel.SCALAR
                        && lone[bit] >= FEWEST_SHORT_RUNS
                        && shortRuns[bit] >= Math.max(FEWEST_SHORT_RUNS, lone[bit] / FEWEST_SHORT_RUNS));
    }

    /** The bits to leave out.
     *
     * @param kept those that are known to be pins
     * @param strobe the bit of a parallel bus's strobe whose name is beyond doubt, or -1
     * @param mayBeSerialClock whether no name rules out that a clock which never pauses is the display's own
     */
    public int find(int kept, int strobe, boolean mayBeSerialClock) {
        int[] bits = IntStream.range(0, channels.size()).toArray();
        int[] free = IntStream.of(bits).filter(this::runsFreely).toArray();
        long others = IntStream.of(bits)
                .filter(bit -> IntStream.of(free).noneMatch(clock -> sameVector(clock, bit)))
                .mapToLong(bit -> edges[bit])
                .sum();
        int found = 0;
        for (int bit : bits) {
            boolean isClock = runsFreely(bit)
                    && edges[bit] > OUTRUNS * others
                    && !(mayBeSerialClock && channels.get(bit).index() == Channel.SCALAR && clocksData(bit));
            boolean outrunsStrobe = strobe >= 0
                    && channels.get(bit).scope() != null
                    && edges[bit] > OUTRUNS * (edges[strobe] + (long) FEWEST_EDGES);
            if ((isClock || outrunsStrobe) && !Hex.bit(kept, bit)) {
                // A vector with such a bit is a counter.
                found |= IntStream.of(bits)
                        .filter(other -> sameVector(bit, other))
                        .map(other -> 1 << other)
                        .sum();
            }
            found |= IntStream.of(bits).anyMatch(other -> (Hex.bit(kept, other) || other < bit) && isCopyOf(bit, other))
                    ? 1 << bit
                    : 0;
        }
        return found & ~kept;
    }

    /** Two lines of one bus may move alike for a while. One line in two scopes always does. */
    private boolean isCopyOf(int bit, int other) {
        return edges[bit] > 0
                && areCopies(bit, other)
                && channels.get(bit).index() == channels.get(other).index()
                && !Objects.equals(
                        channels.get(bit).scope(), channels.get(other).scope());
    }
}
