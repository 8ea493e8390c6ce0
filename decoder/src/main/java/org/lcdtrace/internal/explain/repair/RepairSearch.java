package org.lcdtrace.internal.explain.repair;

import com.google.common.base.Suppliers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lcdtrace.internal.identify.CrossedPins;
import org.lcdtrace.internal.identify.Repairs;
import org.lcdtrace.internal.identify.bus.BusSearch;
import org.lcdtrace.internal.identify.bus.Candidate;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.identify.names.SearchScope;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.Recording;

/** Tries simple changes on the first rows of pins, and reports the least that makes the traffic sensible. */
public final class RepairSearch {
    private static final int PARALLEL_ROWS = 12_000;
    private static final int SERIAL_ROWS = 40_000;
    /** Below this score, or with more than this against it, a reading is in doubt. */
    private static final double DOUBTFUL = 12;

    /** With this much against a reading, the faults that spoil only a few bytes are looked for. */
    private static final double ODD = 5;

    /** For identification, where a fault counts also if the decoder will name it by itself. */
    public static final Repairs SIMPLE = new Repairs() {
        @Override
        public boolean isDoubtful(Setup setup, Recording pins) {
            return new RepairSearch(setup, pins).isDoubtful();
        }

        @Override
        public Optional<Suspicion> simple(Setup setup, Recording pins) {
            return start(setup, pins)
                    .flatMap(search -> search.evident()
                            .or(search::inferred)
                            .map(Repair::suspicion)
                            .or(search::namedByDecoder));
        }

        @Override
        public boolean isFaulty(Setup setup, Recording pins) {
            return of(setup, pins).isPresent();
        }
    };

    private final Setup setup;
    private final Recording all;
    private final Recording rows;
    private final StillPins still;
    private final ScoredTraffic asIs;
    private final Supplier<TrialRun> trial;

    private record ScoredTraffic(Traffic traffic, double score, double plainScore, double against) {}

    private RepairSearch(Setup setup, Recording pins) {
        this.setup = setup;
        all = pins;
        rows = Recording.of(pins.replay(setup.bus().isParallel() ? PARALLEL_ROWS : SERIAL_ROWS), Integer.MAX_VALUE);
        still = new StillPins(setup, pins);
        asIs = read(rows);
        trial = Suppliers.memoize(() -> new TrialRun(setup, rows));
    }

    public static Optional<Repair> of(Setup setup, Recording pins) {
        if (setup.isPartial() && pins.size() > 0) {
            return new StillPins(setup, pins).deadStrobe().map(Repair::new);
        }
        return start(setup, pins).flatMap(RepairSearch::smallest);
    }

    private static Optional<RepairSearch> start(Setup setup, Recording pins) {
        return setup.isPartial() || pins.size() == 0 ? Optional.empty() : Optional.of(new RepairSearch(setup, pins));
    }

    private boolean isDoubtful() {
        return asIs.score <= DOUBTFUL || asIs.against > DOUBTFUL;
    }

    private ScoredTraffic read(Recording pins) {
        Evidence evidence = Evidence.of(setup, pins);
        double framing = evidence.bits() > 0
                ? setup.bus().framingEvidence(evidence.traffic().size())
                : 0;
        return new ScoredTraffic(
                evidence.traffic(), evidence.bits() + framing, evidence.plainBits(), evidence.against());
    }

    /** What is only inferred stands back for a fault in the wiring that the decoder itself can see. */
    private Optional<Repair> smallest() {
        Optional<Repair> evident = evident();
        if (evident.isPresent()) {
            return evident;
        }
        Optional<Repair> wires = inferred();
        double toBeat = wires.map(repair -> repair.suspicion().evidence()).orElse(0.0);
        return otherChip()
                .filter(other -> other.evidence() >= toBeat)
                .map(Repair::new)
                .or(() -> wires)
                .or(this::farWiring)
                .filter(any -> trial.get().wiringFault().isEmpty());
    }

    private Optional<Suspicion> otherChip() {
        return isDoubtful() ? OtherChips.family(setup, asIs.traffic) : Optional.empty();
    }

    private Optional<Suspicion> namedByDecoder() {
        return isDoubtful()
                ? trial.get().wiringFault().map(finding -> new Suspicion(finding, setup.probed(), finding.effect(), 0))
                : Optional.empty();
    }

    private Optional<Repair> evident() {
        return strap().filter(any -> otherChip().isEmpty())
                .or(() -> setup.family().detection().suspect(setup, all))
                .map(Repair::new);
    }

    private Optional<Repair> inferred() {
        return bestChange()
                .or(() -> still.plainly()
                        .or(() -> still.several(
                                () -> asIs.against > DOUBTFUL && trial.get().isTroubled()))
                        .or(() -> still.registerSelect(asIs.traffic, asIs.against))
                        .or(() -> still.dataLines(
                                asIs.traffic,
                                () -> asIs.against > DOUBTFUL || trial.get().isTroubled(),
                                () -> trial.get().has(Findings.UNDEFINED_COMMAND)))
                        .map(Repair::new));
    }

    /** Two data lines that are swapped may leave every command defined, and only move the addresses. */
    private boolean missesTheGlass() {
        return setup.bus().isParallel() && asIs.against >= ODD && trial.get().has(Findings.OFF_GLASS);
    }

