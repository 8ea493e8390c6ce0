package org.lcdtrace.internal.identify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.Wiring;

/**
 * The module and the wiring that a capture is read with. Channels are given by their positions in the capture.
 *
 * @param detected whether the traffic had to settle some of it
 * @param assumptions what the traffic could not settle
 * @param overruledNames how it differs from what the channels' names say
 * @param runnersUp the next best readings, each with why it lost
 */
public record Identified(
        Wiring wiring,
        boolean detected,
        List<String> assumptions,
        @Nullable Suspicion overruledNames,
        List<String> runnersUp) {
    static Identified asGiven(Wiring wiring) {
        return new Identified(wiring, false, List.of(), null, List.of());
    }

    Identified assuming(List<String> more) {
        List<String> all = new ArrayList<>(assumptions);
        all.addAll(more);
        return new Identified(wiring, detected, all, overruledNames, runnersUp);
    }

    Identified on(Wiring other) {
        return new Identified(other, detected, assumptions, overruledNames, runnersUp);
    }
}
