package org.lcdtrace.internal.protocols.advice;

import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** Watches for a read-modify-write that stops one read short, and so modifies what the output latch held before. */
public final class StaleReadWatch {
    private static final int FEWEST = 3;

    private final FirstSighting first = new FirstSighting();
    private int unread = Controller.UNKNOWN;
    private int count;

    /** Takes the address that one more read would have given, or unknown if the host has had all that it set out to read. */
    public void stoppedShortOf(int address) {
        unread = address;
    }

    public void written(Instruction write, Operation operation) {
        if (unread != Controller.UNKNOWN && write.address == unread) {
            count++;
            unread = Controller.UNKNOWN;
            first.see(
                    ChipFindings.STALE_READ,
                    write,
                    operation,
                    () -> "the dummy read is missing, so a stale byte is changed and written back");
        }
    }

    public void finish(Diagnostics diagnostics) {
        if (count >= FEWEST) {
            first.report(diagnostics);
        }
    }
}
