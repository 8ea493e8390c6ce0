package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.StaleReadWatch;

/** The KS0108's own faults. */
final class Ks0108Findings {
    static final Finding SELECT_STUCK = Finding.warning(
                    "select-stuck",
                    Finding.Topic.ACCESS,
                    "Two parts of the panel show the same picture.",
                    "Check that select line for a short or an unconfigured port pin.")
            .showingAs(Symptom.GARBLED, Symptom.PARTIAL, Symptom.MIRRORED, Symptom.SHIFTED);

    static final Finding CHIP_LEFT_OUT = Finding.hint(
            "chip-left-out",
            70,
            "That part of the panel stays blank, or shows noise.",
            "Select each chip in turn for 3F and for its 64 columns, and check its select line.",
            Symptom.PARTIAL,
            Symptom.BLANK);

    static final List<Finding> ALL = List.of(SELECT_STUCK, CHIP_LEFT_OUT, StaleReadWatch.STALE_READ);

    private Ks0108Findings() {}
}
