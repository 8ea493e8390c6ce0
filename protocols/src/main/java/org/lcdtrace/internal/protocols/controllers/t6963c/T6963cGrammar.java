package org.lcdtrace.internal.protocols.controllers.t6963c;

import org.lcdtrace.internal.protocols.module.Grammar;

/** What T6963C drivers send: commands with just the parameters that they need. */
final class T6963cGrammar extends Grammar {
    private int parameters;
    private int previousParameter;
    private int lastParameter;
    private boolean auto;
    private boolean started;

    @Override
    protected void command(int value, boolean narrow) {
        T6963cOperation operation = T6963cOperation.ofCommand(value);
        if (operation == T6963cOperation.AUTO_RESET) {
            weighCommand(value, auto ? 6 : 0);
        } else if (operation == null || auto || (started && parameters < operation.parameters())) {
            fault();
        } else if (started && parameters > operation.parameters()) {
            weighOnce(-3);
        } else {
            boolean rare = operation == T6963cOperation.BIT_SET_RESET || operation == T6963cOperation.CURSOR_PATTERN;
            weighCommand(value, rare ? 0.5 : 3 + 1.5 * operation.parameters());
            if (operation == T6963cOperation.SET_POINTER && lastParameter < 0x80) {
                weighData(previousParameter, 0.5);
            }
        }
        auto = operation == T6963cOperation.AUTO_WRITE || operation == T6963cOperation.AUTO_READ;
        parameters = 0;
        started = true;
    }

    @Override
    protected void data(int value) {
        parameters++;
        previousParameter = lastParameter;
        lastParameter = value;
    }
}
