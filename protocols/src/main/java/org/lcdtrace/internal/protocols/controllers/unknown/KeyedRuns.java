package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a frame that is sent as runs of one length, each after its address, or as one long run. */
final class KeyedRuns {
    private static final int LONG_RUN = 256;
    private static final int MOST_KEYS_OF_A_LONG_RUN = 3;
    static final int LONGEST_PREFIX = 4;
    private static final int MOST_STEPPING_BYTES = 4;
    private static final int WHOLE_WORD = Writes.DATA | 0xFF;
    private final Writes writes;
    private final boolean hasClasses;
    private final List<Writes.Run> runs;
    private final int length;
    private final int[] masks;

    private KeyedRuns(Writes writes, boolean hasClasses, List<Writes.Run> runs) {
        this.writes = writes;
        this.hasClasses = hasClasses;
        this.runs = runs;
        length = runs.get(0).length();
        masks = hasClasses ? headerMasks() : prefixMasks();
    }
    /** A plan for each of the two run lengths that carry most bytes, since the first may only clear the memory. */
    static List<Plan> plans(Writes writes, boolean hasClasses) {
        // Data that no command precedes has no key, and would leave a frame that looks blank.
        return writes.runs().stream()
                .filter(run -> !hasClasses || run.header() > 0)
                .collect(Collectors.groupingBy(Writes.Run::length, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(
                        runs -> -runs.size() * runs.get(0).length()))
                .limit(2)
                .map(runs -> new KeyedRuns(writes, hasClasses, runs).plan())
                .toList();
    }
    /** The lower quartile of the headers leaves out what only comes before a frame's first run. */
    private int[] headerMasks() {
        int[] headers = runs.stream().mapToInt(Writes.Run::header).sorted().toArray();
        int[] whole = new int[Math.max(1, Math.min(KeyedPlacer.LONGEST_KEY, headers[headers.length / 4]))];
        Arrays.fill(whole, WHOLE_WORD);
        return whole;
    }
    /** Up to the first byte that takes many values. Bits that merely toggle before it, as a polarity does, do not count. */
    private int[] prefixMasks() {
        int[] prefix = new int[LONGEST_PREFIX];
        for (int i = 0; i < prefix.length; i++) {
            int[] values = valuesAt(i);
            if (values.length > MOST_KEYS_OF_A_LONG_RUN) {
                prefix[i] = WHOLE_WORD;
                return Arrays.copyOf(prefix, i + 1);
            }
            prefix[i] = WHOLE_WORD & ~Arrays.stream(values).reduce(0, (bits, value) -> bits | (value ^ values[0]));
        }
        return Arrays.copyOf(prefix, 1);
    }

    private int[] valuesAt(int offset) {
        return runs.stream()
                .mapToInt(run -> writes.at(run.start() + offset))
                .distinct()
                .toArray();
    }

    private int keyStart(Writes.Run run, int[] keyMasks) {
        return hasClasses ? run.start() - keyMasks.length : run.start();
    }

    private long key(Writes.Run run, int[] keyMasks) {
        return KeyedPlacer.key(keyMasks, writes, keyStart(run, keyMasks));
    }

    private Plan plan() {
        Map<Long, List<Writes.Run>> byKey = runs.stream()
                .collect(Collectors.groupingBy(run -> key(run, masks), LinkedHashMap::new, Collectors.toList()));
        int commonest = byKey.values().stream().mapToInt(List::size).max().orElseThrow();
        int bytes = runs.size() * length;
        if (length >= LONG_RUN && (byKey.size() <= MOST_KEYS_OF_A_LONG_RUN || 2 * commonest > runs.size())) {
            int[] command = {masks[0]};
            Writes.Run telling = Collections.max(runs, Comparator.comparingInt(writes::variety));
            return new Plan(
                    Plan.Evidence.LONG_RUN,
                    new KeyedPlacer(command, !hasClasses, length, List.of(key(telling, command))),
                    length,
                    List.of(),
                    bytes);
        }
        List<Writes.Run> firsts =
                inFrameOrder(byKey.values().stream().map(same -> same.get(0)).toList());
        BytePlacer placer = new KeyedPlacer(
                masks,
                !hasClasses,
                length,
                firsts.stream().map(run -> key(run, masks)).toList());
        List<Integer> stepping = steppingBytes(firsts);
        boolean steps = !stepping.isEmpty() && stepping.size() <= MOST_STEPPING_BYTES;
        return new Plan(
                steps ? Plan.Evidence.STEPPING_HEADERS : Plan.Evidence.NONE,
                placer,
                length,
                rowBytes(firsts, stepping),
                bytes);
    }

    private int keyWord(Writes.Run run, int index) {
        return writes.at(keyStart(run, masks) + index) & masks[index];
    }

    private int changes(List<Writes.Run> order, int index) {
        return (int) IntStream.range(1, order.size())
                .filter(i -> keyWord(order.get(i), index) != keyWord(order.get(i - 1), index))
                .count();
    }
    /** The places in a key that change, the slowest first. */
    private List<Integer> steppingBytes(List<Writes.Run> order) {
        return IntStream.range(0, masks.length)
                .filter(i -> changes(order, i) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> changes(order, i)))
                .toList();
    }
    /**
     * The order of sending, unless one byte numbers the runs without a gap. That also mends a capture that starts within a
     * frame, and a driver that sends its rows out of turn.
     */
    private List<Writes.Run> inFrameOrder(List<Writes.Run> sent) {
        for (int index : steppingBytes(sent)) {
            List<Writes.Run> sorted = sent.stream()
                    .sorted(Comparator.comparingInt(run -> keyWord(run, index)))
                    .toList();
            int first = keyWord(sorted.get(0), index);
            /* Where all values occur, they may as well be counted with their bits reversed. */
            if (sorted.size() <= 0xFF
                    && IntStream.range(0, sorted.size()).allMatch(i -> keyWord(sorted.get(i), index) == first + i)) {
                return sorted;
            }
        }
        return sent;
    }
    /** Where runs are tiles, a slow byte of the address steps once for each row of them. */
    private List<Integer> rowBytes(List<Writes.Run> order, List<Integer> stepping) {
        return stepping.stream()
                .map(index -> changes(order, index) + 1)
                .filter(rows -> order.size() % rows == 0)
                .map(rows -> order.size() / rows * length)
                .distinct()
                .toList();
    }
}
