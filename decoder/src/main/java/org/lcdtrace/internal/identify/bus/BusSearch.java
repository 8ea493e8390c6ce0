package org.lcdtrace.internal.identify.bus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.identify.names.SearchScope;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Finds the ways to read some channels as a display's bus, each with the evidence of a chip's grammar. */
public final class BusSearch {
    private static final int MOST_TRIALS = 6;
    private static final int MOST_CANDIDATES = 4;

    private final ChannelActivity activity;
    private final SearchScope scope;

    public BusSearch(ChannelActivity activity, SearchScope scope) {
        this.activity = activity;
        this.scope = scope;
    }

    /** What it is worth that a serial bus's sync bits, padding and acknowledges all fall into place. */
    public static double framingBits(Wiring wiring, int transfers) {
        BusType bus = wiring.setup().bus();
        return bus.isParallel() ? 0 : Math.max(SerialSearch.FRAMING_BITS, bus.framingEvidence(transfers));
    }

    /** The best first, and no two that read the same bytes. If the start shows nothing, the serial buses get a look where more channels join in. */
    public List<Candidate> candidates(boolean useNames) {
        List<Candidate> found = proposals(bus -> true, useNames);
        if (!reaches(found, Evidence.CONVINCING)) {
            activity.fromLateStart()
                    .ifPresent(later ->
                            found.addAll(new BusSearch(later, scope).proposals(bus -> !bus.isParallel(), useNames)));
        }
        found.removeIf(candidate -> candidate.score() <= 0);
        found.sort(Candidate.BEST_FIRST);
        return distinct(withCredibleReads(found));
    }

    private static boolean reaches(List<Candidate> candidates, double score) {
        return candidates.stream().anyMatch(candidate -> candidate.score() > score);
    }

    private List<Candidate> proposals(Predicate<BusType> buses, boolean useNames) {
        List<Wiring> starts = scope.starts(useNames).stream()
                .filter(start ->
                        buses.test(start.setup().bus()) && !start.setup().bus().isWide())
                .toList();
        List<Candidate> candidates = new ArrayList<>(parallel(starts, false));
        if (!reaches(candidates, 2 * Evidence.CONVINCING)) {
            candidates.addAll(parallel(starts, true));
        }
        if (!reaches(candidates, Evidence.OVERWHELMING)) {
            SerialSearch serial = new SerialSearch(activity);
            starts.stream()
                    .filter(start -> !start.setup().bus().isParallel())
                    .forEach(start -> candidates.addAll(serial.propose(start)));
        }
        return candidates;
    }

    private List<Candidate> parallel(List<Wiring> starts, boolean rare) {
        ParallelSearch search = new ParallelSearch(activity);
        starts.stream()
                .filter(start ->
                        start.setup().bus().isParallel() && start.setup().bus().isRare() == rare)
                .forEach(search::propose);
        return search.finalists();
    }

    /** Drops the candidates whose R/W is a guess that a trial does not bear out. Only those in the running are tried. */
    private List<Candidate> withCredibleReads(List<Candidate> bestFirst) {
        OptionalPinSearch optionalPins = new OptionalPinSearch(activity, scope.panel() != null);
        List<Candidate> kept = new ArrayList<>();
        int trials = 0;
        for (Candidate candidate : bestFirst) {
            Wiring wiring = candidate.wiring();
            boolean guessed = wiring.channel(Pin.RW) >= 0 && scope.named(wiring).channel(Pin.RW) < 0;
            boolean matters = candidate.score() > Evidence.CONVINCING
                    && (kept.isEmpty() || candidate.score() > kept.get(0).score() - Evidence.CLOSE);
            if (!guessed
                    || (matters
                            && trials++ < MOST_TRIALS
                            && optionalPins
                                    .withSelects(wiring)
                                    .filter(whole -> new TrialRun(activity, whole).readsAreCredible())
                                    .isPresent())) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    private List<Candidate> distinct(List<Candidate> bestFirst) {
        List<Candidate> rest = new ArrayList<>(bestFirst);
        List<Candidate> distinct = new ArrayList<>();
        while (!rest.isEmpty() && distinct.size() < MOST_CANDIDATES) {
            Candidate best = rest.get(0);
            Predicate<Candidate> readsAlike = other -> Candidate.readAlike(best.wiring(), other.wiring());
            List<Candidate> alike = rest.stream().filter(readsAlike).toList();
            distinct.add(new Candidate(new StrobeChoice(activity, alike).wiring(scope.panel() != null), best.score()));
            rest.removeIf(readsAlike);
        }
        return distinct;
    }
}
