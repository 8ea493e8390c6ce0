package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.BitSet;
import java.util.List;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** The part of an SH1107's RAM that some traffic draws in, leaving out a first clear of all of it. */
final class Sh1107Drawing {
    private final BitSet columns = new BitSet();
    private int pages;
    private int rowStart;

    Sh1107Drawing(List<Instruction> instructions) {
        int zeros = 0;
        int run = 0;
        boolean lit = false;
        for (Instruction write : instructions) {
            if (write.operation != RamOperation.WRITE || write.address < 0) {
                run = 0;
                continue;
            }
            if (!lit && zeros++ == Sh1107.SIDE * Sh1107.PAGES) {
                columns.clear();
                pages = 0;
            }
            lit |= write.value != 0;
            int column = write.address % PageController.STRIDE;
            columns.set(column);
            pages = Math.max(pages, write.address / PageController.STRIDE + 1);
            rowStart = ++run == Sh1107.SIDE ? (column + 1) % Sh1107.SIDE : rowStart;
        }
    }

    int width() {
        return columns.cardinality();
    }

    int height() {
        return pages * Byte.SIZE;
    }

    /** Rows as wide as the RAM may start anywhere, and wrap. */
    int firstColumn() {
        return width() == Sh1107.SIDE ? rowStart : Math.max(0, columns.nextSetBit(0));
    }
}
