package org.lcdtrace.internal.protocols.diagnosis;

import java.util.List;

/** The faults of firmware that was written for another controller. */
public final class OtherChipFindings {
    /** A poor fit for which the other chip is known. Nothing on the bus then means what it seems to. */
    public static final Finding OTHER_COMMANDS = Finding.warning(
            Findings.POOR_FIT.name(),
            Finding.Topic.WIRING,
            "The chip takes those commands for others of its own, so the glass is blank or garbled.",
            Findings.POOR_FIT.fix());

    public static final Finding OTHER_INIT = Finding.hint(
            "other-chips-init",
            60,
            "The chips share their drawing commands, but not those for voltages, gamma and scanning.",
            Findings.POOR_FIT.fix(),
            Symptom.values());

    public static final List<Finding> ALL = List.of(OTHER_COMMANDS, OTHER_INIT);

    private OtherChipFindings() {}
}
