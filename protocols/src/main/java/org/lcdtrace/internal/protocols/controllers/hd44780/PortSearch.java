package org.lcdtrace.internal.protocols.controllers.hd44780;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.adapter.ExpanderWiring;
import org.lcdtrace.internal.protocols.adapter.NibbleAdapter;
import org.lcdtrace.internal.protocols.adapter.NibblePhase;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.traces.rows.BitShuffle;

/** Finds which port of an expander drives which pin, from the values that the ports take. */
final class PortSearch {
    /** The two wirings that most backpacks have. The others have to score clearly better. */
    private static final List<ExpanderWiring> COMMON =
            List.of(ExpanderWiring.USUAL, ExpanderWiring.of(6, 5, 4, 0, 1, 2, 3));

    private static final double UNCOMMON = -8;
    static final double ENOUGH = 30;
    private static final int STROBES = 160;
    private static final int ENABLES_TRIED = 2;
    private static final int MOST_FOR_ANY_ORDER = 5;

    /** A wiring and the evidence for it, in bits. */
    record ScoredWiring(ExpanderWiring wiring, double score) {}

    private final int[] values;
    private final int[] edges = new int[Short.SIZE];
    private final int[] loneEdges = new int[Short.SIZE];
    private ScoredWiring best = new ScoredWiring(ExpanderWiring.USUAL, Double.NEGATIVE_INFINITY);

    PortSearch(int[] values) {
        this.values = values;
        for (int i = 1; i < values.length; i++) {
            int changed = values[i] ^ values[i - 1];
            for (int port = 0; port < edges.length; port++) {
                edges[port] += changed >> port & 1;
                loneEdges[port] += changed == 1 << port && !Hex.bit(values[i], port) ? 1 : 0;
            }
        }
    }

    ScoredWiring score(ExpanderWiring wiring) {
        consider(wiring, 0);
        return best;
    }

    ScoredWiring find() {
        COMMON.forEach(wiring -> consider(wiring, 0));
        List<Integer> moving = IntStream.range(0, edges.length)
                .filter(port -> edges[port] > 0)
                .boxed()
                .toList();
        // E falls alone, after every nibble.
        List<Integer> enables = moving.stream()
                .filter(port -> loneEdges[port] > 3)
                .sorted(Comparator.comparingInt(port -> -loneEdges[port]))
                .limit(ENABLES_TRIED)
                .toList();
        for (boolean adjacent : new boolean[] {true, false}) {
            for (int enable : best.score < ENOUGH ? enables : List.<Integer>of()) {
                for (int select : without(moving, enable)) {
                    tryData(enable, select, without(without(moving, enable), select), adjacent);
                }
            }
        }
        return best;
    }

    private static List<Integer> without(List<Integer> ports, int taken) {
        return ports.stream().filter(port -> port != taken).toList();
    }

    private void tryData(int enable, int select, List<Integer> free, boolean adjacent) {
        if (free.size() < 4 || (!adjacent && free.size() > MOST_FOR_ANY_ORDER)) {
            return;
        }
        for (Set<Integer> lines : Sets.combinations(new LinkedHashSet<>(free), 4)) {
            List<Integer> rising = List.copyOf(lines);
            if (adjacent != (rising.get(3) - rising.get(0) == 3)) {
                continue;
            }
            for (List<Integer> order :
                    adjacent ? List.of(rising, Lists.reverse(rising)) : Collections2.permutations(rising)) {
                int[] data = order.stream().mapToInt(Integer::intValue).toArray();
                consider(
                        ExpanderWiring.of(select, ExpanderWiring.NO_PORT, enable, data),
                        adjacent ? UNCOMMON : 2 * UNCOMMON);
                free.stream()
                        .filter(port -> adjacent && !lines.contains(port) && edges[port] > 4)
                        .forEach(port -> consider(ExpanderWiring.of(select, port, enable, data), 1.5 * UNCOMMON));
            }
        }
    }

    private void consider(ExpanderWiring wiring, double prior) {
        BitShuffle toPins = wiring.shuffle();
        Traffic strobes = new Traffic(STROBES);
        Transfer strobe = new Transfer();
        for (int i = 1; i < values.length && !strobes.isFull(); i++) {
            int pins = toPins.apply(values[i - 1]);
            if (Pin.E.in(pins) && !Pin.E.in(toPins.apply(values[i]))) {
                strobe.value = pins & Pin.DATA;
                strobe.data = Pin.RS.in(pins);
                strobe.read = Pin.RW.in(pins);
                strobe.time = i;
                strobes.accept(strobe);
            }
        }
        Grammar grammar = new Hd44780Grammar();
        strobes.replay(new NibbleAdapter(NibblePhase.infer(strobes, true), true, grammar.faults(), grammar));
        double score = grammar.score() + prior;
        best = score > best.score ? new ScoredWiring(wiring, score) : best;
    }
}
