package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** What OLED drivers send, the SH1107's among them. */
final class OledGrammar extends PageGrammar {
    /** In mid-stream an ST7565 takes the same bytes, but far fewer are sold. */
    private static final double PRIOR = 5;

    private int lastRun;
    private int column;
    private int columnBefore = Controller.UNKNOWN;

    OledGrammar(Chip drivers) {
        super(drivers);
        startFrom(PRIOR);
    }

    @Override
    @Nullable
    CommandRow take(int value) {
        // An SH1107's 20 and 21 have no parameter.
        CommandRow open = parser.command();
        if (open != null
                && (open.sets(ADDRESSING) || open.sets(X_LAST))
                && parser.sent().count() == 0
                && value >= 0x80) {
            parser.breakOff();
        }
        CommandRow command = super.take(value);
        if (command == null || command.parameters() > 0) {
            return command;
        }
        column = command.sets(X) && !command.setsTopOf(X) ? value : column;
        // Only an SH1107's whole rows excuse the ninth page, which is an LCD's last.
        return command.valueOf(Y, parser.sent()) == Byte.SIZE && lastRun != SidewaysWiring.SIDE ? null : command;
    }

    /** An SH1107 in vertical mode is drawn column by column. */
    @Override
    void ran(int length) {
        if (length == SidewaysWiring.PAGES && column == ((columnBefore + 1) & 0xF)) {
            weighPlace(SidewaysWiring.PAGES + column, 5);
        }
        columnBefore = column;
        lastRun = length;
    }
}
