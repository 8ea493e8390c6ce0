package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.List;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** Where the runs of data would lie in rows of any length, whichever chip the traffic was decoded as. */
final class AddressedRows {
    private static final int NARROW = OledChip.SSD1306.columns();
    private static final int WIDE = OledChip.SH1106.columns();

    private int first = Integer.MAX_VALUE;
    private int end;
    private int narrowRows;
    private int wideRows;

    AddressedRows(List<Instruction> instructions) {
        int column = 0;
        int run = 0;
        for (Instruction instruction : instructions) {
            if (instruction.operation == RamOperation.WRITE) {
                run++;
                continue;
            }
            add(column, run);
            column = (column + run) % NARROW;
            run = 0;
            if (instruction.operation == OledOperation.COLUMN_LOW) {
                column = (column & 0xF0) | (instruction.value & 0xF);
            } else if (instruction.operation == OledOperation.COLUMN_HIGH) {
                column = (instruction.value & 0xF) << 4 | (column & 0xF);
            }
        }
        add(column, run);
    }

    private void add(int column, int run) {
        if (run > 0) {
            first = Math.min(first, column);
            end = Math.max(end, column + run);
            narrowRows += column == 0 && run == NARROW ? 1 : 0;
            wideRows += column + run == WIDE || column + run == (NARROW + WIDE) / 2 ? 1 : 0;
        }
    }

    /** Whether rows run to the edge of an SH1106's RAM or of its usual glass, more often than they fill an SSD1306's. */
    boolean needWideRam() {
        return wideRows > narrowRows && end <= WIDE;
    }

    boolean fillNarrowRam() {
        return narrowRows > 0;
    }

    /** Whether the drawing is just so wide, and in the middle of an SH1106's RAM. */
    boolean areCentredInWideRam(int width) {
        return end - first == width && first + end == WIDE;
    }
}
