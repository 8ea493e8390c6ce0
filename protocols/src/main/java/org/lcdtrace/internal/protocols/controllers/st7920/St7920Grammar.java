package org.lcdtrace.internal.protocols.controllers.st7920;

import org.lcdtrace.internal.protocols.module.Grammar;

/** What ST7920 drivers send. An address is weighed when data follows it, since only then is its kind plain. */
final class St7920Grammar extends Grammar {
    private int addresses;
    private int first;
    private int last;
    private int row;
    private int column;
    private boolean inRow;
    private boolean halfWord;
    private boolean dots;
    private boolean looksLikeTwoLines;
    private boolean hasTwoLines;
    private boolean wideLead;

    @Override
    protected void command(int value, boolean narrow) {
        weighOnce(halfWord ? -4 : 0); // GDRAM is written in whole words
        halfWord = false;
        inRow = false;
        wideLead = false;
        if (value == 0 || value >= 0xC0 || (narrow && (value & 0xE0) != 0x20)) {
            fault();
        } else if (value >= 0x80) {
            first = last;
            last = value;
            addresses++;
            weighOnce(addresses > 2 ? -2 : 0);
        } else {
            addresses = 0;
            dots = value >= 0x40 || (dots && value > 2);
            looksLikeTwoLines = ((value & 0xE0) == 0x20 && !narrow) ? (value & 0x0C) == 0x08 : looksLikeTwoLines;
            weighCommand(value, otherCommandBits(value, narrow));
        }
    }

    private static double otherCommandBits(int value, boolean narrow) {
        if (value >= 0x40) {
            return (value & 0xF) == 0 ? 2 : -2;
        }
        if (value >= 0x20) {
            return narrow || (value & 1) == 0 ? 4 : -3;
        }
        return switch (value) {
            case 0x01, 0x02, 0x06 -> 4;
            case 0x08, 0x0C, 0x0E, 0x0F -> 3.5;
            default -> 0;
        };
    }

    @Override
    protected void data(int value) {
        if (addresses == 2 && last <= 0x8F) {
            dots = true;
            // Drivers draw row after row from the same column.
            boolean inOrder = (first == row + 1 && last == column) || (first == row && last != column);
            /* No glass shows the rows from 32 on, so drivers reach them only by counting up. */
            weighOnce(!inOrder && first >= 0xA0 && row >= 0x80 && row < 0xA0 ? -6 : 0);
            weighCommand(first, inOrder ? 4 : first == 0x80 && last % 8 == 0 ? 2 : -2);
            row = first;
            column = last;
            inRow = true;
        } else if (addresses > 0) {
            dots = false;
            weighCommand(last, last >= 0xA0 ? -3 : (last & 7) == 0 ? 4.5 : 0.5);
        }
        addresses = 0;
        halfWord = inRow && !halfWord;
        if (dots) {
            return;
        }
        if (looksLikeTwoLines) {
            looksLikeTwoLines = false;
            hasTwoLines = true;
            weighOnce(-12); // only an HD44780 driver sets bit 3 of a function set, for two lines
        }
        boolean wide = value >= 0xA1 && value < 0xFF;
        boolean common = value <= 0xD7; // punctuation and the everyday characters, in GB2312 or in Big5
        double bits = wideLead
                ? (wide ? 1.2 : value >= 0x40 && value < 0x7F ? -1 : -4)
                : wide ? (common ? 1 : -3) : textBits(value);
        weighData(value, countsUp() ? 0 : wide && hasTwoLines ? Math.min(bits, -1.5) : bits);
        wideLead = wide && !wideLead;
    }
}
