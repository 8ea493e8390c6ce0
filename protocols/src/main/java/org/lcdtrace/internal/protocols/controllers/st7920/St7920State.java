package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Memory;

/** What the glass depends on. Flags are 0, 1 or unknown. Addresses count bytes, two to a word. */
final class St7920State {
    /** A DDRAM line and a GDRAM row are both 16 words. */
    static final int ROW_BYTES = 32;

    static final int ROWS = 64;

    final WideRom rom;
    final Memory ddram;
    final Memory cgram;
    final Memory gdram;

    /** The RAM that the address counter points into, or null where that is unknown. */
    @Nullable
    Memory target;

    int address = UNKNOWN;
    int display = UNKNOWN;
    int cursor = UNKNOWN;
    int blink = UNKNOWN;
    int graphics = UNKNOWN;
    int scroll = UNKNOWN;
    boolean standby;

    /** A bit for each DDRAM line that has been toggled. */
    int reversed;

    /** How many words the text has moved left, modulo 16. */
    int shift;

    boolean shiftKnown;

    St7920State(WideRom rom) {
        this(rom, new Memory("DDRAM", 128), new Memory("CGRAM", 128), new Memory("GDRAM", ROWS * ROW_BYTES));
    }

    private St7920State(WideRom rom, Memory ddram, Memory cgram, Memory gdram) {
        this.rom = rom;
        this.ddram = ddram;
        this.cgram = cgram;
        this.gdram = gdram;
    }

    St7920State copy() {
        St7920State copy = new St7920State(rom, ddram.copy(), cgram.copy(), gdram.copy());
        copy.target = target == ddram ? copy.ddram : target == cgram ? copy.cgram : target == gdram ? copy.gdram : null;
        copy.address = address;
        copy.display = display;
        copy.cursor = cursor;
        copy.blink = blink;
        copy.graphics = graphics;
        copy.scroll = scroll;
        copy.standby = standby;
        copy.reversed = reversed;
        copy.shift = shift;
        copy.shiftKnown = shiftKnown;
        return copy;
    }

    /** A layer that is never touched counts as blank, as long as the other one is touched. */
    boolean showsGraphics() {
        return graphics != 0 && (gdram.isTouched() || !ddram.isTouched());
    }

    boolean showsText() {
        return ddram.isTouched() || !gdram.isTouched() || graphics == 0;
    }

    void addLayerAssumptions(List<String> assumptions) {
        if (display == UNKNOWN) {
            assumptions.add(
                    "The display is taken to be on, with no cursor. If yours is blank, capture from power-on to see whether it is switched on.");
        }
        if (graphics == UNKNOWN) {
            assumptions.add(
                    gdram.isTouched()
                            ? "Graphics are taken to be on, since some are drawn. If yours are missing, capture from power-on."
                            : "Graphics are taken to be off, since none are drawn. If your display shows some, capture from power-on.");
        } else if (graphics == 1 && !showsGraphics()) {
            assumptions.add(
                    "The graphics layer is never written, so it is shown blank. If your display has stray dots, have the firmware clear it.");
        }
        if (!showsText()) {
            assumptions.add(
                    "The text layer is never written, so it is shown blank. If your display has stray characters, have the firmware clear it.");
        }
    }
}
