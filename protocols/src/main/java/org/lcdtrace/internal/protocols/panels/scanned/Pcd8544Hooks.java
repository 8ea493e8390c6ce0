package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.BIAS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OTHER_COMMANDS;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;

import java.math.BigDecimal;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** Looks for the well-known ways to leave a PCD8544 blank or black. Page numbers refer to its datasheet. */
final class Pcd8544Hooks extends ScannedHooks {
    /** The highest VOP within the 8.5 V that the pump is rated for (p18). */
    private static final int HIGHEST_VOP = 0x5A;

    private static final int USUAL_VOP = 0x40;

    private final FirstSighting leftExtended = new FirstSighting();
    private final FirstSighting neverReset = new FirstSighting();

    Pcd8544Hooks(ScannedController emulator) {
        super(emulator);
    }

    @Override
    void command(CommandRow command, Instruction instruction) {
        if (registers.isFresh() && emulator.setup.has(Pin.RST)) {
            neverReset.see(
                    ChipFindings.NO_RESET, instruction, command, () -> "the chip is set up, but RST is never low");
        }
    }

    @Override
    void reset() {
        neverReset.excuse();
    }

    @Override
    void stored(Instruction write, int run) {
        Instruction entered = registers.setter(OTHER_COMMANDS);
        if (entered != null && registers.isOn(OTHER_COMMANDS)) {
            leftExtended.see(
                    ChipFindings.EXTENDED_SET,
                    entered,
                    entered.operation,
                    () -> "the extended instruction set (H=1) is left on while the firmware draws");
        }
    }

    @Override
    void finish(Diagnostics diagnostics) {
        neverReset.report(diagnostics);
        if (registers.isOn(OTHER_COMMANDS)) {
            leftExtended.report(diagnostics);
        }
    }

    @Override
    void advise(Advice advice) {
        int vop = registers.get(POWER);
        String set = Hex.of(0x80 | vop, 2) + " gives " + BigDecimal.valueOf(306 + 6L * vop, 2) + " V";
        if (vop > HIGHEST_VOP) {
            advice.give(
                    ChipFindings.OVERVOLTAGE,
                    POWER,
                    "the contrast voltage (VOP) is too high: " + set + ", above the limit of 8.5 V",
                    ChipFindings.OVERVOLTAGE.fix());
        } else if (registers.isKnown(POWER)) {
            boolean dark = advice.complainsOf(Symptom.DARK);
            int next = dark
                    ? Math.min(USUAL_VOP, Math.max(1, vop - 8))
                    : Math.max(USUAL_VOP, Math.min(HIGHEST_VOP, vop + 8));
            advice.give(
                    Hints.CONTRAST,
                    POWER,
                    "the contrast voltage (VOP) may be too " + (dark ? "high" : "low") + " for this glass: " + set,
                    "Try 21 " + Hex.of(0x80 | next, 2) + " 20.");
        }
        int bias = registers.get(BIAS);
        if (registers.isFresh() && bias != 3 && bias != 4) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.BLANK, Symptom.DARK),
                    BIAS,
                    "the bias is " + Hex.of(0x10 | bias, 2) + ", and 48 rows need 13 or 14",
                    "Send 21 13 20.");
        }
    }
}
