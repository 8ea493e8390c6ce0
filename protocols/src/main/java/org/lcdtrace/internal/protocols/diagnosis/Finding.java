package org.lcdtrace.internal.protocols.diagnosis;

import java.util.EnumSet;
import java.util.Set;
import org.lcdtrace.internal.timing.Severity;

/**
 * A kind of fault in the protocol. Its name is what reports, options and scripts know it by.
 *
 * @param effect what it does to the display
 * @param fix what to change
 * @param restsOnDecoding whether a byte that was sampled too slowly to be read right could cause it
 * @param symptoms what it can look like on the glass
 * @param leadsTo the topics of the faults that it causes, and so ranks before if it comes first
 * @param odds in percent, how often it is to blame for its symptoms; it ranks findings of one topic
 */
public record Finding(
        String name,
        Topic topic,
        Severity severity,
        String effect,
        String fix,
        boolean restsOnDecoding,
        Set<Symptom> symptoms,
        Set<Topic> leadsTo,
        int odds) {
    public static final int EVEN_ODDS = 50;

    /** What a finding is about. One can cause those after it, and reports list them in this order. */
    public enum Topic {
        /** The analyzer did not record what was on the wires. */
        CAPTURE,
        WIRING,
        LEVEL,
        /** A timing rule between edges. */
        EDGE,
        FRAMING,
        /** A timing rule between instructions. */
        WAIT,
        SEQUENCE,
        READ_BACK,
        START_UP,
        COMMAND,
        ACCESS,
        CONTENT,
        /** Fatal on one glass and fine on another, so it is reported only to a user who complains of its symptom. */
        HINT,
        EXPECTATION,
        /** Against the datasheet, but working drivers do it too. */
        HABIT,
        SAMPLING
    }

    static Finding error(String name, Topic topic, String effect, String fix) {
        return warning(name, topic, effect, fix).weighing(Severity.ERROR);
    }

    /** Wrong bytes can look like anything. Wrong contents look garbled, unless the finding says otherwise. */
    static Finding warning(String name, Topic topic, String effect, String fix) {
        Set<Symptom> symptoms = topic.compareTo(Topic.ACCESS) < 0
                ? EnumSet.allOf(Symptom.class)
                : topic == Topic.EXPECTATION ? Set.of() : Set.of(Symptom.GARBLED);
        return new Finding(name, topic, Severity.WARNING, effect, fix, true, symptoms, Set.of(), EVEN_ODDS);
    }

    /** Its fix should give the exact byte to send. */
    static Finding hint(String name, int odds, String effect, String fix, Symptom... symptoms) {
        return new Finding(name, Topic.HINT, Severity.WARNING, effect, fix, true, Set.of(symptoms), Set.of(), odds);
    }

    /** A hint whose fix depends on the chip, so that each report gives it. */
    static Finding hint(String name, int odds, String effect, Symptom... symptoms) {
        return hint(name, odds, effect, "", symptoms);
    }

    /** A wrong content or setting, whose fix each report gives. */
    static Finding content(String name, String effect, Symptom... symptoms) {
        return warning(name, Topic.CONTENT, effect, "").showingAs(symptoms);
    }

    /** The same finding, for a kind of chip on which it is more or less often to blame. */
    public Finding atOdds(int otherOdds) {
        return new Finding(name, topic, severity, effect, fix, restsOnDecoding, symptoms, leadsTo, otherOdds);
    }

    public Finding about(Topic other) {
        return new Finding(name, other, severity, effect, fix, restsOnDecoding, symptoms, leadsTo, odds);
    }

    public Finding causing(String otherEffect) {
        return new Finding(name, topic, severity, otherEffect, fix, restsOnDecoding, symptoms, leadsTo, odds);
    }

    public Finding showingAs(Symptom... others) {
        return new Finding(name, topic, severity, effect, fix, restsOnDecoding, Set.of(others), leadsTo, odds);
    }

    public Finding leadingTo(Topic... topics) {
        return new Finding(name, topic, severity, effect, fix, restsOnDecoding, symptoms, Set.of(topics), odds);
    }

    /** The same finding, but one that slow sampling does not excuse. */
    public Finding evenIfUndersampled() {
        return new Finding(name, topic, severity, effect, fix, false, symptoms, leadsTo, odds);
    }

    public Finding weighing(Severity other) {
        return new Finding(name, topic, other, effect, fix, restsOnDecoding, symptoms, leadsTo, odds);
    }

    /** The same finding, with a fix that suits one case of it. */
    public Finding advising(String specificFix) {
        return new Finding(name, topic, severity, effect, specificFix, restsOnDecoding, symptoms, leadsTo, odds);
    }

    public boolean is(Finding other) {
        return name.equals(other.name);
    }

    public boolean isRoutine() {
        return topic == Topic.HABIT;
    }
}
