package org.lcdtrace.internal.protocols.diagnosis;

import java.util.List;
import org.lcdtrace.internal.timing.Severity;

/**
 * All occurrences of one finding.
 *
 * @param unproven how many came after a byte that was sampled too slowly to be sure of; alone they make a warning
 * @param repaired how many the firmware made good afterwards; they are warnings too
 */
public record FindingResult(
        Finding finding, Severity severity, long count, long unproven, long repaired, List<Occurrence> listed) {
    public String name() {
        return finding.name();
    }

    public boolean is(Finding other) {
        return finding.is(other);
    }
}
