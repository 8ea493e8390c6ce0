package org.lcdtrace.internal.identify.slips;

import com.google.common.base.Suppliers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lcdtrace.internal.identify.bus.BusSearch;
import org.lcdtrace.internal.identify.bus.Candidate;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.identify.names.Givens;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.PlainText;

/** Asks of the first rows of pins whether a fault in the wiring explains them better than the wiring does. */
public final class WiringDiagnosis {
    private static final int PARALLEL_ROWS = 12_000;
    private static final int SERIAL_ROWS = 40_000;
    /** Below this score, or with more than this against it, a reading is in doubt. */
    private static final double DOUBTFUL = 12;

    /** What a reading has to gain from undoing a slip. */
    public static final double GAIN = 20;

    /** A fault, and for each pin that is on another's wire, that other pin. */
    public record Found(Suspicion suspicion, Map<Pin, Pin> moved) {
        Found(Suspicion suspicion) {
            this(suspicion, Map.of());
        }
    }

    private final Setup setup;
    private final Recording all;
    private final Recording rows;
    private final StillPins still;
    private final Reading asIs;
    private final Supplier<TrialRun> trial;

    private record Reading(Traffic traffic, double score, double plainScore, double against) {}

    private WiringDiagnosis(Setup setup, Recording pins) {
        this.setup = setup;
        all = pins;
        rows = Recording.of(pins.replay(setup.bus().isParallel() ? PARALLEL_ROWS : SERIAL_ROWS), Integer.MAX_VALUE);
        still = new StillPins(setup, pins);
        asIs = read(rows);
        trial = Suppliers.memoize(() -> new TrialRun(setup, rows));
    }

    public static Optional<Found> of(Setup setup, Recording pins) {
        return start(setup, pins).flatMap(diagnosis -> diagnosis.find().or(diagnosis::farWiring));
    }

    /** One slip at most. */
    public static Optional<Found> simple(Setup setup, Recording pins) {
        return start(setup, pins).flatMap(WiringDiagnosis::find);
    }

    private static Optional<WiringDiagnosis> start(Setup setup, Recording pins) {
        return setup.isPartial() || pins.size() == 0 ? Optional.empty() : Optional.of(new WiringDiagnosis(setup, pins));
    }

    /** What the glass shows if the module really gets these rows, in words. */
    public static String outcome(Setup setup, Recording pins) {
        Glass glass = new TrialRun(setup, pins).emulator.glass();
        String text = String.join(
                " / ",
                glass.text().stream()
                        .map(String::strip)
                        .filter(row -> !row.isEmpty())
                        .toList());
        if (glass.count(Glass.ON) == 0) {
            return "nothing that was sent";
        }
        return text.isEmpty() || text.indexOf(Glass.UNKNOWN_CHARACTER) >= 0 ? "noise" : PlainText.quote(text);
    }

    /** Whether the rows make so little sense, or so much speaks against them, that a slip could explain them better. */
    public static boolean isDoubtful(Setup setup, Recording pins) {
        return new WiringDiagnosis(setup, pins).isDoubtful();
    }

    private boolean isDoubtful() {
        return asIs.score <= DOUBTFUL || asIs.against > DOUBTFUL;
    }

    private Reading read(Recording pins) {
        Evidence evidence = Evidence.of(setup, pins);
        double framing = evidence.bits() > 0
                ? setup.bus().framingEvidence(evidence.traffic().size())
                : 0;
        return new Reading(evidence.traffic(), evidence.bits() + framing, evidence.plainBits(), evidence.against());
    }

    private Optional<Found> find() {

        return strap().or(() -> setup.family().detection().suspect(setup, all))
                .map(Found::new)
                .or(() -> isDoubtful() ? nearWiring() : Optional.empty())
                .or(() -> still.plainly()
                        .or(() -> still.registerSelect(asIs.traffic, asIs.against))
                        .or(() -> still.dataLines(
                                asIs.traffic,
                                () -> asIs.against > DOUBTFUL || trial.get().isTroubled(),
                                () -> trial.get().has(Findings.UNDEFINED_COMMAND)))
                        .map(Found::new));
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

    private Optional<Found> nearWiring() {
        NearWiring best = null;
        Reading bestReading = asIs;
        for (NearWiring near : NearWiring.around(setup, still.constant, still.high)) {
            Reading reading = read(near.undo().apply(rows));
            // Of two that explain the same, the first is the simpler.
            if (reading.score
                    > bestReading.score + (best != null && !near.moved().isEmpty() ? 1 : 0)) {
                best = near;
                bestReading = reading;
            }
        }
        if (best == null || !isFarBetter(bestReading, (best.suspicion().pins() & ~still.constant) == 0)) {
            return Optional.empty();
        }
        TrialRun undone = new TrialRun(setup, best.undo().apply(rows));
        // A second fault may remain, but then the evidence has to be overwhelming.
        boolean overwhelming = bestReading.score > 4 * (Evidence.CONVINCING + bestReading.against);
        if (!overwhelming && (undone.isTroubled() || !undone.readsAreCredible())) {
            return Optional.empty();
        }
        Suspicion found = best.suspicion();
        return Optional.of(new Found(
                new Suspicion(found.finding(), found.pins(), found.detail(), bestReading.score), best.moved()));
    }

    /** Odd text alone is weak evidence: katakana with two lines swapped looks like lower case. */
    private boolean isFarBetter(Reading other, boolean needsLess) {
        if (other.score <= Evidence.CONVINCING / (needsLess ? 2 : 1)
                || other.score < Math.max(asIs.score, asIs.plainScore) + (needsLess ? GAIN / 2 : GAIN)) {
            return false;
        }
        if (asIs.score <= 0
                && (trial.get().isTroubled()
                        || trial.get().instructions.stream().noneMatch(Instruction::isDataWrite))) {
            return other.against < other.score;
        }
        return trial.get().isTroubled()
                ? 2 * other.against < asIs.against
                : other.score >= asIs.score + 2 * GAIN && 4 * other.against < asIs.against;
    }

    /** Several slips at once: a search that knows nothing of the pins' names. */
    private Optional<Found> farWiring() {
        if (asIs.score > DOUBTFUL || asIs.against <= DOUBTFUL) {
            return Optional.empty();
        }
        Givens givens = new Givens(
                List.of(setup.family()),
                setup.panel(),
                (panel, bus, useNames) -> new Wiring(
                        new Setup(panel, bus, 0, setup.tied(), setup.tiedHigh(), setup.options())
                                .withExactTimes(setup.exactTimes()),
                        Map.of()));
        List<Candidate> candidates =
                new BusSearch(new ChannelActivity(all, Pin.values().length), givens).candidates(false);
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
        return moved.isEmpty() ? Optional.empty() : Optional.of(new Found(crossed(setup.pinout(), moved), moved));
    }

    /** Takes, for each pin that is on another's wire, that other pin. */
    public static Suspicion crossed(Pinout pinout, Map<Pin, Pin> moved) {
        return new Suspicion(
                Findings.MISWIRED,
                Pin.maskOf(moved.keySet()),
                new TreeMap<>(moved)
                        .entrySet().stream()
                                .map(entry -> pinout.name(entry.getValue()) + " carries " + pinout.name(entry.getKey()))
                                .collect(Collectors.joining(", ")),
                Evidence.CONVINCING);
    }
}
