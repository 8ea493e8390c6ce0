package org.lcdtrace.internal.identify;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.identify.bus.Candidate;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.protocols.module.Wiring;

/**
 * One way to read a capture, and the case for and against it.
 *
 * @param bits how much likelier the traffic is from this chip's drivers, on these pins, than from chance
 * @param vouched whether the user's word or the pins' names make up for too few bits
 * @param objection why it is not claimed, whatever its bits
 * @param misfits whether that is because the chip does not explain the traffic on these pins
 */
record Reading(
        Wiring wiring,
        Source source,
        double bits,
        boolean vouched,
        @Nullable String objection,
        boolean misfits) {
    Reading(Wiring wiring, Source source, double bits, boolean vouched) {
        this(wiring, source, bits, vouched, null, false);
    }

    /** What a reading's pins come from. */
    enum Source {
        NAMES,
        /** The names, with a fault in the wiring that explains why they make no sense as they are. */
        SLIP,
        SIGNALS
    }

    /** Names such as RS and DB4 already say that this is a display; CLK and MOSI do not. */
    boolean isConvincing() {
        return bits > (source != Source.SIGNALS && wiring.setup().bus().isParallel() ? 0 : Evidence.CONVINCING);
    }

    /** Whether the traffic speaks as well for another reading, of other bytes or for another chip. */
    boolean isTiedWith(Reading other) {
        return source != Source.SLIP
                && other.source != Source.SLIP
                && other.isConvincing()
                && other.bits > bits - Evidence.CLOSE
                && !Candidate.readAlike(wiring, other.wiring);
    }

    Reading on(Wiring other) {
        return new Reading(other, source, bits, vouched, objection, misfits);
    }

    Reading declined(String why) {
        return new Reading(wiring, source, bits, vouched, why, false);
    }

    Reading misfit(String why) {
        return new Reading(wiring, source, bits, vouched, why, true);
    }
}
