package org.lcdtrace.internal.protocols.diagnosis;

import org.lcdtrace.internal.timing.Severity;

/**
 * A kind of fault in the protocol. Its name is what reports, options and scripts know it by.
 *
 * @param effect what it does to the display
 * @param fix what to change
 * @param restsOnDecoding whether a byte that was sampled too slowly to be read right could cause it
 */
public record Finding(String name, Topic topic, Severity severity, String effect, String fix, boolean restsOnDecoding) {
    /** What a finding is about. One can cause those after it, and reports list them in this order. */
    public enum Topic {
        /** The analyzer did not record what was on the wires. */
        CAPTURE,
        WIRING,
        LEVEL,
        FRAMING,
        SEQUENCE,
        READ_BACK,
        START_UP,
        COMMAND,
        ACCESS,
        CONTENT,
        EXPECTATION,
        /** Against the datasheet, but working drivers do it too. */
        HABIT,
        SAMPLING
    }

    public static Finding error(String name, Topic topic, String effect, String fix) {
        return new Finding(name, topic, Severity.ERROR, effect, fix, true);
    }

    public static Finding warning(String name, Topic topic, String effect, String fix) {
        return new Finding(name, topic, Severity.WARNING, effect, fix, true);
    }

    /** The same finding, but one that slow sampling does not excuse. */
    public Finding evenIfUndersampled() {
        return new Finding(name, topic, severity, effect, fix, false);
    }

    public Finding weighing(Severity other) {
        return new Finding(name, topic, other, effect, fix, restsOnDecoding);
    }

    /** The same finding, with a fix that suits one case of it. */
    public Finding advising(String specificFix) {
        return new Finding(name, topic, severity, effect, specificFix, restsOnDecoding);
    }

    public boolean is(Finding other) {
        return name.equals(other.name);
    }

    public boolean isRoutine() {
        return topic == Topic.HABIT;
    }
}
