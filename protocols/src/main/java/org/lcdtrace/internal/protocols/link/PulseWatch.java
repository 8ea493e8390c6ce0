package org.lcdtrace.internal.protocols.link;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.timing.Resolution;

/** Warns of strobe pulses that are too short to be real, or too short for the analyzer. */
public final class PulseWatch {
    /** A pulse too many or too few breaks the frame around it. */
    private static final Finding SPIKE = Findings.GLITCH.leadingTo(Finding.Topic.FRAMING);

    private static final Finding HIDING = Findings.UNDERSAMPLED.leadingTo(Finding.Topic.FRAMING);

    private final Diagnostics diagnostics;
    private final long glitchUpTo;
    private final long oneSampleUpTo;
    private final boolean legalPulsesCanHide;

    /** No pulse longer than this is worth a look. */
    private final long threshold;

    PulseWatch(long shortestLegal, LinkContext context) {
        Resolution resolution = context.judge().resolution();
        diagnostics = context.diagnostics();
        // If all pulses are that short, the strobe is simply too fast.
        glitchUpTo = resolution.failsUpTo(Math.min(shortestLegal, context.usualPulse()) / 4);
        oneSampleUpTo = resolution.isExact() ? -1 : (long) (1.5 * resolution.period());
        legalPulsesCanHide = resolution.period() > (double) shortestLegal;
        threshold = Math.max(glitchUpTo, oneSampleUpTo);
    }

    /** A pulse of this length or more needs no check. */
    long uneventful() {
        return threshold + 1;
    }

    void check(long from, long to, int pin) {
        if (to - from <= threshold) {
            warn(from, to, pin);
        }
    }

    private void warn(long from, long to, int pin) {
        if (to - from <= glitchUpTo) {
            diagnostics.reportPins(SPIKE, from, to, pin, name -> Diagnostics.pulse(from, to, name));
        } else {
            diagnostics.reportPins(
                    legalPulsesCanHide ? HIDING : Findings.UNDERSAMPLED,
                    from,
                    to,
                    pin,
                    name -> Diagnostics.pulse(from, to, name) + ", one sample");
            if (legalPulsesCanHide) {
                diagnostics.doubt(to);
            }
        }
    }
}
