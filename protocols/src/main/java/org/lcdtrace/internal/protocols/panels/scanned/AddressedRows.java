package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.X;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** Where the runs of data would lie in rows of any length, whichever chip the traffic was decoded as. */
final class AddressedRows {
    private static final int NARROW = OledHooks.SOLOMON_COLUMNS;
    private static final int WIDE = ScannedFamily.named("sh1106").chip().ram().width();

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
            if (instruction.operation instanceof CommandRow command && command.sets(X) && command.parameters() == 0) {
                int nibble = instruction.value & 0xF;
                column = command.setsTopOf(X) ? nibble << 4 | (column & 0xF) : (column & 0xF0) | nibble;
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
