package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.BitSet;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.controllers.pagemode.Advice;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.signal.Hex;

/** Looks for the well-known ways to garble an SH1107's picture. */
final class Sh1107Watch {
    private static final int FAINTEST = 0x10;

    private final FirstSighting otherChip = new FirstSighting();
    private final FirstSighting overrun = new FirstSighting();
    private final BitSet columns = new BitSet();
    private int run;
    private boolean converterOff;

    void command(Sh1107Operation operation, int value, Instruction instruction) {
        run = operation.role() == Operation.Role.ADDRESS ? 0 : run;
        if (operation == Sh1107Operation.DC_DC) {
            converterOff = !Hex.bit(value, 0);
        } else if (operation == Sh1107Operation.OF_A_RELATIVE
                && value == OledOperation.PAGES.row().first()) {
            otherChip.see(
                    ChipFindings.WRONG_CONTROLLER,
                    instruction,
                    operation,
                    () ->
                            "the firmware sets an SSD1306's window, but the SH1107 takes 21 for vertical addressing mode and has no 22");
        }
    }

    void stored(Instruction write, int column, PageRegisters registers) {
        columns.set(column);
        if (++run > 2 * Sh1107.PAGES && write.value != 0 && registers.isOn(PageRegister.MODE) && overrun.isOpen()) {
            overrun.see(
                    ChipFindings.ROW_OVERRUN.advising(
                            "Send 20 for page addressing mode, or set the column before every 16 bytes."),
                    write,
                    RamOperation.WRITE,
                    () ->
                            "several columns are sent in one run, but in vertical addressing mode the chip never moves on to the next column");
        }
    }

    void finish(Diagnostics diagnostics) {
        if (!otherChip.report(diagnostics)) {
            overrun.report(diagnostics);
        }
    }

    /** Takes the glass's width, and the first RAM column that it shows. */
    void advise(Advice advice, PageRegisters registers, int width, int shown) {
        int scanned = registers.get(PageRegister.MULTIPLEX);
        if (scanned < width) {
            advice.give(
                    ChipFindings.COM_LAYOUT,
                    PageRegister.MULTIPLEX,
                    "the multiplex ratio scans only " + scanned + " of the glass's " + width + " columns",
                    "Send A8 " + Hex.of(width - 1, 2) + ".");
        } else {
            judgeShift(advice, registers, width, shown);
        }
        int contrast = registers.get(PageRegister.CONTRAST);
        if (contrast < FAINTEST) {
            advice.give(
                    Hints.CONTRAST.showingAs(Symptom.BLANK),
                    PageRegister.CONTRAST,
                    "the contrast is only " + contrast + " of 255",
                    "Send 81 80.");
        }
        if (converterOff) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.BLANK),
                    "the DC-DC converter is switched off, which suits only a module with a supply of its own",
                    "If yours has none, send AD 81 before AF.");
        }
        if (registers.get(PageRegister.CLOCK) % 0x10 > 1) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.FLICKER),
                    PageRegister.CLOCK,
                    "the display clock is divided, which lowers the refresh rate",
                    "Send D5 50.");
        }
    }

    private void judgeShift(Advice advice, PageRegisters registers, int width, int shown) {
        int drawn = columns.nextSetBit(0);
        int offset = registers.get(PageRegister.OFFSET);
        if (registers.isOn(PageRegister.START_LINE)) {
            advice.give(
                    Hints.ROLLED,
                    PageRegister.START_LINE,
                    "the start line is " + registers.get(PageRegister.START_LINE)
                            + ", which shifts the picture sideways by as many columns",
                    "Send DC 00.");
        } else if (width < Sh1107.SIDE && columns.cardinality() == width && drawn != shown && registers.isFresh()) {
            advice.give(
                    ChipFindings.WRONG_OFFSET,
                    PageRegister.OFFSET,
                    "the firmware draws " + width + " columns from column " + drawn
                            + ", but the display offset makes the glass start at column " + shown,
                    "Send D3 " + Hex.of(Sh1107Glass.wrap(offset + drawn - shown), 2)
                            + ". If your glass is attached otherwise, give --offset.");
        } else if (width == Sh1107.SIDE && offset != 0 && registers.isKnown(PageRegister.OFFSET)) {
            advice.give(
                    Hints.ROLLED,
                    PageRegister.OFFSET,
                    "the display offset is " + offset + ", which shifts the picture sideways by as many columns",
                    "Send D3 00.");
        }
    }

    void reset() {
        converterOff = false;
    }
}
