package org.lcdtrace.internal.identify;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.PinNames;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** The wirings that the channels' names give, for when the traffic does not bear them out. */
final class NamedWirings {
    private static final int ROWS = 100_000;

    private final PinPlan plan;
    private final Channels channels;
    /** Gives the first rows as a wiring's pins, up to so many. */
    private final BiFunction<Wiring, Integer, Recording> asPins;

    NamedWirings(PinPlan plan, Channels channels, BiFunction<Wiring, Integer, Recording> asPins) {
        this.plan = plan;
        this.channels = channels;
        this.asPins = asPins;
    }

    private Optional<Suspicion> diagnose(Wiring wiring) {
        return WiringDiagnosis.of(wiring.setup(), asPins.apply(wiring, ROWS)).map(WiringDiagnosis.Found::suspicion);
    }

    /** Those that use the most channels first, and then the most common controller. */
    private List<Wiring> complete() {
        return plan.givens.families().stream()
                .flatMap(family -> plan.givens.buses(family).stream().map(bus -> plan.givens.start(family, bus, true)))
                .filter(Wiring::isComplete)
                .sorted(Comparator.comparingInt(wiring -> -wiring.channels().size()))
                .toList();
    }

    /** The wiring whose fault explains why nothing decodes. Names such as RS and DB4 say that this is a display; CLK and MOSI do not. */
    Optional<Wiring> faulty() {
        List<Wiring> wirings = complete();
        Wiring best = null;
        double most = -1;
        for (Wiring wiring : wirings) {
            double evidence = diagnose(wiring).map(Suspicion::evidence).orElse(-1.0);
            boolean named = wiring.setup().bus().isParallel()
                    && wiring.channels().size() == wirings.get(0).channels().size();
            if (evidence > most && (named || evidence > Detector.CONVINCING)) {
                best = wiring;
                most = evidence;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A parallel bus whose control pins a person has named, if it carries any data at all. */
    Optional<Wiring> beyondDoubt() {
        List<Wiring> wirings = complete();
        return wirings.stream()
                .filter(wiring -> wiring.setup().bus().isParallel()
                        && wiring.channels().size() == wirings.get(0).channels().size()
                        && !PinNames.isDefault(channels.all()
                                .get(wiring.channel(
                                        wiring.setup().bus().protocol().partner()))))
                .map(wiring -> Map.entry(wiring, Detector.scoreWithData(wiring.setup(), asPins.apply(wiring, ROWS))))
                .filter(scored -> scored.getValue().isPresent())
                .max(Comparator.comparingDouble(scored -> scored.getValue().getAsDouble()))
                .map(Map.Entry::getKey);
    }

    /** Whether detection has put a named pin on a channel whose name says nothing. */
    boolean tradesNamedPin(Wiring found) {
        Wiring named = plan.givens.start(found.setup().family(), found.setup().bus(), true);
        return named.channels().keySet().stream()
                .anyMatch(pin ->
                        found.channel(pin) >= 0 && !plan.known.positions().contains(found.channel(pin)));
    }

    /** One controller with a bad wire can look like another. With a dead data line no grammar can be trusted, so the names decide. */
    Optional<Wiring> mistakenFor(Wiring found) {
        Optional<Wiring> other = complete().stream()
                .findFirst()
                .filter(first -> !first.setup().family().equals(found.setup().family())
                        && first.setup().bus().isParallel());
        if (other.isEmpty()) {
            return other;
        }
        OptionalDouble toBeat = WiringDiagnosis.evidenceToBeat(found.setup(), asPins.apply(found, ROWS));
        boolean deadLine = diagnose(found).filter(NamedWirings::isDeadDataLine).isPresent();
        return other.filter(first -> (deadLine || toBeat.isPresent())
                && diagnose(first)
                        .filter(fault -> deadLine ? isDeadDataLine(fault) : fault.evidence() > toBeat.getAsDouble())
                        .isPresent());
    }

    private static boolean isDeadDataLine(Suspicion fault) {
        return (fault.pins() & ~Pin.DATA) == 0 && fault.evidence() == 0;
    }

    /** Says so if detection has moved or dropped a pin that a person named. */
    Optional<Suspicion> overruledBy(Wiring found) {
        Setup setup = found.setup();
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        pins.putAll(plan.givens.start(setup.family(), setup.bus(), true).channels());
        pins.values().removeIf(position -> PinNames.isDefault(channels.all().get(position)));
        if (found.channels().entrySet().containsAll(pins.entrySet())) {
            return Optional.empty();
        }
        Map<Pin, Pin> moved = new EnumMap<>(Pin.class);
        pins.forEach((name, position) -> {
            if (found.channels().containsValue(position)
                    && found.pinOn(position) != name
                    && found.pinOn(position).in(setup.bus().requiredPins())) {
                moved.put(found.pinOn(position), name);
            }
        });
        found.channels().forEach((pin, position) -> {
            if (!pins.containsValue(position)) {
                pins.putIfAbsent(pin, position);
            }
        });
        Wiring named = new Wiring(setup, pins);
        Optional<Suspicion> fault = diagnose(named)
                .or(() -> moved.isEmpty()
                        ? Optional.empty()
                        : Optional.of(WiringDiagnosis.crossed(setup.pinout(), moved)));
        return fault.map(suspicion -> suspicion.adding(
                "The screen here is what the firmware means, and is right if only the probes are wrong. If it is the wiring, the glass shows "
                        + (named.isComplete()
                                ? WiringDiagnosis.outcome(named.setup(), asPins.apply(named, LookAhead.START_ROWS))
                                : "noise or nothing")
                        + "."));
    }
}
