package org.lcdtrace.internal.identify;

import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** Names can make a wiring seem complete, as when only four lines of an 8-bit bus were probed. */
final class UnprobedPins {
    private UnprobedPins() {}

    /** Takes a wiring that is complete by its names, and gives one with pins missing if its rows of pins need that. */
    static Wiring reconsidered(PinPlan plan, Wiring wiring, Recording pins, Repairs repairs) {
        Setup setup = wiring.setup();
        Family family = setup.family();
        Wiring widest = plan.scope.start(family, family.buses().get(0), true);
        if (!widest.isComplete()
                && widest.channels().size() >= wiring.channels().size()
                && setup.bus().mostStrobesInAByte() > 1) {
            boolean renumbered = widest.channel(Pin.DB7) != wiring.channel(Pin.DB7);
            boolean wider = renumbered
                    ? !plan.known.wasGiven(wiring.channel(Pin.DB7)) && !Evidence.decodesWell(setup, pins)
                    : setup.bus().looksWider(setup, pins);
            if (wider && !repairs.isFaulty(setup, pins)) {
                return widest.with(widest.setup()
                        .withPanel(setup.panel().width(), setup.panel().height()));
            }
        }
        return family.detection().withUnprobedPins(wiring, pins);
    }
}
