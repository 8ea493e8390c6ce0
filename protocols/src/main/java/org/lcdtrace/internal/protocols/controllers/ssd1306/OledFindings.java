package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageFindings;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** The OLED controllers' own faults. */
final class OledFindings {
    static final Finding WRONG_CONTROLLER = Finding.warning(
                    "wrong-controller",
                    Finding.Topic.SEQUENCE,
                    "The picture is shifted by two columns with noise at an edge, or only one page of it shows.",
                    "Use the driver for the chip that the module has. If this module has the other chip, give that in --module.")
            .showingAs(Symptom.SHIFTED, Symptom.GARBLED, Symptom.PARTIAL, Symptom.BLANK);
    static final Finding COM_LAYOUT = Finding.warning(
                    "com-layout",
                    Finding.Topic.ACCESS,
                    "Every other row is missing or blank, or part of the glass stays dark.",
                    "Give the driver the glass's height.")
            .showingAs(Symptom.GARBLED, Symptom.PARTIAL);
    static final Finding MAYBE_SH1106 = Finding.hint(
            "maybe-sh1106", 20, "An SH1106 draws every page over the first.", "", Symptom.GARBLED, Symptom.PARTIAL);
    static final List<Finding> ALL = PageFindings.with(WRONG_CONTROLLER, COM_LAYOUT, MAYBE_SH1106);

    private OledFindings() {}
}
