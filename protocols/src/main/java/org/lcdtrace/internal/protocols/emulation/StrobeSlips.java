package org.lcdtrace.internal.protocols.emulation;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.WriteRun;

/**
 * Finds a strobe that is lost or extra within a row of data. Where a byte takes one strobe, nothing else shows it. The row has one
 * byte fewer or more than the rows before it, yet takes just as long: so the firmware sent as many as ever.
 */
public final class StrobeSlips {

    private static final int SHORTEST_ROW = 8;

    /** So many rows must agree in length and in duration, which a host with an uneven pace does not do. */
    private static final int STEADY_ROWS = 3;

    private final Diagnostics diagnostics;
    private long first;
    private long last;
    private int bytes;
    private int usualBytes;
    private long usualDuration;
    private int steady;

    public StrobeSlips(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void executed(Instruction instruction) {
        if (instruction.read && !instruction.data) {
            return;
        }
        if (instruction.data && !instruction.read) {
            first = bytes++ == 0 ? instruction.time : first;
            last = instruction.time;
        } else {
            if (bytes >= SHORTEST_ROW) {
                endRow();
            }
            bytes = 0;
        }
    }

    public void stored(WriteRun run) {
        bytes += run.size;
        last = run.latches[run.size - 1];
    }

    private void endRow() {
        long duration = last - first;
        boolean asLong = Math.abs(duration - usualDuration) * 4 * usualBytes < usualDuration;
        if (asLong && bytes == usualBytes) {
            steady++;
            return;
        }
        if (asLong && steady >= STEADY_ROWS && Math.abs(bytes - usualBytes) == 1) {
            int got = bytes;
            int usual = usualBytes;
            diagnostics.report(
                    Findings.STROBE_SLIP,
                    first,
                    last,
                    0,
                    () -> (got < usual ? "a strobe is lost" : "there is an extra strobe") + ": a row has " + got
                            + " bytes in the time in which those before it have " + usual);
            return;
        }
        usualBytes = bytes;
        usualDuration = duration;
        steady = 1;
    }
}
