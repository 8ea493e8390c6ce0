package org.lcdtrace.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.detect.Givens;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.Recording;
import org.lcdtrace.internal.traces.RowFilter;
import org.lcdtrace.internal.traces.SpikeFilter;
import org.lcdtrace.internal.wiring.Channels;
import org.lcdtrace.internal.wiring.KnownPins;
import org.lcdtrace.internal.wiring.Wiring;

/** What the options and the channels' names settle, before any sample is read. */
final class PinPlan {
    final KnownPins known;
    final Givens givens;
    private final long deglitch;

    /** The given module's buses that have all their pins, in the order to try them. */
    final List<Wiring> complete = new ArrayList<>();

    PinPlan(Channels channels, Settings settings) {
        Map<Pin, Integer> ties = settings.ties();
        int tied = Pin.maskOf(ties.keySet());
        int tiedHigh = Pin.maskOf(ties.keySet().stream()
                .filter(pin -> ties.getOrDefault(pin, 0) == 1)
                .toList());
        Panel panel = settings.panel();
        deglitch = settings.deglitch();
        known = new KnownPins(channels, settings.pins(), tied);
        givens = new Givens(settings.families(), panel, tied, tiedHigh, settings.variant(), known::on);
        if (panel == null) {
            return;
        }
        for (BusKind bus : givens.buses(panel.family())) {
            Wiring wiring = givens.start(panel.family(), bus, true);
            boolean ruledOut = Pin.PSB.in(tied & panel.family().optionalPins(bus))
                    && Pin.PSB.in(tiedHigh) == (bus == BusKind.SERIAL);
            if (!ruledOut && wiring.isComplete()) {
                complete.add(wiring);
            }
        }
    }

    /** Detection has to see the rows as the decoder will. */
    Recording deglitched(Recording rows) {
        return deglitch == 0
                ? rows
                : RowFilter.apply(
                        rows, rows.size(), next -> new SpikeFilter(deglitch, (from, to, channel, state) -> true, next));
    }
}
