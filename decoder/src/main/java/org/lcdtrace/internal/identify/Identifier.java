package org.lcdtrace.internal.identify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.identify.bus.BusSearch;
import org.lcdtrace.internal.identify.bus.LookAhead;
import org.lcdtrace.internal.identify.bus.OptionalPinSearch;
import org.lcdtrace.internal.identify.bus.Resolutions;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.fit.GlassChoice;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.FewProbes;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.identify.names.SearchScope;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.GuessingFamily;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * Chooses the reading of a capture. The names and the signals propose buses, each chip's grammar scores them, and then, best first, a
 * reading gets its glass and a trial run. The first that explains the traffic is claimed.
 */
public final class Identifier {

    private static final int RUNNERS_UP = 3;

    private final PinPlan plan;
    private final SearchScope scope;
    private final LookAhead ahead;
    private final Probes probes;
    private final FewProbes fewProbes;
    private final NamedReadings named;
    private final Refusals refusals;

    /** A simulator has no probes to put on the wrong pin. */
    private final boolean namesAreSure;

    /** Whether the signals, and not the user, say that /WR is tied. */
    private final boolean tiedWrite;

    private final IdentityHashMap<Reading, Reading> tried = new IdentityHashMap<>();
    private final Channels channels;
    private final int rowsForUnknown;
    private @Nullable UnknownReading unknown;

    public Identifier(Capture capture, Channels channels, Settings settings, Repairs repairs) {
        this(capture, channels, settings, new PinPlan(channels, settings), repairs);
    }

    Identifier(Capture capture, Channels channels, Settings settings, PinPlan asGiven, Repairs repairs) {
        this.channels = channels;
        rowsForUnknown = capture.voltages().isPresent() ? LookAhead.ANALOG_START_ROWS : GuessingFamily.START_ROWS;
        ahead = new LookAhead(capture, channels, asGiven);
        probes = new Probes(
                new ChannelActivity(asGiven.deglitched(ahead.start), ahead.read.size()), ahead.read, repairs);
        Optional<Settings> tied = SelectAsStrobe.withAbsentWriteTied(settings, asGiven, probes);
        tiedWrite = tied.isPresent();
        plan = tiedWrite ? new PinPlan(channels, tied.orElseThrow()) : asGiven;
        scope = plan.scope;
        fewProbes = new FewProbes(plan);
        named = new NamedReadings(scope, channels, probes);
        refusals = new Refusals(
                channels, plan, probes, () -> Resolutions.of(capture, settings.readOptions(), ahead.start));
        namesAreSure = capture.sampleRate().orElse(0) == Capture.EXACT;
    }

    public Recording start() {
        return ahead.start;
    }

    public ChangeStream rest() {
        return ahead.rest;
    }

    /** All rows, as a wiring's pins. */
    ChangeStream asPins(Wiring wiring) {
        return new BitShuffle(probes.inRows(wiring).selection()).applyTo(ahead.start.followedBy(ahead.rest));
    }

    /** The reading as an unknown chip, if it came to that. It holds the rows from then on. */
    Optional<UnknownReading> unknown() {
        return Optional.ofNullable(unknown);
    }

    private Optional<UnknownReading> readAsUnknown() {
        unknown = UnknownReading.of(plan, channels, probes, this::asPins, rowsForUnknown)
                .orElse(null);
        return unknown();
    }

    /** The reading that a pass would use. */
    public Identified identify() {
        Identified found = wiring();
        return found.detected()
                ? found
                : Settling.of(
                        found,
                        probes.activity()
                                .asPins(probes.inRows(found.wiring()), Integer.MAX_VALUE, LookAhead.START_ROWS));
    }

    /** The reading before its {@link Settling}. Refuses a capture that no reading explains, or two. */
    Identified wiring() {
        Identified found = plan.forcesUnknown()
                ? readAsUnknown().orElseThrow(refusals::noBus).claim(List.of(), channels)
                : search();
        plan.known.requireUnambiguous(found.wiring().channels(), ahead::differs);
        return tiedWrite && Pin.WR.in(found.wiring().setup().tied())
                ? found.assuming(List.of(SelectAsStrobe.ASSUMPTION))
                : found;
    }

    private Identified search() {
        List<Wiring> given = plan.complete.stream().filter(probes::isProven).toList();
        Identified found = given.isEmpty() || isMisnamed(given.get(0)) ? choose() : withUnnamedPins(byStrap(given));
        Wiring wiring = found.wiring();
        if (wiring.setup().family().isKnown()
                && wiring.isComplete()
                && plan.known.positions().containsAll(wiring.channels().values())) {
            found = found.on(UnprobedPins.reconsidered(plan, wiring, probes.firstPins(wiring), probes.repairs()));
        }
        return found;
    }

    /** The pins that detection finds beside the named ones are found with a given module too. The named ones stay where they are. */
    private Identified withUnnamedPins(Wiring given) {
        Optional<Reading> fuller = plan.mayHaveUnnamedPins(given) && ahead.start.size() > 0
                ? winner(ranked(proposals())).filter(reading -> reading.wiring().addsPinsTo(given))
                : Optional.empty();
        return fuller.map(reading -> claim(List.of(reading))).orElseGet(() -> Identified.asGiven(given));
    }

