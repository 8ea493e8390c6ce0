package org.lcdtrace.internal.protocols.controllers.ssd1306;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGrammar;
import org.lcdtrace.internal.protocols.emulation.Controller;

/** What OLED drivers send, the SH1107's among them. */
final class OledGrammar extends PageGrammar<OledOperation> {
    /** In mid-stream an ST7565 takes the same bytes, but far fewer are sold. */
    private static final double PRIOR = 5;

    /** LCDs of 65 to 72 rows end with this page, so only those after it speak for an SH1107. */
    private static final int NINTH_PAGE = 0xB8;

    /** It leaves an LCD ahead, but near enough for an SH1107 to be tried if the LCD does not fit. */
    private static final double NINTH_WHOLE_ROW = -11;

    private int lastRun;
    private int column;
    private int columnBefore = Controller.UNKNOWN;

    OledGrammar() {
        startFrom(PRIOR);
    }

    @Override
    protected @Nullable OledOperation decode(int code) {
        Sh1107Operation own = Sh1107Operation.decode(code);
        if (own == Sh1107Operation.START_COLUMN) {
            return OledOperation.GPIO;
        }
        if (own == Sh1107Operation.PAGE && (code != NINTH_PAGE || lastRun == Sh1107.SIDE)) {
            return OledOperation.PAGE;
        }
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
        if (operation == OledOperation.COLUMN_LOW) {
            column = value;
        }
        return switch (operation) {
            case GPIO -> value == 0 ? 6 : -4;
            case COLUMN_LOW -> value == 0 || value == 2 ? 0.5 : -0.3;
            case COLUMN_HIGH -> value <= 0x18 ? 0 : -4;
            case PAGE -> value > NINTH_PAGE ? 4 : (value == NINTH_PAGE ? NINTH_WHOLE_ROW : 0.5);
            case CONTRAST -> 0.5;
            case COLUMNS -> value < 0x80 ? 4 : -4;
            case PAGES -> value < Byte.SIZE ? 6 : -4;
            case START_LINE -> value == 0x40 ? 1 : value % Byte.SIZE == 0 ? -1 : -3;
            case ADDRESSING -> value <= 2 || value == 0x10 ? 5 : -4;
            case CHARGE_PUMP -> value == 0x14 ? 13 : (value & 0x49) == 0 && value != 0 ? 8 : -4;
            case COM_PINS -> (value & 0x49) == 0 && value != 0 ? 8 : -4;
            case MULTIPLEX -> ((value < 0x40 && value % Byte.SIZE == 7) || value == 0x4F || value == 0x7F) ? 8 : -4;
            case CLOCK, OFFSET, PRE_CHARGE, VCOMH, REFERENCE -> 4;
            case DISPLAY -> 4;
            case PUMP_VOLTAGE, LOCK -> 0;
            case REMAP, ALL_ON, INVERSE, SCAN, STOP_SCROLL -> 2;
            default -> -2;
        };
    }

    /** An SH1107's 20 and 21 have no parameter. */
    @Override
    protected boolean takes(OledOperation operation, int value) {
        return value < 0x80 || (operation != OledOperation.ADDRESSING && operation != OledOperation.COLUMNS);
    }

    /** An SH1107 in vertical mode is drawn column by column. */
    @Override
    protected void ran(int length) {
        if (length == Sh1107.PAGES && column == ((columnBefore + 1) & 0xF)) {
            weighPlace(Sh1107.PAGES + column, 5);
        }
        columnBefore = column;
        lastRun = length;
    }
}
