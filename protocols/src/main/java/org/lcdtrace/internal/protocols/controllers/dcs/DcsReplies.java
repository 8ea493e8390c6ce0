package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.Optional;
import org.lcdtrace.internal.protocols.adapter.Reply;

/** The serial reads (ST7735S p46-47, ST7789VW p58-61, ILI9341 p36-39 and p62-64). */
final class DcsReplies {
    private DcsReplies() {}

    static Optional<Reply> after(DcsChip chip, int opcode, int wordBits) {
        if (!(chip.decode(opcode) instanceof DcsOperation operation)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (operation) {
                    case READ_ID -> new Reply(1, 3, false);
                    case READ_STATUS ->
                        opcode == operation.row().first() ? new Reply(1, 4, false) : new Reply(0, 1, false);
                    case READ_IDS -> new Reply(0, 1, false);
                    case READ, READ_ON -> new Reply(wordBits, Reply.UNTIL_DESELECTED, false);
                    default -> null;
                });
    }
}
