package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CLOCK_DIVIDER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CLOCK_RATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CONTRAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CONVERTER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.OFFSET;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;

import java.util.BitSet;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** Looks for the well-known ways to garble an SH1107's picture. */
final class SidewaysHooks extends ScannedHooks {

    private final FirstSighting otherChip = new FirstSighting();
    private final FirstSighting overrun = new FirstSighting();
    private final BitSet columns = new BitSet();

    SidewaysHooks(ScannedController emulator) {
        super(emulator);
    }

    @Override
    void command(CommandRow command, Instruction instruction) {
        if (command.does(Action.RELATIVES_WINDOW)) {
            otherChip.see(
                    ChipFindings.WRONG_CONTROLLER,
                    instruction,
                    command,
                    () ->
                            "the firmware sets an SSD1306's window, but the SH1107 takes 21 for vertical addressing mode and has no 22");
        }
    }

    @Override
    void stored(Instruction write, int run) {
        columns.set(registers.get(X));
        if (run > 2 * SidewaysWiring.PAGES && write.value != 0 && registers.isOn(ADDRESSING) && overrun.isOpen()) {
            overrun.see(
                    ChipFindings.ROW_OVERRUN.advising(
                            "Send 20 for page addressing mode, or set the column before every 16 bytes."),
                    write,
                    RamOperation.WRITE,
                    () ->
                            "several columns are sent in one run, but in vertical addressing mode the chip never moves on to the next column");
        }
    }

    @Override
    void finish(Diagnostics diagnostics) {
        if (!otherChip.report(diagnostics)) {
            overrun.report(diagnostics);
        }
    }

    @Override
    void advise(Advice advice) {
        int width = mounting.panel().width();
        int scanned = registers.get(LAST_LINE) + 1;
        if (scanned < width) {
            advice.give(
                    ChipFindings.COM_LAYOUT,
                    LAST_LINE,
                    "the multiplex ratio scans only " + scanned + " of the glass's " + width + " columns",
                    "Send A8 " + Hex.of(width - 1, 2) + ".");
        } else {
            judgeShift(advice, width, ((SidewaysWiring) emulator.wiring).firstShown(registers));
        }
        int contrast = registers.get(CONTRAST);
        if (contrast < FAINT) {
            advice.give(
                    Hints.CONTRAST.showingAs(Symptom.BLANK),
                    CONTRAST,
                    "the contrast is only " + contrast + " of 255",
                    "Send 81 80.");
        }
        if (!registers.isOn(CONVERTER)) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.BLANK),
                    "the DC-DC converter is switched off, which suits only a module with a supply of its own",
                    "If yours has none, send AD 81 before AF.");
        }
        if (registers.get(CLOCK_DIVIDER) > 1) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.FLICKER),
                    CLOCK_RATE,
                    "the display clock is divided, which lowers the refresh rate",
                    "Send D5 50.");
        }
    }

    private void judgeShift(Advice advice, int width, int shown) {
        int drawn = columns.nextSetBit(0);
        int offset = registers.get(OFFSET);
        if (registers.isOn(START_ROW)) {
            advice.give(
                    Hints.ROLLED,
                    START_ROW,
                    "the start line is " + registers.get(START_ROW)
                            + ", which shifts the picture sideways by as many columns",
                    "Send DC 00.");
        } else if (width < SidewaysWiring.SIDE
                && columns.cardinality() == width
                && drawn != shown
                && registers.isFresh()) {
            advice.give(
                    ChipFindings.WRONG_OFFSET,
                    OFFSET,
                    "the firmware draws " + width + " columns from column " + drawn
                            + ", but the display offset makes the glass start at column " + shown,
                    "Send D3 " + Hex.of(SidewaysWiring.wrap(offset + drawn - shown), 2)
                            + ". If your glass is attached otherwise, give --offset.");
        } else if (width == SidewaysWiring.SIDE && offset != 0 && registers.isKnown(OFFSET)) {
            advice.give(
                    Hints.ROLLED,
                    OFFSET,
                    "the display offset is " + offset + ", which shifts the picture sideways by as many columns",
                    "Send D3 00.");
        }
    }
}
