package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_LAST;

import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** A window as an instruction holds it, and as a driver sends it. */
final class WindowBytes {
    private WindowBytes() {}

    static long pack(Box window) {
        return window.x() | (long) window.right() << 16 | (long) window.y() << 32 | (long) window.bottom() << 48;
    }

    static Box unpack(long packed) {
        return Box.spanning((char) packed, (char) (packed >> 16), (char) (packed >> 32), (char) (packed >> 48));
    }

    static boolean isSetBy(CommandRow row) {
        return row.sets(X_LAST) || row.sets(Y_LAST);
    }

    /** The commands that set it, in hex. */
    static String asCommands(Box window) {
        return "2A " + bytes(window.x()) + " " + bytes(window.right()) + ", 2B " + bytes(window.y()) + " "
                + bytes(window.bottom());
    }

    private static String bytes(int word) {
        return Hex.of(word >> Byte.SIZE, 2) + " " + Hex.of(word & 0xFF, 2);
    }
}
