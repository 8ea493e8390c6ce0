package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;

/** The KS0108's own faults. */
final class Ks0108Findings {
    static final Finding SELECT_STUCK = Finding.warning(
            "select-stuck",
            Finding.Topic.ACCESS,
            "Two parts of the panel show the same picture.",
            "Check that select line for a short or an unconfigured port pin.");

    static final List<Finding> ALL = List.of(SELECT_STUCK);

    private Ks0108Findings() {}
}
