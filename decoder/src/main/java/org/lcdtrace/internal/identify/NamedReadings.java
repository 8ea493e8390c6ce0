package org.lcdtrace.internal.identify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcdtrace.internal.identify.bus.BusSearch;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.names.Channels;
import org.lcdtrace.internal.identify.names.SearchScope;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.PinNames;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;

/** The readings that the options and the channels' names give. */
final class NamedReadings {
    /** A name that only one controller has a pin for speaks for that controller. */
    private static final double TELLING_PIN = 12;

    /** Names do not make up for traffic that scores less. */
    private static final double NONSENSE = -2 * Evidence.CONVINCING;

    private final SearchScope scope;
    private final Channels channels;
    private final Probes probes;

    /** Those that use the most channels first, and then the most common controller. */
    private final List<Wiring> wirings;

    NamedReadings(SearchScope scope, Channels channels, Probes probes) {
        this.scope = scope;
        this.channels = channels;
        this.probes = probes;
        List<Wiring> whole = scope.starts(true).stream()
                .filter(wiring -> (wiring.setup().bus().requiredPins()
                                & ~wiring.setup().probed()
                                & ~wiring.setup().tied())
                        == 0)
                .sorted(Comparator.comparingInt(wiring -> -wiring.channels().size()))
                .toList();
        // The commands read alike on the low lines of a wide bus, so only whether the others move can tell.
        List<Wiring> wide = whole.stream()
                .filter(wiring -> wiring.setup().bus().isWide() && probes.isProven(wiring))
                .toList();
        wirings = !wide.isEmpty()
                ? wide
                : whole.stream()
                        .filter(wiring -> !wiring.setup().bus().isWide())
                        .toList();
    }

    /** The names of a clock and a data line suit every serial bus, and a wrong one reads through all rows in vain. */
    List<Reading> asTheyAre() {
        List<Reading> readings = new ArrayList<>();
        Setup sure = null;
        for (Wiring wiring : wirings) {
            Setup setup = wiring.setup();
            if (sure == null || !rulesOut(sure, setup)) {
                Reading reading = weigh(wiring);
                readings.add(reading);
                sure = !setup.bus().isParallel() && reading.bits() > Evidence.OVERWHELMING ? setup : sure;
            }
        }
        return readings;
    }

    /** Whether the other has only a clock and data, and makes words of them in another way. */
    private static boolean rulesOut(Setup sure, Setup other) {
        return !Pin.RS.in(other.probed())
                && (Pin.RS.in(sure.probed())
                        || sure.bus().protocol() != other.bus().protocol());
    }

    private Reading weigh(Wiring wiring) {
        Wiring bare = wiring.setup().family().detection().withoutTellingPins(wiring);
        Evidence evidence = Evidence.of(bare.setup(), probes.firstPins(bare));
        int transfers = evidence.traffic().size();
        // A serial init with no data says half as much, since a D/C line that is not the right one gives that too.
        double traffic = evidence.sawData() || wiring.setup().bus().isParallel()
                ? evidence.bits()
                : Math.max(evidence.bits(), evidence.plainBits() / 2);
        double telling = bare.channels().size() < wiring.channels().size() ? TELLING_PIN : 0;
        boolean vouched = scope.hasChip()
                ? wiring.isComplete() && isWidest(wiring) && probes.isProven(wiring)
                : (evidence.sawData() || evidence.traffic().isFull() || evidence.plainBits() > Evidence.CONVINCING / 2)
                        && traffic > NONSENSE
                        && isNamedDisplayBus(wiring)
                        && hasDisplayNames(wiring, channels);
        return new Reading(
                wiring,
                Reading.Source.NAMES,
                transfers == 0 ? 0 : traffic + telling + BusSearch.framingBits(wiring, transfers),
                vouched);
    }

    /** Whether no other wiring has a use for more of the names. */
    private boolean isWidest(Wiring wiring) {
        return wirings.stream()
                .noneMatch(other -> other.isComplete()
                        && other.channels().size() > wiring.channels().size()
                        && probes.isProven(other));
    }

