package org.lcdtrace.internal.protocols.panels.scanned;

import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** The faults that only some page-mode chips have. Hooks only watch, and a chip file names its set of them. */
class ScannedHooks {
    /** Below this contrast, out of 255, some OLEDs do not light. */
    static final int FAINT = 0x10;

    final ScannedController emulator;
    final Registers registers;
    final Mounting mounting;

    ScannedHooks(ScannedController emulator) {
        this.emulator = emulator;
        registers = emulator.registers;
        mounting = emulator.mounting;
    }

    /** Comes after a whole command. */
    void command(CommandRow command, Instruction instruction) {}

    /** Comes after a byte is stored, with how many have been since the address was last set. */
    void stored(Instruction write, int run) {}

    void reset() {}

    /** How to switch on the supply for the glass. */
    String powerFix() {
        return emulator.chip.phrase("power-on", "Switch it on in the init.");
    }

    /** Reports what was seen on the way. */
    void finish(Diagnostics diagnostics) {}

    /** Gives the hints about the final settings. */
    void advise(Advice advice) {}

    /** Says what else shifts the picture sideways, when the drawing suits the glass as it is taken to be. */
    void adviseOnColumns(Advice advice) {}
}
