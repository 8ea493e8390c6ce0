package org.lcdtrace.internal.protocols.controllers.pcd8544;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGrammar;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What PCD8544 drivers send. */
final class Pcd8544Grammar extends PageGrammar<Pcd8544Operation> {
    /** Every init enters the extended set, sets the voltage and leaves again, and the shortest do little else. */
    private static final double WHOLE_SETUP = 12;

    private boolean extended;
    private boolean voltageSet;
    private boolean setUp;

    @Override
    protected @Nullable Pcd8544Operation decode(int code) {
        return Pcd8544Operation.of(code, extended);
    }

    @Override
    protected double weigh(Pcd8544Operation operation, int value) {
        extended = operation == Pcd8544Operation.FUNCTION_SET ? Hex.bit(value, 0) : extended;
        voltageSet |= operation == Pcd8544Operation.VOP;
        if (voltageSet && !setUp && operation == Pcd8544Operation.DISPLAY_CONTROL) {
            setUp = true;
            weighOnce(against() == 0 ? WHOLE_SETUP : 0);
        }
        if (operation == Pcd8544Operation.SET_Y) {
            paged(value);
        }
        if (operation == Pcd8544Operation.SET_X) {
            positioned();
        }
        return switch (operation) {
            case FUNCTION_SET -> value <= 0x22 ? 3 : 0;
            case DISPLAY_CONTROL, BIAS, TEMPERATURE -> 5;
            case VOP -> 1;
            case SET_Y -> (value & 7) < Pcd8544.BANKS ? 1 : -4;
            case SET_X -> value == 0x80 ? 2 : (value & 0x7F) < Pcd8544.COLUMNS ? -0.5 : -8;
            case NOP -> -2;
        };
    }
}
