package org.lcdtrace.internal.identify;

import java.util.Set;
import org.lcdtrace.internal.identify.fit.TrialRun;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.module.ControlByteBus;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.traces.rows.Recording;

/** A host that stops at the missing acknowledge sends no command, so only the address tells what it is looking for. */
final class UnansweredCalls {
    /** 3C and 3D, also shifted once too often. */
    private static final Set<Integer> OF_OLEDS = Set.of(0x3C, 0x3D, 0x78, 0x7A);
    /** What backpacks answer to as they are sold. */
    private static final Set<Integer> OF_BACKPACKS = Set.of(0x27, 0x3F);
    /** A scan calls each address once or twice. */
    private static final int FEWEST_CALLS = 3;

    private UnansweredCalls() {}

    /** Whether most calls on an I2C bus go to an address of this kind of display, and get no answer. */
    static boolean areFor(Setup setup, Recording pins) {
        if (setup.bus().protocol() != Protocol.I2C) {
            return false;
        }
        Set<Integer> addresses = setup.bus() instanceof ControlByteBus ? OF_OLEDS : OF_BACKPACKS;
        I2cBytes bytes = new I2cBytes();
        int calls = 0;
        int unanswered = 0;
        for (int row = 0; row < pins.size(); row++) {
            if (bytes.step(pins.time(row), pins.state(row)) && bytes.isAddress) {
                calls++;
                unanswered += !bytes.acknowledged && addresses.contains(bytes.address) ? 1 : 0;
            }
        }
        return unanswered >= FEWEST_CALLS
                && 2 * unanswered > calls
                && new TrialRun(setup, pins).has(Findings.MISSING_ACK);
    }
}
