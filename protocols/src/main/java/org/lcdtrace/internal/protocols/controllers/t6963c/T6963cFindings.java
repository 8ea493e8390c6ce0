package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** The T6963C's own faults. */
final class T6963cFindings {
    static final Finding MISSING_PARAMETER = Finding.error(
            "missing-parameter",
            Finding.Topic.SEQUENCE,
            "The chip takes stale bytes, so the register or the write is unknown from here.",
            "Write the parameters first, low byte first, and the command last.");

    static final Finding COMMAND_IN_AUTO_MODE = Finding.error(
            "command-in-auto-mode",
            Finding.Topic.SEQUENCE,
            "The command is not executed, and may be stored as a data byte.",
            "Leave auto mode with B2 before any other command.");

    static final Finding NO_STATUS_CHECK = Finding.warning(
            "no-status-check",
            Finding.Topic.HABIT,
            "A chip that is not ready ignores the access.",
            "Poll the status until bits 0 and 1 are set (bit 3 in auto write, bit 2 in auto read).");

    static final Finding ROW_WIDTH = Finding.warning(
                    "row-width",
                    Finding.Topic.CONTENT,
                    "Each row runs on into the next one's bytes, so the picture repeats at the right.",
                    "Set the area to the panel's column count, or strap FS for the cell width that the firmware expects.")
            .showingAs(Symptom.GARBLED, Symptom.SHIFTED, Symptom.PARTIAL);
    static final Finding LAYER_MIX = Finding.hint(
            "layer-mix",
            60,
            "The glass shows other dots than were drawn.",
            "Send mode set 80, for OR and the font ROM.",
            Symptom.BLANK,
            Symptom.PARTIAL);

    static final List<Finding> ALL =
            List.of(MISSING_PARAMETER, COMMAND_IN_AUTO_MODE, NO_STATUS_CHECK, ROW_WIDTH, LAYER_MIX);

    private T6963cFindings() {}
}
