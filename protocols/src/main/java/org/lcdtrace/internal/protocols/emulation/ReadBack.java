package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Compares what the host reads with what the emulator holds. */
public final class ReadBack {
    private ReadBack() {}

    /** Reports a difference, and returns whether there is one. */
    public static boolean differs(long expected, Instruction read, Diagnostics diagnostics) {
        if (!Cell.contradicts(expected, Cell.of(read))) {
            if (Cell.isKnown(expected) && read.unknown == 0) {
                diagnostics.confirm();
            }
            return false;
        }
        diagnostics.report(Findings.READ_MISMATCH, read, () -> {
            int pins = (Cell.value(expected) ^ read.value) & Cell.knownBits(expected) & ~read.unknown;
            return "read 0x" + read.hex() + ", expected 0x" + Hex.of(Cell.value(expected), 2) + " (" + Pin.names(pins)
                    + (Cell.writer(expected) == 0 ? ")" : ", written by #" + Cell.writer(expected) + ")");
        });
        return true;
    }

    /** A read that makes no sense and follows a busy poll was probably meant as a write, with R/W left high. */
    public static void reportSenselessRead(boolean afterPoll, Instruction read, Diagnostics diagnostics) {
        if (afterPoll) {
            diagnostics.report(
                    Findings.WRITE_BECAME_READ,
                    read,
                    () -> "R/W is still high after a status read, and 0x" + read.hex() + " is not what the chip holds");
        }
    }
}
