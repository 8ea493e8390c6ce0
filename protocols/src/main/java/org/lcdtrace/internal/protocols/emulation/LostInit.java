package org.lcdtrace.internal.protocols.emulation;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.ForwardingSink;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/**
 * Tells whether the bytes that came before the supply were needed, and passes the transfers on. An emulator that has seen
 * no reset takes its display to be on, so a second one starts from its reset state and gets the same traffic. It can
 * do without the runs, since data switches nothing on.
 */
public final class LostInit extends ForwardingSink {
    private final Controller controller;
    private final Instruction instruction = new Instruction();
    private @Nullable Controller fromReset;
    private long poweredAt;

    public LostInit(Controller controller, TransferSink sink) {
        super(sink);
        this.controller = controller;
    }

    /** The supply comes on, and the host has been sending without it. */
    public void poweredLate(long time) {
        Controller fresh = controller.copy();
        fresh.reset();
        fromReset = fresh;
        poweredAt = time;
    }

    @Override
    public void accept(Transfer transfer) {
        Controller second = fromReset;
        if (second != null) {
            instruction.load(transfer);
            instruction.number++;
            second.execute(instruction, Diagnostics.NONE);
        }
        super.accept(transfer);
    }

    /** Takes the log once the first emulator has finished. */
    public void finish(FaultLog faults) {
        Controller second = fromReset;
        if (second == null || staysOff(faults)) {
            return;
        }
        FaultLog trial = faults.blank();
        second.finish(trial);
        trial.flush();
        if (staysOff(trial)) {
            faults.reportApart(
                    Findings.INIT_LOST
                            .causing("The glass stays blank.")
                            .advising("Send the init once the supply is steady."),
                    poweredAt,
                    0,
                    () -> "the supply comes on late, and nothing switches the display on after that");
        }
    }

    private static boolean staysOff(FaultLog faults) {
        return faults.findings().stream().anyMatch(found -> found.is(Findings.DISPLAY_OFF));
    }
}
