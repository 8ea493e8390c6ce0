package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.DISPLAY;
import static org.lcdtrace.internal.protocols.emulation.Controller.UNKNOWN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** What the glass depends on.  Addresses count bytes, two to a word. */
final class St7920State {
    /** A DDRAM line and a GDRAM row are both 16 words. */
    static final int ROW_BYTES = 32;

    static final int ROWS = 64;

    // The reset values are from p18.
    private static final RegisterSet REGISTERS = new RegisterSet(TextRegisters.SET);
    static final Register EXTENDED = REGISTERS.add("Function set", "RE", 0);
    static final Register GRAPHICS = REGISTERS.add("Function set", "G", 0);
    static final Register SCROLL_ENABLED = REGISTERS.add("Scroll or RAM address select", "SR", 0);
    static final Register SCROLL = REGISTERS.add("Scroll address", "A", 0);
    static final Register STANDBY = REGISTERS.addFlag("Standby");

    /** A bit for each DDRAM line that has been toggled. */
    static final Register REVERSED = REGISTERS.add("Reversed lines (a bit each)", "", 0, 0);

    final Registers registers;
    final WideRom rom;
    final Memory ddram;
    final Memory cgram;
    final Memory gdram;

    /** The RAM that the address counter points into, or null where that is unknown. */
    @Nullable
    Memory target;

    int address = UNKNOWN;

    St7920State(WideRom rom) {
        this(
                rom,
                new Registers(REGISTERS),
                new Memory("DDRAM", 128),
                new Memory("CGRAM", 128),
                new Memory("GDRAM", ROWS * ROW_BYTES));
    }

    private St7920State(WideRom rom, Registers registers, Memory ddram, Memory cgram, Memory gdram) {
        this.registers = registers;
        this.rom = rom;
        this.ddram = ddram;
        this.cgram = cgram;
        this.gdram = gdram;
    }

    St7920State copy() {
        St7920State copy = new St7920State(rom, registers.copy(), ddram.copy(), cgram.copy(), gdram.copy());
        copy.target = target == ddram ? copy.ddram : target == cgram ? copy.cgram : target == gdram ? copy.gdram : null;
        copy.address = address;

        return copy;
    }

    /** A layer that is never touched counts as blank, as long as the other one is touched. */
    boolean showsGraphics() {
        return registers.get(GRAPHICS) != 0 && (gdram.isTouched() || !ddram.isTouched());
    }

    boolean showsText() {
        return ddram.isTouched() || !gdram.isTouched() || registers.get(GRAPHICS) == 0;
    }

    void addLayerAssumptions(List<String> assumptions) {
        if (!registers.isKnown(DISPLAY)) {
            assumptions.add(
                    "The display is taken to be on, with no cursor. If yours is blank, capture from power-on to see whether it is switched on.");
        }
        if (!registers.isKnown(GRAPHICS)) {
            assumptions.add(
                    gdram.isTouched()
                            ? "Graphics are taken to be on, since some are drawn. If yours are missing, capture from power-on."
                            : "Graphics are taken to be off, since none are drawn. If your display shows some, capture from power-on.");
        } else if (registers.isOn(GRAPHICS) && !showsGraphics()) {
            assumptions.add(
                    "The graphics layer is never written, so it is shown blank. If your display has stray dots, have the firmware clear it.");
        }
        if (!showsText()) {
            assumptions.add(
                    "The text layer is never written, so it is shown blank. If your display has stray characters, have the firmware clear it.");
        }
    }
}
