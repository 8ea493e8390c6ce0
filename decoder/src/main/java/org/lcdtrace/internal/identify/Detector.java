package org.lcdtrace.internal.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** Picks the wiring whose traffic decodes best, and says so when none does, or when two do. */
public final class Detector {
    /** The score that a reading needs. The best of some 100,000 proposals gets 17 bits by luck alone. */
    public static final double CONVINCING = 26;

    private static final double CLOSE = 4;
    private static final int MOST_TRIALS = 6;

    /** A name that only one controller has a pin for speaks for that controller. */
    private static final double TELLING_PIN = 12;

    /** Evidence this strong makes it pointless to try the other kind of bus. */
    private static final double OVERWHELMING = 90;

    /** The wiring, if one stands out; otherwise those that are too close to call, which may be none. */
    public record Detection(@Nullable Wiring wiring, List<Wiring> rivals, List<String> assumptions) {
        static final Detection NOTHING = new Detection(null, List.of(), List.of());
    }

    private final ChannelActivity activity;
    private final Givens givens;
    private final OptionalPinSearch optionalPins;

    public Detector(ChannelActivity activity, Givens givens) {
        this.activity = activity;
        this.givens = givens;
        optionalPins = new OptionalPinSearch(
                activity, givens.panel() != null, givens.families().size() == 1);
    }

    /** Looks at the start. If that shows nothing at all, it tries the serial buses again where more channels join in. */
    public Detection detect() {
        Detection first = among(bus -> true);
        return first.wiring() != null || !first.rivals().isEmpty()
                ? first
                : activity.fromLateStart()
                        .map(later -> new Detector(later, givens).among(bus -> !bus.isParallel()))
                        .orElse(first);
    }

    private Detection among(Predicate<BusType> buses) {
        List<Candidate> settled = settled();

        List<Candidate> plausible = settled.stream()
                .filter(candidate ->
                        buses.test(candidate.wiring().setup().bus()) && candidate.score() > needed(candidate))
                .toList();
        if (!plausible.isEmpty()) {
            return choose(plausible, false);
        }
        List<Candidate> found = new ArrayList<>(search(buses, settled.isEmpty()));
        found.removeIf(candidate -> candidate.score() <= CONVINCING);
        found.sort(Candidate.BEST_FIRST);
        return choose(withCredibleReads(found), true);
    }

    /** Whether rows of pins look like a driver's traffic as they are. */
    public static boolean decodesWell(Setup setup, Recording pins) {
        return TrialRun.score(Wiring.ofRows(setup), pins).score() > 0;
    }

    /** The score of rows of pins however poor it is, or nothing if they carry no data byte. */
    public static OptionalDouble scoreWithData(Setup setup, Recording pins) {
        Grammar grammar = setup.family().detection().grammar();
        new PreparedBus(setup, pins, 0).lookAhead(pins.size(), grammar.faults()).replay(grammar);
        return grammar.sawData() ? OptionalDouble.of(grammar.plainScore()) : OptionalDouble.empty();
    }

    /** A wiring that was not searched for, with the selects and the glass that its traffic suggests. */
    public Detection completing(Wiring wiring) {
        Wiring whole = optionalPins.withPanel(optionalPins.withSelects(wiring).orElse(wiring));
        return new Detection(whole, List.of(), assumptions(wiring, whole));
    }

    /** For each controller, the first bus whose pins are all known. */
    private List<Candidate> settled() {
        List<Candidate> candidates = new ArrayList<>();
        for (Family family : givens.families()) {
            givens.buses(family).stream()
                    .map(bus -> givens.start(family, bus, true))
                    .filter(wiring -> (wiring.setup().bus().requiredPins()
                                    & ~wiring.setup().probed()
                                    & ~wiring.setup().tied())
                            == 0)
                    .map(this::scoreSettled)
                    .reduce((first, later) ->
                            first.score() > needed(first) || later.score() <= needed(later) ? first : later)
                    .ifPresent(candidates::add);
        }
        return candidates;
    }

    /** Names such as RS and DB4 already say that this is an LCD; CLK and MOSI do not. */
    private static double needed(Candidate named) {
        return named.wiring().channel(Pin.DB7) >= 0 ? 0 : CONVINCING;
    }

