package org.lcdtrace.internal.identify.bus;

import java.util.Comparator;
import java.util.List;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;

/** A wiring and the evidence for it, in bits. */
public record Candidate(Wiring wiring, double score) {
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(candidate -> -candidate.score);

    private static final List<Pin> DECISIVE = List.of(Pin.DB4, Pin.DB5, Pin.DB6, Pin.DB7, Pin.SID, Pin.SDA);

    /** Whether two wirings read the same bytes for the same chip, and differ at most in their strobes and selects. */
    public static boolean readAlike(Wiring one, Wiring other) {
        return one.setup().family().equals(other.setup().family())
                && partner(one) == partner(other)
                && DECISIVE.stream().allMatch(pin -> one.channel(pin) == other.channel(pin));
    }

    private static int partner(Wiring wiring) {
        return wiring.channel(wiring.setup().bus().protocol().partner());
    }
}
