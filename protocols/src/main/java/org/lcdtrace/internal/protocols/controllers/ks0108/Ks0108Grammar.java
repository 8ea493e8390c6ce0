package org.lcdtrace.internal.protocols.controllers.ks0108;

import org.lcdtrace.internal.protocols.module.Grammar;

/** What KS0108 drivers send. Data bytes are dots, so they say nothing. */
final class Ks0108Grammar extends Grammar {
    private boolean paged;
    private boolean positioned;
    private boolean rewarded;

    Ks0108Grammar() {
        startFrom(-12); // until both halves of an address have been followed by data
    }

    @Override
    protected void command(int value, boolean narrow) {
        Ks0108Operation operation = Ks0108Operation.ofCommand(value);
        if (operation == null) {
            fault();
            return;
        }
        paged |= operation == Ks0108Operation.SET_PAGE;
        positioned |= operation == Ks0108Operation.SET_Y;
        boolean zero = value % Ks0108Chip.COLUMNS == 0;
        weighCommand(
                value,
                switch (operation) {
                    case SET_Y -> zero ? 5 : 0.1;
                    case START_LINE -> zero ? 4 : -2;
                    default -> 4;
                });
    }

    @Override
    protected void data(int value) {
        if (paged && positioned && !rewarded) {
            rewarded = true;
            weighOnce(16);
        }
    }
}
