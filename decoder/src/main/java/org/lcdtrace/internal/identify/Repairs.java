package org.lcdtrace.internal.identify;

import java.util.Optional;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.traces.rows.Recording;

/** Asks whether a simple fault explains rows of pins, so that a faulty capture of a known chip is still identified. */
public interface Repairs {
    /** The bits that a reading has to gain from undoing a fault. */
    double GAIN = 20;

    /** Whether the rows make so little sense, or so much speaks against them, that a fault could explain them better. */
    boolean isDoubtful(Setup setup, Recording pins);

    /** One fault at most. */
    Optional<Suspicion> simple(Setup setup, Recording pins);

    /** Whether there is any fault, also of several wires at once. */
    boolean isFaulty(Setup setup, Recording pins);
}
