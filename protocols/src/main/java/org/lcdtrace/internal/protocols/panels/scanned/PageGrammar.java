package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_COMMANDS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandParser;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.Odds;

/** What drivers of a page-mode chip send. An address counts when a run of data follows it, since most bytes can be read as one. */
class PageGrammar extends Grammar {
    private static final int RUN = 4;
    private static final int MOST_IN_AN_ADDRESS = 8;
    private static final double UNUSUAL = -2;

    /** Where the voltage is in a second set of commands, every init sets it and leaves again, and the shortest do little else. */
    private static final double WHOLE_SETUP = 12;

    final CommandParser parser;
    private final Odds odds;
    private final Registers registers;
    private final Instruction scratch = new Instruction();
    private boolean paged;
    private boolean positioned;
    private boolean setUp;
    private int page;
    private int commands;
    private int run;

    PageGrammar(Chip drivers) {
        odds = drivers.odds();
        registers = drivers.table().newRegisters();
        parser = new CommandParser(drivers.table(), registers);
    }

    /** Gives the row that a command byte belongs to, or null if no driver sends it. */
    @Nullable
    CommandRow take(int value) {
        scratch.value = value;
        return parser.take(scratch);
    }

    /** Comes after a run of data for which a column was set. */
    void ran(int length) {}

    @Override
    protected final void command(int value, boolean narrow) {
        // One data byte after a command is the parameter of another kind of chip.
        weighOnce(run > 0 && run < RUN && !(paged && positioned) ? -2 : 0);
        if (run > 0) {
            if (positioned) {
                ran(run);
            }
            paged = false;
            positioned = false;
            commands = 0;
            run = 0;
        }
        commands++;
        CommandRow command = take(value);
        if (command == null) {
            fault();
        } else if (parser.sent().count() == Math.min(1, command.parameters())) {
            weigh(command, value);
        }
    }

    /** The value is its first parameter, or else its opcode. */
    private void weigh(CommandRow command, int value) {
        if (!setUp && command.sets(DISPLAY) && registers.has(OTHER_COMMANDS) && registers.isKnown(POWER)) {
            setUp = true;
            weighOnce(against() == 0 ? WHOLE_SETUP : 0);
        }
        paged |= command.sets(Y);
        page = command.sets(Y) ? value : page;
        positioned |= command.setsTopOf(X);
        weighCommand(parser.sent().opcode(), odds.of(command, parser.sent(), UNUSUAL));
    }

    @Override
    protected final void data(int value) {
        if (parser.awaitsMore()) {
            parser.breakOff();
            fault();
        }
        if (++run == RUN && paged && positioned) {
            weighPlace(page % Byte.SIZE, commands <= MOST_IN_AN_ADDRESS ? 7 : 4);
        }
    }
}