    /** Whether a wiring takes a parallel bus's control pins for a serial bus. */
    private boolean isMisnamed(Wiring wiring) {
        return !wiring.setup().has(Pin.BUS_STRAP)
                && fewProbes.borrowsStrobe(wiring)
                && !probes.behavesLikeItsBus(wiring);
    }

    /** The first bus that the level of the bus strap allows, unless the traffic is plainly for another. */
    private Wiring byStrap(List<Wiring> given) {
        Wiring first = given.get(0);
        Recording start = ahead.start;
        int bit = ahead.read.indexOf(first.channel(Pin.BUS_STRAP));
        boolean low =
                bit >= 0 && start.size() > 0 && (start.state(start.size() - 1) & ChangeBatch.bothHalves(1 << bit)) == 0;
        Wiring allowed = given.stream()
                .filter(wiring -> wiring.setup().bus().suitsStrap(!low))
                .findFirst()
                .orElse(first);
        return bit < 0 || probes.decodesWell(allowed)
                ? allowed
                : given.stream()
                        .filter(probes::decodesWell)
                        .findFirst()
                        .or(() -> given.stream()
                                .filter(probes::hasBusyDataLines)
                                .findFirst()
                                .filter(any -> !probes.behavesLikeItsBus(allowed)))
                        .orElse(allowed);
    }

    /** The dearer proposals are made only where the cheaper ones leave a doubt. */
    private List<Reading> proposals() {
        List<Reading> proposed = new ArrayList<>(named.asTheyAre());
        if (proposed.stream().noneMatch(Reading::isConvincing)) {
            // It takes strong evidence to overrule pins that a person has named.
            double needed = proposed.stream()
                            .anyMatch(reading -> reading.vouched()
                                    && (!scope.hasChip()
                                            || (reading.bits() > 0
                                                    && reading.wiring()
                                                            .setup()
                                                            .bus()
                                                            .isParallel())))
                    ? 2 * Evidence.CONVINCING
                    : 0;
            bySignals(proposed.isEmpty()).stream()
                    .filter(reading -> reading.bits() > needed)
                    .forEach(proposed::add);
        }
        return proposed;
    }

    private Identified choose() {
        List<Reading> proposed = proposals();
        List<Reading> ranked = ranked(proposed);
        Wiring best = winner(ranked).map(Reading::wiring).orElse(null);
        boolean deadLine = best != null && named.hasDeadLine(best);
        if (best == null || deadLine || probes.isDoubtful(best)) {
            List<Reading> slips = named.withSlips();
            ranked = ranked(
                    Stream.concat(slips.stream(), deadLine && !slips.isEmpty() ? Stream.empty() : proposed.stream())
                            .toList());
        }
        if (winner(ranked).isPresent()) {
            return claim(ranked);
        }
        List<Reading> declined = ranked;
        return named.unanswered()
                .filter(any -> !scope.hasChip())
                .map(reading -> claim(List.of(reading)))
                .orElseGet(() -> scope.hasChip() ? withPinsMissing() : asUnknown(declined));
    }

    private List<Reading> bySignals(boolean useNames) {
        return new BusSearch(probes.activity(), scope.renumbered(ahead.read::indexOf))
                .candidates(useNames).stream()
                        .map(found -> new Reading(
                                probes.inCapture(found.wiring()), Reading.Source.SIGNALS, found.score(), false))
                        .toList();
    }

    private static Optional<Reading> winner(List<Reading> ranked) {
        return ranked.stream().filter(reading -> reading.objection() == null).findFirst();
    }

    /** The best first. Where a chip does not fit, one that is far behind it is not tried: it only has looser rules. */
    private List<Reading> ranked(List<Reading> proposed) {
        List<Reading> ranked = new ArrayList<>();
        Reading winner = null;
        double bar = Double.NEGATIVE_INFINITY;
        for (Reading reading : proposed.stream()
                .sorted(Comparator.comparingDouble(one -> -one.bits()))
                .toList()) {
            if (!reading.vouched() && !reading.isConvincing()) {
                ranked.add(reading.declined(Refusals.TOO_LITTLE));
            } else if (winner != null
                    ? !winner.isTiedWith(reading)
                    : reading.bits() < bar && reading.source() != Reading.Source.SLIP) {
                ranked.add(reading.declined("less of the traffic speaks for it"));
            } else {
                Reading result = tried.computeIfAbsent(reading, this::tryOut);
                winner = winner == null && result.objection() == null ? reading : winner;
                bar = Math.max(bar, result.misfits() ? reading.bits() - 2 * Evidence.CLOSE : bar);
                ranked.add(result);
            }
        }
        return ranked;
    }

