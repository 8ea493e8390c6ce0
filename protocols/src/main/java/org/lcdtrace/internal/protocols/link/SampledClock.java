package org.lcdtrace.internal.protocols.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** A clock or a strobe that has pulses of one sample, and the channels around it. A phase runs from one edge to the next. */
final class SampledClock {
    private static final int ROWS = 1 << 18;
    private static final int FEWEST_SIGNS = 8;

    /** What happens less than once in so many times is an exception. */
    private static final int RARE = 20;

    private final Recording rows;
    private final int size;
    private final int mask;
    private final double period;

    /** The rows in which the clock moves. */
    private final int[] edges;

    private final int others;

    private SampledClock(Recording rows, int mask, double period) {
        this.rows = rows;
        this.mask = mask;
        this.period = period;
        size = Math.min(rows.size(), ROWS);
        int[] found = new int[size];
        int count = 0;
        int moving = 0;
        for (int row = 1; row < size; row++) {
            moving |= moved(row);
            if ((moved(row) & mask) != 0) {
                found[count++] = row;
            }
        }
        edges = Arrays.copyOf(found, count);
        others = moving & ~mask;
    }

    /** Empty if the sampling is plainly fast enough. */
    static Optional<SampledClock> of(Recording rows, int mask, Resolution resolution) {
        return resolution.isExact() || !hasSingles(rows, mask, resolution.period())
                ? Optional.empty()
                : Optional.of(new SampledClock(rows, mask, resolution.period()));
    }

    private static boolean hasSingles(Recording rows, int mask, double period) {
        long pins = ChangeBatch.bothHalves(mask);
        long edgeAt = -Limits.TIME;
        int singles = 0;
        for (int row = 1, size = Math.min(rows.size(), ROWS); row < size && singles < FEWEST_SIGNS; row++) {
            if (((rows.state(row - 1) ^ rows.state(row)) & pins) != 0) {
                long width = rows.time(row) - edgeAt;
                singles += samplesIn(width, period) == 1 ? 1 : 0;
                edgeAt += width;
            }
        }
        return singles == FEWEST_SIGNS;
    }

    double period() {
        return period;
    }

    int pulses() {
        return edges.length / 2;
    }

    int[] otherChannels() {
        return Pulses.channelsOf(others);
    }

    private int moved(int row) {
        return ChangeBatch.changed(rows.state(row - 1), rows.state(row));
    }

    private long samples(int fromRow, int toRow) {
        return samplesIn(rows.time(toRow) - rows.time(fromRow), period);
    }

    private static long samplesIn(long span, double period) {
        return Math.round((double) span / period);
    }

    private long width(int phase) {
        return samples(edges[phase], edges[phase + 1]);
    }

    /** Of several strobes only one is active at a time, so their parity serves as one level. */
    private int level(int row) {
        return Integer.bitCount(ChangeBatch.levels(rows.state(row)) & mask) & 1;
    }

    private int phases(int width, int level) {
        int count = 0;
        for (int phase = 0; phase < edges.length - 1; phase++) {
            count += level(edges[phase]) == level && width(phase) == width ? 1 : 0;
        }
        return count;
    }

    long firstSingle() {
        return rows.time(edges[
                IntStream.range(0, edges.length - 1)
                        .filter(phase -> width(phase) == 1)
                        .findFirst()
                        .orElseThrow()]);
    }

    /** Whether the pulses of one level are no longer than a sample. Any longer, and some would cover two. */
    boolean isNarrow() {
        return IntStream.of(0, 1).anyMatch(level -> {
            // Spikes are one sample long too, but do not follow each other.
            long inRuns = IntStream.range(2, edges.length - 1)
                    .filter(phase -> level(edges[phase]) == level && width(phase) == 1 && width(phase - 2) == 1)
                    .count();
            int singles = phases(1, level);
            return inRuns >= FEWEST_SIGNS && 2 * inRuns > singles && phases(2, level) * RARE * RARE < singles;
        });
    }

    private int[] movesOf(int channel) {
        return IntStream.range(1, size)
                .filter(row -> (moved(row) >>> channel & 1) != 0)
                .toArray();
    }

