package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ZOOM;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.table.Chip;

/** Which dot of the RAM each dot of a glass shows. */
interface ScanWiring {
    /** A row that is not scanned. */
    int DARK = -1;

    Mounting mounting();

    /** The row that is scanned at a row of the glass, before zoom and the start line. */
    int scannedRow(int y, Registers registers);

    default int ramRow(int y, Registers registers) {
        int row = scannedRow(y, registers);
        return row == DARK
                ? DARK
                : ((registers.isOn(ZOOM) ? row / 2 : row) + registers.get(START_ROW)) % Mounting.LINES;
    }

    default int ramColumn(int x, Registers registers) {
        return mounting().firstColumn() + x;
    }

    default boolean isScanned(int x, Registers registers) {
        return true;
    }

    /** Whether the first column follows the last on the glass, so that a row has to wrap. */
    default boolean wrapsOnGlass(Registers registers) {
        return false;
    }

    /** Gives the registers the values that a display with this glass runs with. */
    default void supposeUsual(Registers registers) {
        registers.suppose(MIRROR_X, mounting().remap());
        registers.suppose(MIRROR_Y, mounting().scan());
    }

    /** What the choice of this wiring takes for granted, beyond its mounting. */
    default List<String> assumptions(Chip chip, Setup setup) {
        return List.of();
    }
}
