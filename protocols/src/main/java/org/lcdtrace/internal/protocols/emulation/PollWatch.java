package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;

/** Spots R/W left high after a busy poll: the poll is followed by a data read that makes no sense as a read. */
public final class PollWatch {
    private PollWatch() {}

    public static void reportSenselessRead(boolean afterPoll, Instruction read, Diagnostics diagnostics) {
        if (afterPoll) {
            diagnostics.report(
                    Finding.WRITE_BECAME_READ,
                    read,
                    () -> "R/W is still high after a status read, and 0x" + read.hex() + " is not what the chip holds");
        }
    }
}
