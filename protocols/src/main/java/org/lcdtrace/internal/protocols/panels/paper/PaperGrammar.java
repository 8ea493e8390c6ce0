package org.lcdtrace.internal.protocols.panels.paper;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.CommandTable;
import org.lcdtrace.internal.protocols.table.Odds;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** What e-paper drivers send. A command is weighed at the next one, when its parameters are known. */
final class PaperGrammar extends Grammar {
    /** No chip that draws in pages takes so many bytes after a single command. */
    private static final int LONG_RUN = 600;

    private static final double WHOLE_PLANE = 28;
    private static final double UNDEFINED = -10;

    private final CommandTable table;
    private final Odds odds;
    private @Nullable CommandRow row;
    private SentCommand sent = SentCommand.NONE;

    PaperGrammar(Chip drivers) {
        table = drivers.table();
        odds = drivers.odds();
    }

    @Override
    protected void command(int value, boolean narrow) {
        if (sent.opcode() != Controller.UNKNOWN) {
            weighCommand(sent.opcode(), row == null ? UNDEFINED : odds.of(row, sent, byCount(row, sent.count())));
        }
        row = table.command(value);
        sent = SentCommand.of(value);
    }

    private static double byCount(CommandRow row, int count) {
        if (row.parameters() == 0) {
            return count <= 1 ? 0 : -4;
        }
        return count == row.parameters() ? 2 : count == 0 ? -6 : 0;
    }

    @Override
    protected void data(int value) {
        sent = sent.plus(value);
        if (sent.count() == LONG_RUN && row != null && PaperController.takesPixels(row)) {
            weighPlace(sent.opcode(), against() == 0 ? WHOLE_PLANE : 8);
        }
    }
}
