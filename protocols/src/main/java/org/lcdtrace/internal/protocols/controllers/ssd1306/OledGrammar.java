package org.lcdtrace.internal.protocols.controllers.ssd1306;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGrammar;

/** What OLED drivers send. */
final class OledGrammar extends PageGrammar<OledOperation> {
    /** In mid-stream an ST7565 takes the same bytes, but far fewer are sold. */
    private static final double PRIOR = 5;

    OledGrammar() {
        startFrom(PRIOR);
    }

    @Override
    protected @Nullable OledOperation decode(int code) {
        OledOperation operation = OledChip.SSD1306.decode(code);
        return operation != null
                ? operation
                : code == OledOperation.LOCK.row().first()
                        ? OledOperation.LOCK
                        : OledChip.SH1106.decode(code) == OledOperation.SCAN ? null : OledChip.SH1106.decode(code);
    }

    @Override
    protected double weigh(OledOperation operation, int value) {
        if (operation == OledOperation.PAGE || operation == OledOperation.PAGES) {
            paged(value);
        }
        if (operation == OledOperation.COLUMN_HIGH || operation == OledOperation.COLUMNS) {
            positioned();
        }
        return switch (operation) {
            case COLUMN_LOW -> value == 0 || value == 2 ? 0.5 : -0.3;
            case COLUMN_HIGH -> value <= 0x18 ? 0 : -4;
            case PAGE, CONTRAST -> 0.5;
            case COLUMNS -> value < 0x80 ? 4 : -4;
            case PAGES -> value < Byte.SIZE ? 6 : -4;
            case START_LINE -> value == 0x40 ? 1 : value % Byte.SIZE == 0 ? -1 : -3;
            case ADDRESSING -> value <= 2 || value == 0x10 ? 5 : -4;
            case CHARGE_PUMP -> value == 0x14 ? 13 : (value & 0x49) == 0 && value != 0 ? 8 : -4;
            case COM_PINS -> (value & 0x49) == 0 && value != 0 ? 8 : -4;
            case MULTIPLEX -> value < 0x40 && value % Byte.SIZE == 7 ? 8 : -4;
            case CLOCK, OFFSET, PRE_CHARGE, VCOMH, REFERENCE -> 4;
            case DISPLAY -> 4;
            case PUMP_VOLTAGE, LOCK -> 0;
            case REMAP, ALL_ON, INVERSE, SCAN, STOP_SCROLL -> 2;
            default -> -2;
        };
    }
}
