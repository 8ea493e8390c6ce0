package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ALL_ON;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.FIXED_ROWS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLL_STEP;

import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** Draws the glass from the RAM. */
record ScannedPainter(ScanWiring wiring, Registers registers, Memory ram) {
    /** A row that a scroll moves on the chip's own clock, which the capture does not show. */
    private static final int MOVING = -2;

    boolean isLit() {
        return registers.isOn(DISPLAY) && !registers.isOn(ASLEEP);
    }

    /** The RAM row that a row of the glass shows, or a negative number if it is dark or moving. */
    int ramRow(int y) {
        boolean moves = registers.isOn(SCROLLING)
                && registers.isOn(SCROLL_STEP)
                && wiring.scannedRow(y, registers) >= registers.get(FIXED_ROWS);
        return moves ? MOVING : wiring.ramRow(y, registers);
    }

    int ramColumn(int x) {
        return wiring.ramColumn(x, registers);
    }

    void paintColumns(Picture picture, int from, int to) {
        boolean allOn = registers.isOn(ALL_ON);
        boolean inverse = registers.isOn(INVERSE);
        for (int y = 0; y < picture.height() && isLit(); y++) {
            int row = ramRow(y);
            for (int x = from; x < to && row != ScanWiring.DARK; x++) {
                long cell = row == MOVING ? Cell.UNKNOWN : ram.get(row / Byte.SIZE * ScannedRam.STRIDE + ramColumn(x));
                if (wiring.isScanned(x, registers)) {
                    picture.paint(x, y, allOn ? Cell.known(0xFF, 0) : inverse ? Cell.invert(cell) : cell, row & 7);
                }
            }
        }
    }
}