    /** Gives a reading the rest of its pins and its glass, and declines it unless it then explains the traffic. */
    private Reading tryOut(Reading reading) {
        Wiring whole = withOptionalPins(reading).filter(Wiring::isComplete).orElse(null);
        if (whole == null) {
            return reading.declined("no channels behave like its chip selects");
        }
        GlassChoice glass = GlassChoice.of(probes.activity(), whole, scope.hasChip(), scope.panel() != null);
        Reading fitted = reading.on(probes.inCapture(glass.wiring()));

        if (isMisnamed(fitted.wiring()) || named.clocksOnDataLine(fitted.wiring())) {
            return fitted.declined("those pins are named for a parallel bus, and behave like one");
        }
        if (namesAreSure && reading.source() == Reading.Source.SIGNALS && tradesNamedPin(fitted.wiring())) {
            return fitted.declined("the design has other signals under those pins' names");
        }
        if (reading.source() == Reading.Source.SIGNALS && mayBeLuck(fitted)) {
            return fitted.declined(Refusals.TOO_LITTLE);
        }
        boolean mustFit = !scope.hasChip() && reading.source() != Reading.Source.SLIP;
        return mustFit && glass.objection() != null ? fitted.misfit(glass.objection()) : fitted;
    }

    /** The best of many proposals on a foreign bus gets its bits from a lot for it and nearly as much against. */
    private boolean mayBeLuck(Reading reading) {
        Wiring bare = reading.wiring().setup().family().detection().withoutTellingPins(reading.wiring());
        return reading.bits() < 2 * Evidence.CONVINCING
                && reading.bits()
                                - Evidence.of(bare.setup(), probes.firstPins(bare))
                                                .against()
                                        / 2
                        <= Evidence.CONVINCING;
    }

    /** Gives the channels as the rows have them. */
    private Optional<Wiring> withOptionalPins(Reading reading) {
        OptionalPinSearch search = new OptionalPinSearch(probes.activity(), scope.panel() != null);
        Wiring core = probes.inRows(reading.wiring());
        return reading.source() == Reading.Source.SIGNALS
                ? search.withEverything(core).map(found -> search.withNamed(found, probes.inRows(scope.named(found))))
                : search.withSelects(core).or(() -> Optional.of(core).filter(any -> reading.vouched()));
    }

    /** Whether a wiring puts a pin on a channel whose name says nothing, although all its pins have names. */
    private boolean tradesNamedPin(Wiring found) {
        Wiring byName = scope.named(found);
        return byName.isComplete()
                && byName.channels().keySet().stream()
                        .anyMatch(pin -> found.channel(pin) >= 0
                                && !plan.known.positions().contains(found.channel(pin)));
    }

    /** Of readings that tie, the names choose the pins, and then the more common chip wins. */
    private Reading amongTied(List<Reading> standing) {
        List<Reading> byName = standing.stream()
                .filter(reading -> reading.source() != Reading.Source.SIGNALS
                        && reading.wiring().setup().bus().isParallel())
                .toList();
        if (byName.isEmpty() && standing.size() > 1) {
            throw refusals.tie(standing.subList(0, 2));
        }
        return byName.stream()
                .min(Comparator.comparingInt(reading ->
                        Catalogue.FAMILIES.indexOf(reading.wiring().setup().family())))
                .orElse(standing.get(0));
    }

    private Identified claim(List<Reading> ranked) {
        Wiring wiring = amongTied(ranked.stream()
                        .filter(reading -> reading.objection() == null)
                        .toList())
                .wiring();
        Setup setup = wiring.setup();
        List<String> assumptions = new ArrayList<>();
        if (scope.panel() == null) {
            assumptions.add(
                    "The traffic suits the " + setup.panel().name() + " best. If yours is another, give --module.");
        }
        assumptions.addAll(
                setup.family().detection().assumptions(scope.named(wiring).setup(), setup));

        Set<Family> listed = new HashSet<>(Set.of(setup.family()));
        List<String> runnersUp = ranked.stream()
                .filter(reading -> reading.bits() > 0
                        && listed.add(reading.wiring().setup().family()))
                .limit(RUNNERS_UP)
                .map(Refusals::whyNot)
                .toList();
        return new Identified(
                wiring, true, assumptions, named.overruledBy(wiring).orElse(null), runnersUp);
    }

    /** A chip that the user has named can still have its timing checked on the pins that there are. */
    private Identified withPinsMissing() {
        return fewProbes
                .choose(scope.families().get(0), probes::behavesLikeItsBus)
                .map(Identified::asGiven)
                .orElseThrow(() -> refusals.lostPulses().orElseGet(() -> plan.known.missing(scope.starts(true))));
    }

    /** Where the analyzer missed pulses, a known chip would look like an unknown one. */
    private Identified asUnknown(List<Reading> declined) {
        refusals.lostPulses().ifPresent(refusal -> {
            throw refusal;
        });
        return readAsUnknown()
                .filter(UnknownReading::isADisplay)
                .map(reading -> reading.claim(declined, channels))
                .orElseThrow(() -> refusals.nothingFits(
                        declined,
                        unknown()
                                .filter(reading -> reading.look().transfers() > 0)
                                .isPresent()));
    }
}
