package org.lcdtrace.internal.identify.bus;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pulses;

/**
 * Picks the strobe among candidates that read the same lines. The lines keep their last byte between strobes, so a select line
 * or an unrelated clock reads much of the traffic too. The true strobe sees every new value, with the fewest pulses.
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
                .filter(candidate ->
                        candidate.score() >= Math.max(COMPARABLE * bestScore, Math.min(bestScore, Evidence.CONVINCING)))
                .map(Candidate::wiring)
                .toList();
        lines = wirings.get(0).latchedChannels();
    }

    Wiring wiring(boolean panelGiven) {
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
        List<Wiring> seeing = IntStream.range(0, seen.length)
                .filter(i -> seen[i] >= SEES_EVERYTHING * most)
                .mapToObj(wirings::get)
                .toList();
        int fewest = seeing.stream()
                .mapToInt(wiring -> activity.strobes(wiring).countUpTo(horizon))
                .min()
                .orElseThrow();
        // A line has one gap fewer than it has pulses, which must not make its gaps the strobes.
        Wiring chosen = seeing.stream()
                .filter(wiring -> activity.strobes(wiring).countUpTo(horizon) <= fewest + 1)
                .min(Comparator.comparingLong(wiring -> activity.strobes(wiring).totalWidth()))
                .orElseThrow();
        return chosen.setup().family().detection().withOtherStrobes(activity, chosen, wirings, panelGiven);
    }

    private int newValues(Pulses strobes, long horizon) {
        return (int) IntStream.range(1, strobes.countUpTo(horizon))
                .filter(i -> ((strobes.levels[i] ^ strobes.levels[i - 1]) & lines) != 0)
                .count();
    }
}
