package org.lcdtrace.internal.detect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.wiring.Wiring;

/**
 * Picks the strobe among candidates that read the same lines. A bus rests on valid bytes, so a select line or any
 * unrelated clock reads much of the traffic too. The true strobe sees every new value, with the fewest pulses.
 */
final class StrobeChoice {
    /** Candidates are told apart by their pulses if they have at least this share of the best score. */
    private static final double COMPARABLE = 0.6;

    private static final double SEES_EVERYTHING = 0.9;

    private final ChannelActivity activity;
    private final List<Wiring> wirings;
    private final int lines;

    /** Takes the best candidate first. */
    StrobeChoice(ChannelActivity activity, List<Candidate> alike) {
        this.activity = activity;
        double bestScore = alike.get(0).score();
        wirings = alike.stream()
                .filter(candidate -> candidate.score() >= COMPARABLE * bestScore)
                .map(Candidate::wiring)
                .toList();
        Wiring best = wirings.get(0);
        BusKind bus = best.setup().bus();
        lines = Pin.listOf(
                        bus.requiredPins() & ~bus.strobe().mask() & best.setup().probed())
                .stream()
                .mapToInt(pin -> 1 << best.channel(pin))
                .sum();
    }

    /** Takes the panel if it was given. */
    Wiring wiring(@Nullable Panel panel) {
        Wiring best = wirings.get(0);
        if (!best.setup().bus().isParallel()) {
            return best;
        }
        long horizon = wirings.stream()
                .map(activity::strobes)
                .mapToLong(Pulses::horizon)
                .min()
                .orElseThrow();
        int[] seen = wirings.stream()
                .mapToInt(wiring -> newValues(activity.strobes(wiring), horizon))
                .toArray();
        int most = IntStream.of(seen).max().orElseThrow();
        Wiring chosen = IntStream.range(0, seen.length)
                .filter(i -> seen[i] >= SEES_EVERYTHING * most)
                .mapToObj(wirings::get)
                .min(Comparator.comparingInt(
                                (Wiring wiring) -> activity.strobes(wiring).countUpTo(horizon))
                        .thenComparingLong(wiring -> activity.strobes(wiring).totalWidth()))
                .orElseThrow();
        return withSecondEnable(chosen, panel);
    }

    private int newValues(Pulses strobes, long horizon) {
        return (int) IntStream.range(1, strobes.countUpTo(horizon))
                .filter(i -> ((strobes.levels[i] ^ strobes.levels[i - 1]) & lines) != 0)
                .count();
    }

    /** Two strobes that both make sense of the same lines, each with bytes of its own, are the halves of a 40x4. */
    private Wiring withSecondEnable(Wiring wiring, @Nullable Panel given) {
        Setup setup = wiring.setup();
        Optional<Panel> dual = (given != null ? Stream.of(given) : setup.family().usualPanels().stream())
                .filter(panel -> Pin.E2.in(setup.family().requiredPins(panel, setup.bus())))
                .findFirst();
        if (dual.isEmpty() || setup.has(Pin.E2)) {
            return wiring;
        }
        Pulses mine = activity.strobes(wiring);
        for (Wiring other : wirings) {
            Pulses theirs = activity.strobes(other);
            if ((activity.free(wiring) >>> theirs.channel & 1) != 0
                    && hasOwnBytes(theirs, mine)
                    && hasOwnBytes(mine, theirs)) {
                Wiring both = wiring.with(
                        setup.withPanel(dual.get().width(), dual.get().height()));
                return theirs.ends[0] < mine.ends[0]
                        ? both.with(Pin.E, theirs.channel).with(Pin.E2, mine.channel)
                        : both.with(Pin.E2, theirs.channel);
            }
        }
        return wiring;
    }

    /** Whether most of a strobe's pulses find something else on the lines than the other's pulses on either side. */
    private boolean hasOwnBytes(Pulses strobes, Pulses other) {
        int own = 0;
        for (int i = 0; i < strobes.count; i++) {
            int next = other.countUpTo(strobes.ends[i]);
            boolean before = next > 0 && ((strobes.levels[i] ^ other.levels[next - 1]) & lines) == 0;
            boolean after = next < other.count && ((strobes.levels[i] ^ other.levels[next]) & lines) == 0;
            own += before || after ? 0 : 1;
        }
        return 2 * own > strobes.count;
    }
}
