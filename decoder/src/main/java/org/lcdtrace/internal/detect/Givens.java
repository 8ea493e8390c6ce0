package org.lcdtrace.internal.detect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.wiring.Wiring;

/**
 * What detection must keep.
 *
 * @param panel the module, if it was given with its size
 * @param known the pins that are settled for a bus, as bits of the rows; by name too, or only as given
 */
public record Givens(
        List<Family> families, @Nullable Panel panel, int tied, int tiedHigh, Setup.Variant variant, Known known) {
    /** Looks up the settled pins. */
    @FunctionalInterface
    public interface Known {
        Map<Pin, Integer> on(Family family, BusKind bus, boolean useNames);
    }

    /** The buses that can drive the given panel: a backpack has no second enable line. */
    public List<BusKind> buses(Family family) {
        return family.buses().stream()
                .filter(bus -> panel == null || bus.isEnableStrobed() || !Pin.E2.in(family.requiredPins(panel, bus)))
                .toList();
    }

    /** A wiring of the settled pins alone, on the given panel or the usual one. */
    public Wiring start(Family family, BusKind bus, boolean useNames) {
        Map<Pin, Integer> pins = new HashMap<>(known.on(family, bus, useNames));
        Panel glass = panel != null ? panel : family.usualPanels().get(0);
        for (Panel other : family.usualPanels()) {
            if (panel == null
                    && bus.isEnableStrobed()
                    && pins.containsKey(Pin.E2)
                    && Pin.E2.in(family.requiredPins(other, bus))) {
                glass = other;
            }
        }
        if (!Pin.E2.in(family.requiredPins(glass, bus))) {
            pins.remove(Pin.E2);
        }
        return new Wiring(new Setup(glass, bus, 0, tied, tiedHigh, variant), pins);
    }
}
