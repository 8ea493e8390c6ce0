package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.module.Panel;

/** What the glass depends on. */
final class T6963cState {
    static final int CELL_HEIGHT = 8;

    final Panel panel;
    final int cellWidth;
    final Memory ram;

    /** Stands in for the registers that the capture has not set. */
    final T6963cStart inferred;

    Layer text = Layer.UNKNOWN;
    Layer graphics = Layer.UNKNOWN;
    int offset = UNKNOWN;
    int mode = UNKNOWN;
    int displayMode = UNKNOWN;
    int cursor = UNKNOWN;
    int cursorLines = UNKNOWN;

    T6963cState(Panel panel, int cellWidth, Memory ram, T6963cStart inferred) {
        this.panel = panel;
        this.cellWidth = cellWidth;
        this.ram = ram;
        this.inferred = inferred;
    }

    static int glyphBase(int offset) {
        return (offset & 0x1F) * 0x800;
    }

    T6963cState copy() {
        T6963cState copy = new T6963cState(panel, cellWidth, ram.copy(), inferred);
        copy.text = text;
        copy.graphics = graphics;
        copy.offset = offset;
        copy.mode = mode;
        copy.displayMode = displayMode;
        copy.cursor = cursor;
        copy.cursorLines = cursorLines;
        return copy;
    }

    int columns() {
        return (panel.width() + cellWidth - 1) / cellWidth;
    }

    int textRows() {
        return (panel.height() + CELL_HEIGHT - 1) / CELL_HEIGHT;
    }

    Layer shownText() {
        return text.orElse(inferred.text());
    }

    Layer shownGraphics() {
        return graphics.orElse(inferred.graphics());
    }
}
