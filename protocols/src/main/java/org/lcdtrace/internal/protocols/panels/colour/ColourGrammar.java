package org.lcdtrace.internal.protocols.panels.colour;

import static java.util.Objects.requireNonNull;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.CommandTable;
import org.lcdtrace.internal.protocols.table.Odds;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** What colour drivers send. A command is weighed at the next one, when its parameters are known. */
final class ColourGrammar extends Grammar {
    private static final double BACKWARDS_WINDOW = -8;
    private static final int NOP = 0;

    /** After FE and EF, a GC9A01's drivers send vendor commands from 60 on. */
    private static final int UNLOCK = 0xFEEF;

    private static final int FIRST_UNLOCKED_CODE = 0x60;

    private final CommandTable table;
    private final Odds odds;
    private boolean unlocked;
    private SentCommand sent = SentCommand.NONE;
    private boolean afterWindow;

    ColourGrammar(Chip drivers) {
        table = drivers.table();
        odds = drivers.odds();
    }

    @Override
    protected void command(int value, boolean narrow) {
        if (sent.opcode() != Controller.UNKNOWN) {
            SentCommand whole = new Padding(table).isIn(sent) ? Padding.takenFrom(sent) : sent;
            boolean unlocks = whole.count() == 0 && (whole.opcode() << Byte.SIZE | value) == UNLOCK;
            unlocked |= unlocks;
            weighCommand(whole.opcode(), unlocks ? 8 : bits(requireNonNull(table.command(whole.opcode())), whole));
        }
        sent = SentCommand.of(value);
    }

    private double bits(CommandRow row, SentCommand whole) {
        double bits = odds.of(row, whole, Double.NaN);
        if (Double.isNaN(bits)) {
            return vendorBits(row, whole);
        }
        afterWindow =
                whole.opcode() == NOP ? afterWindow : (WindowBytes.isSetBy(row) && whole.count() == row.parameters());
        boolean backwards = row.valueOf(X_FIRST, whole) > row.valueOf(X_LAST, whole)
                || row.valueOf(Y_FIRST, whole) > row.valueOf(Y_LAST, whole);
        return backwards ? BACKWARDS_WINDOW : bits;
    }

    private double vendorBits(CommandRow row, SentCommand whole) {
        if (!row.isVendorCode() && !(unlocked && whole.opcode() >= FIRST_UNLOCKED_CODE)) {
            return -4;
        }
        return InitSignature.isOfAny(whole) ? 4 : whole.count() > 0 && whole.count() <= 2 * Long.BYTES ? 0.5 : -4;
    }

    @Override
    protected void data(int value) {
        sent = sent.plus(value);
        if (sent.count() == 2
                && afterWindow
                && requireNonNull(table.command(sent.opcode())).does(Action.WRITE)) {
            weighPlace(0, 8);
        }
    }
}
