package org.lcdtrace.internal.protocols.diagnosis;

/**
 * A fault in the wiring that a look over the start of a capture shows.
 *
 * @param evidence in bits: how well the traffic decodes once the fault is undone, or 0 if it cannot be undone
 */
public record Suspicion(Finding finding, int pins, String detail, double evidence) {
    public Suspicion adding(String sentence) {
        return new Suspicion(finding.advising(finding.fix() + " " + sentence), pins, detail, evidence);
    }
}