    private Optional<Suspicion> strap() {
        Pin strap = Pin.BUS_STRAP;
        boolean high = strap.in(still.high);
        if (!strap.in(still.constant) || setup.bus().suitsStrap(high) || asIs.score <= 0) {
            return Optional.empty();
        }
        String name = setup.pinout().name(strap);
        return Optional.of(new Suspicion(
                Findings.STUCK_PIN.advising("Tie " + name + (high ? " low" : " high")
                        + ". Many modules have a resistor or a solder bridge that sets it."),
                strap.mask(),
                name + " is " + (high ? "high" : "low") + ", which switches off the "
                        + (setup.bus().isParallel() ? "parallel" : "serial")
                        + " bus that the host uses, so the chip ignores all of it",
                asIs.score));
    }

    /** Sound traffic gets no search. A register select that is mistimed may spoil only the few commands of a frame. */
    private List<Change> worthTrying() {
        if (isDoubtful() || missesTheGlass()) {
            return Change.around(setup, still.constant, still.high);
        }
        return asIs.against >= ODD ? SelectTiming.changes(setup, still.constant) : List.of();
    }

    private Optional<Repair> bestChange() {
        Change best = null;
        ScoredTraffic bestReading = asIs;
        for (Change near : worthTrying()) {
            ScoredTraffic reading = read(near.undo().apply(rows));
            // Of two that explain the same, the first is the simpler.
            if (reading.score
                    > bestReading.score + (best != null && !near.moved().isEmpty() ? 1 : 0)) {
                best = near;
                bestReading = reading;
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        boolean farBetter =
                isDoubtful() && isFarBetter(bestReading, (best.suspicion().pins() & ~still.constant) == 0);
        if (!farBetter && !isCleaner(best, bestReading)) {
            return Optional.empty();
        }
        TrialRun undone = new TrialRun(setup, best.undo().apply(rows));
        if (!farBetter && !best.moved().isEmpty() && (undone.isTroubled() || undone.has(Findings.OFF_GLASS))) {
            return Optional.empty();
        }
        // A second fault may remain, but then the evidence has to be overwhelming.
        boolean overwhelming = bestReading.score > 4 * (Evidence.CONVINCING + bestReading.against);
        if (!overwhelming && (undone.isTroubled() || !undone.readsAreCredible())) {
            return Optional.empty();
        }
        Suspicion found = best.suspicion();
        return Optional.of(new Repair(
                new Suspicion(found.finding(), found.pins(), found.detail(), bestReading.score), best.moved()));
    }

    /** A smaller gain will do where it ends nearly all that spoke against the traffic. */
    private boolean isCleaner(Change change, ScoredTraffic other) {
        if (other.score <= Math.max(Evidence.CONVINCING, asIs.score + Repairs.GAIN / 2)
                || 3 * other.against >= asIs.against) {
            return false;
        }
        return change.moved().isEmpty()
                ? (change.suspicion().pins() & ~SelectTiming.PINS) == 0 && other.score >= asIs.score + Repairs.GAIN
                : missesTheGlass();
    }

    /** Odd text alone is weak evidence: katakana with two lines swapped looks like lower case. */
    private boolean isFarBetter(ScoredTraffic other, boolean needsLess) {
        if (other.score <= Evidence.CONVINCING / (needsLess ? 2 : 1)
                || other.score
                        < Math.max(asIs.score, asIs.plainScore) + (needsLess ? Repairs.GAIN / 2 : Repairs.GAIN)) {
            return false;
        }
        if (asIs.score <= 0
                && (trial.get().isTroubled()
                        || trial.get().instructions.stream().noneMatch(Instruction::isDataWrite))) {
            return other.against < other.score;
        }
        return trial.get().isTroubled()
                ? 2 * other.against < asIs.against
                : other.score >= asIs.score + 2 * Repairs.GAIN && 4 * other.against < asIs.against;
    }

    /** Several slips at once: a search that knows nothing of the pins' names. */
    private Optional<Repair> farWiring() {
        if (asIs.score > DOUBTFUL || asIs.against <= DOUBTFUL) {
            return Optional.empty();
        }
        SearchScope scope = new SearchScope(
                List.of(setup.family()),
                setup.panel(),
                (panel, bus, useNames) -> new Wiring(
                        new Setup(panel, bus, 0, setup.tied(), setup.tiedHigh(), setup.options())
                                .withExactTimes(setup.exactTimes()),
                        Map.of()));
        List<Candidate> candidates =
                new BusSearch(new ChannelActivity(all, Pin.values().length), scope).candidates(false);
        if (candidates.isEmpty()
                || candidates.get(0).score()
                        <= Math.max(
                                Evidence.CONVINCING,
                                candidates.size() > 1 ? candidates.get(1).score() + Evidence.CLOSE : 0)
                || !candidates.get(0).wiring().setup().bus().equals(setup.bus())) {
            return Optional.empty();
        }
        Wiring found = candidates.get(0).wiring();
        Map<Pin, Pin> moved = new EnumMap<>(Pin.class);
        Pin.listOf(setup.bus().requiredPins()).stream()
                .filter(pin -> found.channel(pin) != pin.ordinal())
                .forEach(pin -> moved.put(pin, Pin.values()[found.channel(pin)]));
        return moved.isEmpty()
                ? Optional.empty()
                : Optional.of(new Repair(CrossedPins.suspicion(setup.pinout(), moved), moved));
    }
}
