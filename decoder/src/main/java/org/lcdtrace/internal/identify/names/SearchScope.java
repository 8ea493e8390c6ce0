package org.lcdtrace.internal.identify.names;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Wiring;

/**
 * What is settled before any traffic is seen, and detection must keep.
 *
 * @param families the controllers that the capture may be of
 * @param panel the module, if it was given with its size
 */
public record SearchScope(List<Family> families, @Nullable Panel panel, Known known) {
    /** Gives a wiring of the settled pins alone, with the ties and options that apply to it. */
    @FunctionalInterface
    public interface Known {
        /** Pins are settled by the channels' names too, or only as the user gave them. */
        Wiring on(Panel panel, BusType bus, boolean useNames);
    }

    public List<BusType> buses(Family family) {
        return panel != null
                ? family.buses(panel)
                : family.buses().stream()
                        .filter(bus -> families.size() == 1 || family.isSearched(bus))
                        .toList();
    }

    /** The settled pins on the given panel, or on the one that they suggest. */
    public Wiring start(Family family, BusType bus, boolean useNames) {
        Wiring wiring = panel != null
                ? known.on(panel, bus, useNames)
                : family.detection()
                        .withPanelForPins(known.on(family.usualPanels().get(0), bus, useNames));
        return wiring.without(~family.usablePins(wiring.setup().panel(), bus));
    }

    /** The settled pins on each bus of each controller, the most common controller first. */
    public List<Wiring> starts(boolean useNames) {
        return families.stream()
                .flatMap(family -> buses(family).stream().map(bus -> start(family, bus, useNames)))
                .toList();
    }

    /** What the options and the names settle of a wiring. */
    public Wiring named(Wiring wiring) {
        return start(wiring.setup().family(), wiring.setup().bus(), true);
    }

    /** Whether the user has named the chip, with or without a size. */
    public boolean hasChip() {
        return families.size() == 1;
    }

    /** The same, with the channels numbered another way. */
    public SearchScope renumbered(IntUnaryOperator numbering) {
        return new SearchScope(
                families,
                panel,
                (glass, bus, useNames) -> known.on(glass, bus, useNames).renumbered(numbering));
    }
}
