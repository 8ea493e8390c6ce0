package org.lcdtrace.internal.protocols.controllers.dcs;

import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Grammar;

/** What colour drivers send. A command is weighed at the next one, when its parameters are known. */
final class DcsGrammar extends Grammar {
    private static final int LARGEST_COORDINATE = 480;

    /** After FE and EF, a GC9A01's drivers send vendor commands from 60 on. */
    private static final int UNLOCK = 0xFEEF;

    private static final int FIRST_UNLOCKED_CODE = 0x60;

    private int firstVendorCode = VendorCommand.FIRST_CODE;

    private int opcode = Controller.UNKNOWN;
    private int count;
    private long parameters;
    private boolean afterWindow;

    @Override
    protected void command(int value, boolean narrow) {
        if (opcode != Controller.UNKNOWN) {
            Sent sent = new Sent(opcode, count, parameters);
            if (sent.isPadded()) {
                count = sent.unpadded().count();
                parameters = sent.unpadded().parameters();
            }
            boolean unlocks = count == 0 && (opcode << Byte.SIZE | value) == UNLOCK;
            firstVendorCode = unlocks ? FIRST_UNLOCKED_CODE : firstVendorCode;
            weighCommand(opcode, unlocks ? 8 : bits(DcsChip.ST7789.decode(opcode)));
        }
        opcode = value;
        count = 0;
        parameters = 0;
    }

    private double bits(TableOperation operation) {
        if (!(operation instanceof DcsOperation common)) {
            boolean usual = opcode >= firstVendorCode && count > 0 && count <= 2 * Long.BYTES;
            return opcode >= firstVendorCode && InitSignature.isOfAny(new Sent(opcode, count, parameters))
                    ? 4
                    : usual ? 0.5 : -4;
        }
        boolean window = common == DcsOperation.COLUMNS || common == DcsOperation.ROWS;
        afterWindow = common == DcsOperation.NOP ? afterWindow : (window && count == 4);
        return switch (common) {
            case COLUMNS, ROWS ->
                afterWindow
                                && DcsOperation.word(parameters, 0) <= DcsOperation.word(parameters, 1)
                                && DcsOperation.word(parameters, 1) <= LARGEST_COORDINATE
                        ? 11
                        : -8;
            case WRITE, WRITE_ON, NOP -> 0;
            case FORMAT -> count == 1 && PixelFormat.of((int) parameters).isPresent() ? 8 : -6;
            case ACCESS -> count == 1 ? 6 : -6;
            case SLEEP_OUT, DISPLAY -> isBare() ? 4 : -6;
            case SOFT_RESET, NORMAL_ON, INVERSION -> isBare() ? 2 : -6;
            case GAMMA -> count == 1 && Long.bitCount(parameters) == 1 ? 4 : -1;
            case SCROLL_AREA -> count == common.row().parameters() ? 4 : -1;
            case SCROLL_START -> count == 2 ? 2 : -1;
            default -> -1;
        };
    }

    @Override
    protected void data(int value) {
        parameters |= count < Long.BYTES ? (long) value << (Byte.SIZE * count) : 0;
        if (++count == 2 && afterWindow && opcode == DcsOperation.WRITE.row().first()) {
            weighPlace(0, 8);
        }
    }

    /** Some drivers' tables give every command a parameter, which the chip ignores. */
    private boolean isBare() {
        return count == 0 || (count == 1 && (parameters == 0 || parameters == 0x80));
    }
}
