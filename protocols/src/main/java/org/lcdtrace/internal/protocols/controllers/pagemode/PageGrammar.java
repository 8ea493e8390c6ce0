package org.lcdtrace.internal.protocols.controllers.pagemode;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Grammar;

/** What drivers of a page-mode chip send. An address counts when a run of data follows it, since most bytes can be read as one. */
public abstract class PageGrammar<E extends TableOperation> extends Grammar {
    private static final int RUN = 4;
    private static final int MOST_IN_AN_ADDRESS = 8;

    private @Nullable E pending;
    private int opcode;
    private int parameters;
    private boolean paged;
    private boolean positioned;
    private int page;
    private int commands;
    private int run;

    protected abstract @Nullable E decode(int code);

    /** Weighs a command once it is whole. The value is its first parameter, or else its opcode. */
    protected abstract double weigh(E operation, int value);

    /** Whether a byte is this command's first parameter, rather than the next command. */
    protected boolean takes(E operation, int value) {
        return true;
    }

    /** Comes after a run of data for which a column was set. */
    protected void ran(int length) {}

    protected final void paged(int number) {
        paged = true;
        page = number;
    }

    protected final void positioned() {
        positioned = true;
    }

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
        E operation = pending;
        if (operation == null || (parameters == 0 && !takes(operation, value))) {
            operation = decode(value);
            opcode = value;
            parameters = 0;
        } else {
            parameters++;
        }
        if (operation == null) {
            pending = null;
            fault();
            return;
        }
        if (parameters == Math.min(1, operation.row().parameters())) {
            weighCommand(opcode, weigh(operation, value));
        }
        pending = parameters < operation.row().parameters() ? operation : null;
    }

    @Override
    protected final void data(int value) {
        if (pending != null) {
            pending = null;
            fault();
        }
        if (++run == RUN && paged && positioned) {
            weighPlace(page % Byte.SIZE, commands <= MOST_IN_AN_ADDRESS ? 7 : 4);
        }
    }
}
