package org.lcdtrace.internal.identify;

import java.util.List;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.traces.rows.Recording;

/** What a look at the pins settles once the wiring is chosen. A module that was given gets the same look as one that was detected. */
final class Settling {
    private Settling() {}

    static Identified of(Identified found, Recording pins) {
        Setup before = SelectAsStrobe.withFlatWrite(found.wiring().setup(), pins);
        if (before.isPartial() || !before.family().isKnown()) {
            return found.on(found.wiring().with(before));
        }
        Setup ofBus = new PreparedBus(before, pins, 0).settled();
        if (found.detected()) {
            return found.on(found.wiring().with(ofBus));
        }
        DetectionHints hints = before.family().detection();
        Setup setup = hints.fitStraps(
                ofBus,
                rows -> new TrialRun(ofBus, rows < pins.size() ? Recording.of(pins.replay(rows), rows) : pins)
                        .instructions);
        return found.on(found.wiring().with(setup))
                .assuming(setup.equals(before) ? List.of() : hints.assumptions(before, setup));
    }
}