    private boolean isNamedDisplayBus(Wiring wiring) {
        return wiring.setup().bus().isParallel() && wiring.isComplete() && isWidest(wiring);
    }

    /** Whether a person named the register select of a parallel bus. */
    static boolean hasDisplayNames(Wiring wiring, Channels channels) {
        BusType bus = wiring.setup().bus();
        int select = wiring.channel(bus.protocol().partner());
        return bus.isParallel()
                && select >= 0
                && !PinNames.isDefault(channels.all().get(select));
    }

    /** Whether a serial wiring's clock is a data line of a named parallel bus whose own strobe is busier. */
    boolean clocksOnDataLine(Wiring found) {
        int clock = found.channel(found.setup().bus().strobe());
        return !found.setup().bus().isParallel()
                && wirings.stream()
                        .anyMatch(wiring -> wiring.isComplete()
                                && hasDisplayNames(wiring, channels)
                                && wiring.channels().containsValue(clock)
                                && wiring.pinOn(clock).in(Pin.DATA)
                                && probes.edges(wiring, wiring.setup().bus().strobe())
                                        > probes.edges(
                                                found, found.setup().bus().strobe()));
    }

    /** Each with the bits that it has once its fault is undone, less the cost of supposing one. */
    List<Reading> withSlips() {
        return wirings.stream()
                .filter(Wiring::isComplete)
                .flatMap(wiring -> probes.fault(wiring).stream()
                        .filter(fault -> isNamedDisplayBus(wiring)
                                || fault.evidence() > Evidence.CONVINCING + (scope.hasChip() ? 0 : Repairs.GAIN)
                                || (fault.evidence() == 0 && weigh(wiring).bits() > Evidence.CONVINCING / 2))
                        .map(fault -> new Reading(
                                wiring, Reading.Source.SLIP, Math.max(0, fault.evidence() - Repairs.GAIN), true)))
                .toList();
    }

    /** The most common display at an address that the host calls in vain. */
    Optional<Reading> unanswered() {
        return wirings.stream()
                .filter(wiring ->
                        wiring.isComplete() && UnansweredCalls.areFor(wiring.setup(), probes.firstPins(wiring)))
                .findFirst()
                .map(wiring -> new Reading(wiring, Reading.Source.SLIP, 0, true));
    }

    /** With a dead data line, one controller can look like another, so no grammar can be trusted. */
    boolean hasDeadLine(Wiring wiring) {
        return wiring.setup().bus().isParallel()
                && probes.fault(wiring)
                        .filter(fault -> (fault.pins() & ~Pin.DATA) == 0 && fault.evidence() == 0)
                        .isPresent();
    }

    /** Says so if the signals have moved or dropped a pin that a person named. */
    Optional<Suspicion> overruledBy(Wiring found) {
        Setup setup = found.setup();
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        pins.putAll(scope.named(found).channels());
        /* No write depends on MISO, and SDO is also what some hosts call their own output. */
        pins.remove(Pin.MISO);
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
        int dropped = Pin.maskOf(pins.keySet().stream()
                .filter(pin -> !found.channels().containsValue(pins.get(pin)))
                .toList());
        found.channels().forEach((pin, position) -> {
            if (!pins.containsValue(position)) {
                pins.putIfAbsent(pin, position);
            }
        });
        Wiring named = new Wiring(setup, pins);
        return probes.fault(named)
                .or(() ->
                        moved.isEmpty() ? Optional.empty() : Optional.of(CrossedPins.suspicion(setup.pinout(), moved)))
                .or(() -> dropped == 0
                        ? Optional.empty()
                        : Optional.of(new Suspicion(
                                Findings.MISWIRED,
                                dropped,
                                "the traffic makes sense only without what is named "
                                        + setup.pinout().names(dropped) + ", so that is left out",
                                0)))
                .map(suspicion -> suspicion.adding(
                        "The screen here is what the firmware means, and is right if only the probes are wrong. If it is the wiring, the glass shows "
                                + (named.isComplete()
                                        ? CrossedPins.outcome(named.setup(), probes.firstPins(named))
                                        : "noise or nothing")
                                + "."));
    }
}
