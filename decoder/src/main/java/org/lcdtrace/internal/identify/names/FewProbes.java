package org.lcdtrace.internal.identify.names;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Wiring;

/** Chooses a wiring where some of the module's pins were not probed. */
public final class FewProbes {
    private final PinPlan plan;

    public FewProbes(PinPlan plan) {
        this.plan = plan;
    }

    /** The wirings of a controller that have at least their strobe, those that use the most channels first. */
    List<Wiring> of(Family family) {
        return plan.scope.buses(family).stream()
                .map(bus -> plan.scope.start(family, bus, true))
                .filter(wiring -> wiring.channel(wiring.setup().bus().strobe()) >= 0)
                .sorted(Comparator.comparingInt(
                                (Wiring wiring) -> -wiring.channels().size())
                        .thenComparing(wiring -> !plan.known.hasOwnName(
                                wiring, wiring.setup().bus().strobe())))
                .toList();
    }

    /** Whether a wiring's clock has the name of another bus's strobe, so that only the signals can tell the two apart. */
    public boolean borrowsStrobe(Wiring wiring) {
        int strobe = wiring.channel(wiring.setup().bus().strobe());
        return !wiring.setup().bus().isParallel()
                && of(wiring.setup().family()).stream()
                        .anyMatch(other -> other.setup().bus().isParallel()
                                && other.channel(other.setup().bus().strobe()) == strobe);
    }

    /** The test says whether a wiring's signals behave like its bus. */
    public Optional<Wiring> choose(Family family, Predicate<Wiring> behaves) {
        List<Wiring> wirings = of(family).stream()
                .filter(wiring -> !wiring.setup().bus().needsProof()
                        || (wiring.isComplete()
                                ? behaves.test(wiring)
                                : plan.known.hasOwnName(
                                        wiring, wiring.setup().bus().strobe())))
                .toList();
        return wirings.stream()
                .filter(wiring -> borrowsStrobe(wiring) && behaves.test(wiring))
                .findFirst()
                .or(() -> wirings.stream()
                        .filter(wiring -> !borrowsStrobe(wiring))
                        .findFirst());
    }

    /** The usual module of each controller that has a pin for as many of the named channels as any does. */
    public List<String> modulesThatFit() {
        Map<String, Integer> used = new LinkedHashMap<>();
        for (Family family : plan.scope.families()) {
            of(family).stream()
                    .filter(wiring -> wiring.setup().bus().isParallel()
                            || wiring.channels().size() > 1)
                    .findFirst()
                    .ifPresent(wiring -> used.put(
                            wiring.setup().panel().name(), wiring.channels().size()));
        }
        int most = used.values().stream().max(Integer::compare).orElse(0);
        used.values().removeIf(count -> count < most);
        return List.copyOf(used.keySet());
    }

    /** Whether some controller's pins are named, but no bus has all that it needs. */
    public boolean lacksPins() {
        List<Wiring> all = plan.scope.families().stream()
                .flatMap(family -> of(family).stream())
                .toList();
        return !all.isEmpty() && all.stream().noneMatch(wiring -> wiring.isComplete() && !borrowsStrobe(wiring));
    }
}
