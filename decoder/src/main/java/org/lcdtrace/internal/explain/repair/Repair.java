package org.lcdtrace.internal.explain.repair;

import java.util.Map;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.signal.Pin;

/** A fault, and for each pin that is on another's wire, that other pin. */
public record Repair(Suspicion suspicion, Map<Pin, Pin> moved) {
    Repair(Suspicion suspicion) {
        this(suspicion, Map.of());
    }
}
