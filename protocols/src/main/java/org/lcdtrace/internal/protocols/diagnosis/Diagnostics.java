package org.lcdtrace.internal.protocols.diagnosis;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.time.Times;

/** Where links, adapters and emulators report. Details are suppliers, since most are never printed. */
public interface Diagnostics {
    /** For passes that only decode. */
    Diagnostics NONE = new Diagnostics() {};

    /** A fault on the wires, in the transfer that is under way. */
    default void report(Finding finding, long from, long to, int pins, Supplier<String> detail) {}

    /** The same, with a detail that names the pins. It is given their names. */
    default void reportPins(Finding finding, long from, long to, int pins, UnaryOperator<String> detail) {
        report(finding, from, to, pins, () -> detail.apply(Pin.names(pins)));
    }

    /** A fault in an instruction: the one that is executing, or a copy of an earlier one. */
    default void report(Finding finding, Step step, Supplier<String> detail) {}

    /** A pulse was taken for a spike, and does not reach the decoder. */
    default void dropped(long from, long to, int pin) {}

    default void assume(String assumption) {}

    /** Takes a sentence on something that was measured and has no limit. */
    default void note(String measurement) {}

    /** From this time on, a legal waveform may have been decoded wrongly. */
    default void doubt(long time) {}

    default boolean isInDoubt() {
        return false;
    }

    /** Whether the user gave the panel's size. A size that was guessed proves nothing about what the glass shows. */
    default boolean knowsGlass() {
        return true;
    }

    /** Whether the user complains of this. A hint is dropped otherwise, so work that only a hint needs can be spared. */
    default boolean complainsOf(Symptom symptom) {
        return false;
    }

    /** Whether it would be reported, which a hint is only after a complaint of its symptom. */
    default boolean wants(Finding finding) {
        if (finding.topic() != Finding.Topic.HINT) {
            return true;
        }
        for (Symptom symptom : finding.symptoms()) {
            if (complainsOf(symptom)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the capture has ended, and the bus was quiet by then for much longer than its pace since this step. */
    default boolean hasRestedSince(Step step) {
        return false;
    }

    /** What this finding has reported so far did no lasting harm, and so is only a warning. */
    default void repaired(Finding finding) {}

    /** A read agreed with the emulator. */
    default void confirm() {}

    static String pulse(long from, long to, String pin) {
        return "a pulse of " + Times.duration((double) (to - from)) + " on " + pin;
    }
}
