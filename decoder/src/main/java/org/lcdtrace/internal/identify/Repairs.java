package org.lcdtrace.internal.identify;

import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.traces.rows.Recording;

/** Asks whether a simple fault explains rows of pins, so that a faulty capture of a known chip is still identified. */
public interface Repairs {
    /** The bits that a reading has to gain from undoing a fault. */
    double GAIN = 20;

    /** Supposes no fault. */
    Repairs NONE = new Repairs() {};

    /** Whether the rows make so little sense, or so much speaks against them, that a fault could explain them better. */
    default boolean isDoubtful(Setup setup, Recording pins) {
        return false;
    }

    /** One fault at most. */
    default Optional<Suspicion> simple(Setup setup, Recording pins) {
        return Optional.empty();
    }

    /** Whether there is any fault, also of several wires at once. */
    default boolean isFaulty(Setup setup, Recording pins) {
        return false;
    }
}
