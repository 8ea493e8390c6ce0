package org.lcdtrace.internal.protocols.controllers.st7565;

import java.util.Optional;
import org.lcdtrace.internal.protocols.adapter.Reply;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The serial reads, which only the ST7567 has (ST7567A p19, p24 and p46). */
final class St7565Replies {
    private St7565Replies() {}

    static Optional<Reply> after(St7565Chip chip, int opcode) {
        if (chip.decode(opcode) != St7565Operation.SERIAL_READ) {
            return Optional.empty();
        }
        return Optional.of(Hex.bit(opcode, 0) ? new Reply(1, Reply.UNTIL_DESELECTED, false) : new Reply(0, 1, true));
    }
}