    private Candidate scoreSettled(Wiring wiring) {
        Wiring bare = wiring.setup().family().detection().withoutTellingPins(wiring);
        boolean telling = bare.channels().size() < wiring.channels().size();
        Candidate scored =
                TrialRun.score(bare, activity.asPins(bare, Integer.MAX_VALUE, 100_000), Grammar::trustingTheStrobe);
        double bonus = (telling ? TELLING_PIN : 0)
                + (wiring.setup().bus().isParallel() ? 0 : SerialSearch.framingBits(wiring, scored.strobes()));
        return new Candidate(wiring, scored.strobes() == 0 ? 0 : scored.score() + bonus, scored.strobes());
    }

    private List<Candidate> search(Predicate<BusType> buses, boolean useNames) {
        ParallelSearch parallel = new ParallelSearch(activity);
        List<Wiring> twoWire = new ArrayList<>();
        List<Wiring> rare = new ArrayList<>();
        for (Family family : givens.families()) {
            for (BusType bus : givens.buses(family).stream().filter(buses).toList()) {
                Wiring start = givens.start(family, bus, useNames);
                if (!bus.isParallel()) {
                    twoWire.add(start);
                } else if (bus.isRare()) {
                    rare.add(start);
                } else {
                    parallel.propose(start);
                }
            }
        }
        List<Candidate> candidates = new ArrayList<>(parallel.finalists());
        if (candidates.stream().noneMatch(candidate -> candidate.score() > 2 * CONVINCING)) {
            ParallelSearch second = new ParallelSearch(activity);
            rare.forEach(second::propose);
            candidates.addAll(second.finalists());
        }
        if (candidates.stream().noneMatch(candidate -> candidate.score() > OVERWHELMING)) {
            SerialSearch serial = new SerialSearch(activity);
            twoWire.forEach(start -> candidates.addAll(serial.propose(start)));
        }
        return candidates;
    }

    /** Drops the candidates whose R/W is a guess that a trial does not bear out. Only those in the running are tried. */
    private List<Candidate> withCredibleReads(List<Candidate> bestFirst) {
        List<Candidate> kept = new ArrayList<>();
        int trials = 0;
        for (Candidate candidate : bestFirst) {
            Wiring wiring = candidate.wiring();
            boolean guessed = wiring.channel(Pin.RW) >= 0
                    && givens.start(wiring.setup().family(), wiring.setup().bus(), true)
                                    .channel(Pin.RW)
                            < 0;
            boolean matters = kept.isEmpty() || candidate.score() > kept.get(0).score() - CLOSE;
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

    private Detection choose(List<Candidate> unsorted, boolean searched) {
        List<Candidate> candidates =
                unsorted.stream().sorted(Candidate.BEST_FIRST).toList();
        if (candidates.isEmpty()) {
            return Detection.NOTHING;
        }
        Candidate best = candidates.get(0);
        for (Candidate rival : candidates) {
            if (!rival.readsLike(best) && rival.score() > best.score() - CLOSE) {
                return new Detection(null, List.of(best.wiring(), rival.wiring()), List.of());
            }
        }
        List<Candidate> alike = candidates.stream().filter(best::readsLike).toList();
        Wiring core = searched ? new StrobeChoice(activity, alike).wiring(givens.panel() != null) : best.wiring();
        Optional<Wiring> whole = (searched ? optionalPins.withEverything(core) : optionalPins.withSelects(core))
                .map(optionalPins::withPanel);
        if (whole.isEmpty() || !whole.get().isComplete()) {
            return Detection.NOTHING;
        }
        return new Detection(
                whole.get(),
                List.of(),
                assumptions(givens.start(core.setup().family(), core.setup().bus(), true), whole.get()));
    }

    private List<String> assumptions(Wiring known, Wiring found) {
        List<String> assumptions = new ArrayList<>();
        Setup setup = found.setup();
        if (givens.panel() == null) {
            assumptions.add("The module is " + setup.panel().name() + ", judging by the traffic (--module).");
        }
        assumptions.addAll(setup.family().detection().assumptions(known.setup(), setup));
        return assumptions;
    }
}
