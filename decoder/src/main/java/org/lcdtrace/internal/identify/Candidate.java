package org.lcdtrace.internal.identify;

import java.util.Comparator;
import java.util.List;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;

/**
 * A wiring and the evidence for it, in bits.
 *
 * @param strobes how many strobes it was scored on
 */
record Candidate(Wiring wiring, double score, int strobes) {
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(candidate -> -candidate.score);

    private static final List<Pin> DECISIVE = List.of(Pin.DB4, Pin.DB5, Pin.DB6, Pin.DB7, Pin.SID, Pin.SDA);

    /** Whether two candidates read the same bytes, and differ at most in their strobes and selects. */
    boolean readsLike(Candidate other) {
        return wiring.setup().family().equals(other.wiring.setup().family())
                && partner() == other.partner()
                && DECISIVE.stream().allMatch(pin -> wiring.channel(pin) == other.wiring.channel(pin));
    }

    private int partner() {
        return wiring.channel(wiring.setup().bus().protocol().partner());
    }
}
