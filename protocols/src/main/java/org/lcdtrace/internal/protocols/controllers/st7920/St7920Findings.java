package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;

/** The ST7920's own faults. */
final class St7920Findings {
    static final Finding FRAME_ERROR = Finding.error(
            "frame-error",
            Finding.Topic.FRAMING,
            "The byte is lost or misread; the chip recovers at the next sync byte.",
            "Send F8 or FA, then each nibble followed by four zeros, and keep CS high until the last bit.");

    static final Finding MODE_CHANGE = Finding.warning(
            "mode-change",
            Finding.Topic.HABIT,
            "The datasheet forbids this, and the chip may take only one of the changes.",
            "Change one of DL, RE and G in each function set, as in 30, 34, 36.");

    static final List<Finding> ALL = List.of(FRAME_ERROR, MODE_CHANGE);

    private St7920Findings() {}
}
