package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Judge;

/**
 * What a link is given to work with in one pass.
 *
 * @param declared the pins that the bus has
 * @param probed those that are in the capture
 * @param fixedHigh those that are not, and are high
 * @param missing those that it takes to read a byte, and that are neither probed nor tied
 * @param chips how many chips share the bus
 * @param usualPulse how long the shorter phase of the strobe or the clock usually is
 * @param exactTimes whether edges with one time are simultaneous, rather than within one sample
 */
public record LinkContext(
        int declared,
        int probed,
        int fixedHigh,
        int missing,
        int chips,
        Pinout pinout,
        long usualPulse,
        boolean exactTimes,
        Judge judge,
        Diagnostics diagnostics) {
    public LinkContext judgingNothing() {
        return new LinkContext(
                declared,
                probed,
                fixedHigh,
                missing,
                chips,
                pinout,
                usualPulse,
                exactTimes,
                Judge.idle(judge.resolution()),
                diagnostics);
    }

    public boolean isPartial() {
        return missing != 0;
    }
}