    /** The phase that a row lies in, or -1 before the first. */
    private int phaseAt(int row) {
        int index = Arrays.binarySearch(edges, row);
        return index >= 0 ? index : -index - 2;
    }

    /** Whether a channel often has a whole bit, of a sample or two, while the clock seems to rest. */
    boolean isOutrunByData() {
        return IntStream.of(otherChannels()).mapToObj(this::movesOf).anyMatch(moves -> {
            long unclocked = IntStream.range(1, moves.length)
                    .filter(i -> samples(moves[i - 1], moves[i]) <= 2
                            && phaseAt(moves[i - 1]) == phaseAt(moves[i] - 1)
                            && phaseAt(moves[i - 1]) == phaseAt(moves[i]))
                    .count();
            return unclocked >= FEWEST_SIGNS && unclocked * RARE >= moves.length;
        });
    }

    /** Whether a channel is slow enough to be a select or a D/C pin. */
    boolean mayFrame(int channel) {
        int[] moves = movesOf(channel);
        return IntStream.range(1, moves.length)
                                .filter(i -> samples(moves[i - 1], moves[i]) <= 2)
                                .count()
                        * RARE
                < moves.length;
    }

    /** The channels that move too often to be anything but data: more than once in seven pulses. */
    int busyChannels() {
        return IntStream.of(otherChannels())
                .filter(channel -> 7 * movesOf(channel).length > pulses())
                .map(channel -> 1 << channel)
                .sum();
    }

    /** For each phase, how often the busiest of some channels moves in it. */
    int[] mostMovesInEachPhase(int channels) {
        int[] most = new int[edges.length - 1];
        for (int channel : Pulses.channelsOf(channels & others)) {
            int[] counts = new int[most.length];
            IntStream.of(movesOf(channel))
                    .map(this::phaseAt)
                    .filter(phase -> phase >= 0 && phase < most.length)
                    .forEach(phase -> most[phase] = Math.max(most[phase], ++counts[phase]));
        }
        return most;
    }

    WordCounts betweenMovesOf(int channel) {
        WordCounts words = new WordCounts(new ArrayList<>(), new ArrayList<>());
        int rises = 0;
        int first = 0;
        int last = 0;
        boolean begun = false;
        for (int row = 1; row < size; row++) {
            if ((moved(row) & mask) != 0 && level(row) == 1) {
                first = rises++ == 0 ? row : first;
                last = row;
            }
            if ((moved(row) >>> channel & 1) != 0) {
                if (begun && rises > 0) {
                    words.add(rises, samples(first, last));
                }
                begun = true;
                rises = 0;
            }
        }
        return words;
    }

    /** The bursts that have a pulse of one sample. */
    WordCounts betweenPauses() {
        WordCounts words = new WordCounts(new ArrayList<>(), new ArrayList<>());
        long usual = usualCycle();
        int count = 0;
        long span = 0;
        boolean begun = false;
        boolean coarse = false;
        for (int rise : rises().toArray()) {
            count++;
            coarse |= hasSingle(rise);
            if (2 * cycle(rise) <= 3 * usual + 1) {
                span += cycle(rise);
                continue;
            }
            if (begun && coarse) {
                words.add(count, span);
            }
            begun = true;
            coarse = false;
            count = 0;
            span = 0;
        }
        return words;
    }

    /** In samples, among the cycles that have a phase of one sample. */
    long usualCycle() {
        long[] cycles =
                rises().filter(this::hasSingle).mapToLong(this::cycle).sorted().toArray();
        return cycles.length == 0 ? 0 : cycles[cycles.length / 2];
    }

    private IntStream rises() {
        return IntStream.range(0, edges.length - 2).filter(phase -> level(edges[phase]) == 1);
    }

    private boolean hasSingle(int phase) {
        return width(phase) == 1 || width(phase + 1) == 1;
    }

    private long cycle(int phase) {
        return samples(edges[phase], edges[phase + 2]);
    }

    /** The clock's edges, as a share of those of the busiest other channel. */
    double shareOfBusiest() {
        return (double) edges.length
                / IntStream.of(otherChannels())
                        .map(channel -> movesOf(channel).length)
                        .max()
                        .orElse(1);
    }
}
