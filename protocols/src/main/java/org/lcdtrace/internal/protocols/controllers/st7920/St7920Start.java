package org.lcdtrace.internal.protocols.controllers.st7920;

import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

/**
 * The instruction set that a capture starts in, from the traffic before its first function set: data follows two
 * address commands in the extended set, and one in the basic set.
 *
 * @param orphanAddresses 1 if the first address command may be the X of a pair that began before the capture
 */
record St7920Start(boolean extended, int orphanAddresses) {
    static St7920Start infer(Traffic ahead) {
        Transfer transfer = new Transfer();
        int pairs = 0;
        int singles = 0;
        int run = 0;
        int leading = 0;
        boolean atStart = true;
        for (int i = 0; i < ahead.size(); i++) {
            ahead.get(i, transfer);
            if (transfer.reset || (transfer.isCommand() && (transfer.value & 0xE0) == 0x20)) {
                break;
            }
            if (transfer.isCommand() && transfer.value >= 0x80) {
                run++;
                leading += atStart ? 1 : 0;
            } else if (!transfer.isStatusRead()) {
                pairs += transfer.data && run == 2 ? 1 : 0;
                singles += transfer.data && run == 1 && !atStart ? 1 : 0;
                run = 0;
                atStart = false;
            }
        }
        boolean extended = pairs > singles;
        boolean provenBasic = singles > 0 && !extended;
        return new St7920Start(extended, provenBasic ? 0 : leading % 2);
    }
}
