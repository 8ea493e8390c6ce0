package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What HD44780 drivers send. */
public class Hd44780Grammar extends Grammar {
    /** Character modules far outnumber the ST7920, whose text mode can look the same. */
    private static final double PRIOR = 5;

    private static final double KATAKANA = -1.5;

    /** Three function sets and then the real one. Only the HD44780's datasheet asks for that. */
    private static final int RESET_LENGTH = 4;

    private boolean inCgram;
    private boolean oneLine;

    private int functionSets;
    private boolean resetByInstruction;

    public Hd44780Grammar() {
        startFrom(PRIOR);
    }

    @Override
    protected void command(int value, boolean narrow) {
        Hd44780Operation operation = value == 0 ? null : Hd44780Operation.ofCommand(value);
        if (operation == null || (narrow && operation != Hd44780Operation.FUNCTION_SET)) {
            fault();
            return;
        }
        functionSets = operation == Hd44780Operation.FUNCTION_SET ? functionSets : 0;
        switch (operation) {
            case CLEAR, HOME -> {
                inCgram = false;
                weighCommand(value, value == 3 ? 0 : 4);
            }
            case ENTRY_MODE -> weighCommand(value, value == 0x06 ? 4 : 0);
            case DISPLAY_CONTROL -> weighCommand(value, value == 0x08 || value >= 0x0C ? 3.5 : -2);
            case SHIFT -> weighCommand(value, (value & 3) == 0 ? 2 : -3);
            case FUNCTION_SET -> {
                oneLine = !Hex.bit(value, 3);

                functionSets++;
                resetByInstruction |= functionSets >= RESET_LENGTH;
                weighCommand(value, narrow || (value & 7) == 0 ? 4 : (value & 3) == 0 ? 0 : -3);
            }
            case SET_CGRAM -> {
                inCgram = true;
                weighCommand(value, (value & 7) == 0 ? 2 : -3);
            }
            default -> address(value);
        }
    }

    private void address(int value) {
        inCgram = false;
        int column = value % Hd44780Chip.SECOND_LINE;
        if (column > Hd44780Chip.LINE_LENGTH) {
            fault();
        } else {
            weighCommand(value, column == 0 || column == 20 ? 4.5 : column < 20 ? 0.5 : -1);
        }
    }

    @Override
    protected void data(int value) {
        if (oneLine && !resetByInstruction) {
            oneLine = false;
            weighOnce(-PRIOR - 4); // few modules have one line, but the ST7920's usual function set reads that way
        }
        weighData(value, inCgram ? (value < 0x20 ? 1 : -2) : characterBits(value));
    }

    private double characterBits(int code) {
        if (countsUp()) {
            return 0;
        }

        return code >= 0xA1 && code < 0xE0 ? KATAKANA : textBits(code);
    }
}
