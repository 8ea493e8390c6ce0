package org.lcdtrace.internal.protocols.controllers.dcs;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.link.Reply;

/** The serial reads (ST7735S p46-47, ST7789VW p58-61, ILI9341 p36-39 and p62-64). */
final class DcsReplies implements Replies {
    private static final Reply BYTE = new Reply(0, 1, Reply.Kind.DATA);
    private static final Reply ID = new Reply(1, 3, Reply.Kind.DATA);
    private static final Reply STATUS = new Reply(1, 4, Reply.Kind.DATA);
    private static final Reply TWO_BYTES = new Reply(0, 2, Reply.Kind.UNFRAMED);
    private static final Reply THREE_BYTES = new Reply(0, 3, Reply.Kind.UNFRAMED);

    private final DcsChip chip;
    private final Reply ram;

    DcsReplies(DcsChip chip, int wordBits) {
        this.chip = chip;
        /* The Sitronix sheets do not draw a RAM read; these are the clocks that TFT_eSPI drops. */
        ram = new Reply(
                chip.is(DcsChip.Trait.LATE_RAM_READ) ? Byte.SIZE + 1 : wordBits,
                Reply.UNTIL_DESELECTED,
                Reply.Kind.DATA);
    }

    @Override
    public @Nullable Reply after(int command) {
        return switch (command) {
            case 0x04 -> ID;
            case 0x09 -> STATUS;
            case 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0xDA, 0xDB, 0xDC -> BYTE;
            case 0x2E -> chip.has(DcsOperation.READ) ? ram : null;
            case 0x3E -> chip.has(DcsOperation.READ_ON) ? ram : null;
            case 0x45 -> chip.has(DcsOperation.TEAR_LINE) ? TWO_BYTES : null;
            case 0x52, 0x54, 0x56, 0x5F -> chip.has(DcsOperation.BACKLIGHT) ? BYTE : null;
            case 0x68 -> chip == DcsChip.ST7789 ? BYTE : null;
            case 0xD2 -> chip == DcsChip.ILI9341 ? TWO_BYTES : null;
            case 0xD3 -> chip.is(DcsChip.Trait.READS_ID4) ? THREE_BYTES : null;
            default -> null;
        };
    }
}
