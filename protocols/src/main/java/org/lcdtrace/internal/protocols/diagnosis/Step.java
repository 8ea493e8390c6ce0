package org.lcdtrace.internal.protocols.diagnosis;

import org.lcdtrace.internal.protocols.signal.Transfer;

/** A transfer that has its place in the capture and a meaning. Faults are tied to steps. */
public abstract class Step extends Transfer {
    /** From 1. */
    public long number;

    /** Its name, fields and effect on one line. */
    public abstract String describe();

    /** The instance that passes through the pipeline is reused, so one that is kept must be a copy. */
    public abstract Step copy();
}
