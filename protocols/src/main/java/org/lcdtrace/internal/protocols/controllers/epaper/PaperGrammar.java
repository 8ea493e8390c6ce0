package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.Grammar;

/** What e-paper drivers send. A command is weighed at the next one, when its parameters are known. */
final class PaperGrammar extends Grammar {
    /** No chip that draws in pages takes so many bytes after a single command. */
    private static final int LONG_RUN = 600;

    private static final double WHOLE_PLANE = 28;

    /** Relatives with another RAM differ in the length of their addresses. */
    private static final double OTHER_RAM = -40;

    private final List<? extends @Nullable PaperOperation> table;
    private @Nullable PaperOperation operation;
    private int opcode = Controller.UNKNOWN;
    private int count;
    private long parameters;

    PaperGrammar(List<? extends @Nullable PaperOperation> table) {
        this.table = table;
    }

    @Override
    protected void command(int value, boolean narrow) {
        if (opcode != Controller.UNKNOWN) {
            weighCommand(
                    opcode,
                    operation instanceof SsdOperation ssd
                            ? bits(ssd)
                            : operation instanceof UcOperation uc ? bits(uc) : -10);
        }
        opcode = value;
        operation = table.get(value);
        count = 0;
        parameters = 0;
    }

    private double bits(SsdOperation ssd) {
        boolean exact = count == ssd.row().parameters();
        return switch (ssd) {
            case X_WINDOW -> count > 2 ? OTHER_RAM : exact && (parameters & 0xE0E0) == 0 ? 10 : -8;
            case Y_WINDOW -> count == 2 ? OTHER_RAM : exact && (parameters & 0xFE00FE00L) == 0 ? 12 : -8;
            case GATES -> exact && (parameters & 0xF8FE00) == 0 ? 10 : -6;
            case X, ENTRY -> exact && parameters < Paper.STRIDE ? 6 : -6;
            case Y, STEPS, BORDER, SENSOR -> exact ? 6 : -4;
            case WRITE_BLACK, WRITE_RED -> count > 0 ? 2 : -4;
            case ACTIVATE, SOFT_RESET -> exact ? 2 : -6;
            default -> usual(ssd);
        };
    }

    private double bits(UcOperation uc) {
        boolean exact = count == uc.row().parameters();
        return switch (uc) {
            case RESOLUTION ->
                count > 3 || (parameters & 0xFF) > Uc8151.COLUMNS
                        ? OTHER_RAM
                        : exact && (parameters & 0xFE07) == 0 ? 14 : -8;
            case WINDOW -> count > 7 ? OTHER_RAM : count >= 6 ? 12 : -8;
            case PANEL -> count == 1 || count == 2 ? 4 : -8;
            case INTERVAL -> exact ? 6 : -6;
            case SOFT_START -> exact ? 8 : -6;
            case POWER_ON, REFRESH, PARTIAL_IN, PARTIAL_OUT -> exact ? 3 : -6;
            case WRITE_FIRST, WRITE_SECOND -> count > 0 ? 2 : -4;
            default -> usual(uc);
        };
    }

    private double usual(PaperOperation other) {
        int due = other.row().parameters();
        if (other.isRead() || due == 0) {
            return count <= due + 1 ? 0 : -4;
        }
        return count == due ? 2 : count == 0 ? -6 : 0;
    }

    @Override
    protected void data(int value) {
        parameters |= count < Long.BYTES ? (long) value << (Byte.SIZE * count) : 0;
        if (++count == LONG_RUN && takesPixels(operation)) {
            weighPlace(opcode, against() == 0 ? WHOLE_PLANE : 8);
        }
    }

    private static boolean takesPixels(@Nullable PaperOperation operation) {
        return operation == SsdOperation.WRITE_BLACK
                || operation == SsdOperation.WRITE_RED
                || operation == UcOperation.WRITE_FIRST
                || operation == UcOperation.WRITE_SECOND;
    }
}
