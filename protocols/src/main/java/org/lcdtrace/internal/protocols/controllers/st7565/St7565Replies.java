package org.lcdtrace.internal.protocols.controllers.st7565;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.link.Reply;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The serial reads, which only the ST7567 has (ST7567A p19, p24 and p46). */
final class St7565Replies implements Replies {
    private static final Reply STATUS = new Reply(0, 1, Reply.Kind.STATUS);
    private static final Reply RAM = new Reply(1, Reply.UNTIL_DESELECTED, Reply.Kind.FETCHED);

    private final St7565Chip chip;
    private int parametersLeft;
    private boolean extended;

    St7565Replies(St7565Chip chip) {
        this.chip = chip;
    }

    @Override
    public @Nullable Reply after(int command) {
        if (parametersLeft > 0) {
            parametersLeft--;
            return null;
        }
        St7565Operation operation = chip.decode(command);
        if (operation == St7565Operation.EXTENSION) {
            extended = Hex.bit(command, 0);
        }
        if (operation == null || extended) {
            return null;
        }
        parametersLeft = operation.row().parameters();
        return operation != St7565Operation.SERIAL_READ ? null : Hex.bit(command, 0) ? RAM : STATUS;
    }

    @Override
    public void reset() {
        parametersLeft = 0;
        extended = false;
    }
}
