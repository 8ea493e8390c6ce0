package org.lcdtrace.internal.protocols.controllers.ssd1306;

import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Looks for the well-known ways to leave an OLED dark or garbled. */
final class OledWatch {
    /** More than a page, so that one partial update proves nothing. */
    private static final int FEWEST_WRITES = 256;

    private static final int SOLOMON_COLUMNS = 128;

    private final OledChip chip;
    private final PageGlass glass;
    private final FirstSighting unpowered = new FirstSighting();
    private final FirstSighting otherChip = new FirstSighting();
    private final FirstSighting otherColumns = new FirstSighting();
    private final FirstSighting layout = new FirstSighting();
    private final FirstSighting offGlass = new FirstSighting();
    private boolean sawDcDc;
    private long writes;
    private int lastColumn = Controller.UNKNOWN;
    private int runStart;
    private int runLength;

    OledWatch(OledChip chip, PageGlass glass) {
        this.chip = chip;
        this.glass = glass;
    }

    void command(OledOperation operation, int value, Instruction instruction) {
        sawDcDc |= operation == OledOperation.REFERENCE && (value & 0xFE) == 0x8A;
        runLength = operation.role() == Operation.Role.ADDRESS ? 0 : runLength;
        if (operation == OledOperation.OF_A_RELATIVE && (value == 0x21 || value == 0x22)) {
            otherChip.see(
                    ChipFindings.WRONG_CONTROLLER,
                    instruction,
                    operation,
                    () -> "the firmware sets an SSD1306's window with " + instruction.hex()
                            + ", which the SH1106 lacks, so its parameters run as commands");
        }
    }

    void stored(Instruction write, int column, PageRegisters registers, OledGlass wiring) {
        writes++;
        lastColumn = Math.max(lastColumn, column);
        runStart = runLength++ == 0 ? column : runStart;
        power(write, registers);
        int rows = registers.get(PageRegister.MULTIPLEX);
        int pins = registers.get(PageRegister.COM_PINS);
        if (rows == wiring.rows() && ((pins ^ wiring.comPins()) & (OledGlass.ALTERNATING | OledGlass.SWAPPED)) == 0) {
            layout.excuse();
        } else if (layout.isOpen() && (pins != wiring.comPins() || rows > wiring.rows() || 2 * rows == wiring.rows())) {
            layout.see(
                    ChipFindings.COM_LAYOUT.advising(
                            "A " + glass.panel().width() + "x" + glass.panel().height() + " glass needs A8 "
                                    + Hex.of(wiring.rows() - 1, 2) + " and DA " + Hex.of(wiring.comPins(), 2)
                                    + ": give the driver that height. If this one is wired otherwise, give --com-pins."),
                    write,
                    RamOperation.WRITE,
                    () -> "the firmware sets " + rows + " rows and COM layout " + Hex.of(pins, 2));
        }
        if (runLength == SOLOMON_COLUMNS && otherColumns.isOpen()) {
            wholeRow(write);
        }
        int x = write.address % PageController.STRIDE - glass.firstColumn();
        if (offGlass.isOpen() && (x < 0 || x >= glass.panel().width()) && write.value != 0 && write.value != 0xFF) {
            offGlass.see(
                    Findings.OFF_GLASS.advising("This glass shows columns " + glass.firstColumn() + " to "
                            + (glass.firstColumn() + glass.panel().width() - 1) + ". If it does not, give --offset."),
                    write,
                    RamOperation.WRITE,
                    () -> "column " + column + " is drawn on, beside the glass");
        }
    }

    private void power(Instruction write, PageRegisters registers) {
        if (!registers.isOn(PageRegister.POWER) && unpowered.isOpen()) {
            String fix = chip == OledChip.SH1106
                    ? "Send AD 8B before AF"
                    : (sawDcDc ? "AD 8B is the SH1106's way, so this may be that chip's driver. " : "")
                            + "Send 8D 14 before AF";
            unpowered.see(
                    Findings.DISPLAY_OFF.advising(fix + ", unless the panel has a supply of its own."),
                    write,
                    RamOperation.WRITE,
                    () -> "the display is written to, but its charge pump is never switched on");
        }
    }

    private void wholeRow(Instruction write) {
        if (chip == OledChip.SH1106 && runStart == 0 && glass.firstColumn() == 2) {
            otherColumns.see(
                    ChipFindings.WRONG_CONTROLLER.advising(
                            "Use an SH1106 driver, which starts at column 2. If this glass starts at column 0, give --offset 0."),
                    write,
                    RamOperation.WRITE,
                    () -> "the firmware draws columns 0 to 127, as for an SSD1306, and the glass shows 2 to 129");
        } else if (chip != OledChip.SH1106 && runStart == 2) {
            otherColumns.see(
                    ChipFindings.WRONG_CONTROLLER,
                    write,
                    RamOperation.WRITE,
                    () -> "the firmware draws columns 2 to 129, as for an SH1106, so the last two wrap round");
        }
    }

    void powered() {
        unpowered.excuse();
    }

    void scrolled() {
        offGlass.excuse();
    }

    void finish(Diagnostics diagnostics) {
        boolean wrongChip = otherChip.report(diagnostics)
                || (writes >= FEWEST_WRITES && lastColumn < SOLOMON_COLUMNS && otherColumns.report(diagnostics));
        unpowered.report(diagnostics);
        layout.report(diagnostics);
        if (!wrongChip && diagnostics.knowsGlass()) {
            offGlass.report(diagnostics);
        }
    }
}
