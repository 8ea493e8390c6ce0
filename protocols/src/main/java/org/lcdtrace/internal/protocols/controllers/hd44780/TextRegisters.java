package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** The registers of the basic instructions, which the ST7920 shares. The reset values are its own (ST7920 p18). */
public final class TextRegisters {
    public static final RegisterSet SET = new RegisterSet();
    public static final Register DISPLAY = SET.add("Display control", "D", 0);
    public static final Register CURSOR = SET.add("Display control", "C", 0);
    public static final Register BLINK = SET.add("Display control", "B", 0);
    public static final Register INCREMENT = SET.add("Entry mode set", "I/D", 1);
    public static final Register ENTRY_SHIFT = SET.add("Entry mode set", "S", 0);

    /** In cells, or on the ST7920 in words. */
    public static final Register SHIFT = SET.add("Shifted left by", "", 0, 0);

    public static final Register EIGHT_BITS = SET.add("Function set", "DL", 1);

    private TextRegisters() {}

    /** Moves the display left, within a line of so many places. */
    public static void shift(Registers registers, int places, int line) {
        registers.move(SHIFT, Math.floorMod(registers.get(SHIFT) + places, line));
    }
}
