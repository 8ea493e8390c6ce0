package org.lcdtrace.internal.protocols.panels.scanned;

import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.table.Pointer;

/** The pages of a page-mode chip. */
record ScannedRam(Memory memory, int columns, int pages) {
    /** Each page takes so many addresses of the memory. */
    static final int STRIDE = 0x100;

    static ScannedRam of(Box dots) {
        int pages = PageFrames.inTiles(dots.height()) / Byte.SIZE;
        return new ScannedRam(new Memory("RAM", Integer.highestOneBit(2 * pages - 1) * STRIDE), dots.width(), pages);
    }

    ScannedRam copy() {
        return new ScannedRam(memory.copy(), columns, pages);
    }

    boolean holds(Pointer pointer) {
        return pointer.y >= 0 && pointer.y < pages && pointer.x >= 0 && pointer.x < columns;
    }

    /** After a write to an unknown column of a page, or to an unknown page. */
    void forget(int page) {
        for (int lost = 0; lost < pages && memory.isTouched(); lost++) {
            for (int x = 0; x < columns && (page == Controller.UNKNOWN || page == lost); x++) {
                memory.set(lost * STRIDE + x, Cell.UNKNOWN);
            }
        }
    }

    /** For pages that have moved sideways by an unknown amount. One that is the same all along looks as it did. */
    void smear(int firstPage, int lastPage) {
        for (int page = firstPage; page <= lastPage; page++) {
            int start = page * STRIDE;
            int first = Cell.value(memory.get(start));
            if (IntStream.range(start, start + columns)
                    .mapToLong(memory::get)
                    .anyMatch(cell -> !Cell.isKnown(cell) || Cell.value(cell) != first)) {
                forget(page);
            }
        }
    }
}
