package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ADDRESSING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CLOCK_DIVIDER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CLOCK_RATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.CONTRAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LOCKED;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SCROLLING;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ZOOM;

import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.CommandRow;

/** Looks for the well-known ways to leave an OLED dark or garbled. */
final class OledHooks extends ScannedHooks {
    /** More than a page, so that one partial update proves nothing. */
    private static final int FEWEST_WRITES = 256;

    static final int SOLOMON_COLUMNS = 128;

    /** The oscillator setting of the SSD1306 after a reset. */
    private static final int USUAL_CLOCK_RATE = 8;

    private final boolean isSh1106;
    private final PadWiring wiring;
    private final FirstSighting otherChip = new FirstSighting();
    private final FirstSighting otherColumns = new FirstSighting();
    private final FirstSighting layout = new FirstSighting();
    private final FirstSighting offGlass = new FirstSighting();
    private boolean sawDcDc;
    private long writes;
    private int lastColumn = Controller.UNKNOWN;
    private int runStart;

    OledHooks(ScannedController emulator) {
        super(emulator);
        isSh1106 = emulator.ram.columns() > SOLOMON_COLUMNS;
        wiring = (PadWiring) emulator.wiring;
    }

    @Override
    void command(CommandRow command, Instruction instruction) {
        sawDcDc |= !isSh1106
                && instruction.parameter == 1
                && ScannedFamily.named("sh1106").chip().isSignedBy(emulator.parser.sent());
        if (command.does(Action.SCROLL) || command.does(Action.SHIFT)) {
            offGlass.excuse();
        }
        if (command.does(Action.RELATIVES_WINDOW)) {
            otherChip.see(
                    ChipFindings.WRONG_CONTROLLER,
                    instruction,
                    command,
                    () -> "the firmware sets an SSD1306's window with " + instruction.hex()
                            + ", which the SH1106 lacks, so its parameters run as commands");
        }
    }

    @Override
    void stored(Instruction write, int run) {
        int column = registers.get(X);
        writes++;
        lastColumn = Math.max(lastColumn, column);
        runStart = run == 1 ? column : runStart;
        int rows = registers.get(LAST_LINE) + 1;
        int pins = PadWiring.comPins(registers);
        if (rows == wiring.rows() && pins == wiring.comPins()) {
            layout.excuse();
        } else if (layout.isOpen() && (pins != wiring.comPins() || rows > wiring.rows() || 2 * rows == wiring.rows())) {
            layout.see(
                    ChipFindings.COM_LAYOUT.advising("A " + mounting.panel().width() + "x"
                            + mounting.panel().height() + " glass needs A8 "
                            + Hex.of(wiring.rows() - 1, 2) + " and DA " + Hex.of(wiring.comPins(), 2)
                            + ": give the driver that height. If this one is wired otherwise, give --com-pins."),
                    write,
                    RamOperation.WRITE,
                    () -> "the firmware sets " + rows + " rows and COM layout " + Hex.of(pins, 2));
        }
        if (run == SOLOMON_COLUMNS && otherColumns.isOpen()) {
            wholeRow(write);
        }
        int x = write.address % ScannedRam.STRIDE - mounting.firstColumn();
        if (offGlass.isOpen() && (x < 0 || x >= mounting.panel().width()) && write.value != 0 && write.value != 0xFF) {
            offGlass.see(
                    Findings.OFF_GLASS.advising("This glass shows columns " + mounting.firstColumn() + " to "
                            + (mounting.firstColumn() + mounting.panel().width() - 1)
                            + ". If it does not, give --offset."),
                    write,
                    RamOperation.WRITE,
                    () -> "column " + column + " is drawn on, beside the glass");
        }
    }

    private void wholeRow(Instruction write) {
        if (isSh1106 && runStart == 0 && mounting.firstColumn() == 2) {
            otherColumns.see(
                    ChipFindings.WRONG_CONTROLLER.advising(
                            "Use an SH1106 driver, which starts at column 2. If this glass starts at column 0, give --offset 0."),
                    write,
                    RamOperation.WRITE,
                    () -> "the firmware draws columns 0 to 127, as for an SSD1306, and the glass shows 2 to 129");
        } else if (!isSh1106 && runStart == 2) {
            otherColumns.see(
                    ChipFindings.WRONG_CONTROLLER,
                    write,
                    RamOperation.WRITE,
                    () -> "the firmware draws columns 2 to 129, as for an SH1106, so the last two wrap round");
        }
    }

    @Override
    void finish(Diagnostics diagnostics) {
        boolean wrongChip = otherChip.report(diagnostics)
                || (writes >= FEWEST_WRITES && lastColumn < SOLOMON_COLUMNS && otherColumns.report(diagnostics));

        layout.report(diagnostics);
        if (!wrongChip && diagnostics.knowsGlass()) {
            offGlass.report(diagnostics);
        }
    }

    @Override
    String powerFix() {
        return (sawDcDc ? "AD 8B is the SH1106's way, so this may be that chip's driver. " : "") + super.powerFix()
                + ", unless the panel has a supply of its own.";
    }

    @Override
    void advise(Advice advice) {
        if (registers.isOn(LOCKED)) {
            advice.give(
                    Hints.LEFT_ON,
                    LOCKED,
                    "the command lock is left on, so the chip ignores what follows",
                    "Send FD 12.");
        } else if (registers.isOn(SCROLLING)) {
            advice.give(
                    Hints.LEFT_ON.showingAs(Symptom.GARBLED, Symptom.SHIFTED, Symptom.FLICKER),
                    SCROLLING,
                    "scrolling is left on, which moves the RAM under the drawing",
                    "Send 2E, and then draw again.");
        } else if (registers.isOn(ZOOM)) {
            advice.give(
                    Hints.LEFT_ON.showingAs(Symptom.GARBLED, Symptom.PARTIAL),
                    ZOOM,
                    "zoom is left on, which doubles each row",
                    "Send D6 00.");
        }
        int contrast = registers.get(CONTRAST);
        if (contrast < FAINT) {
            advice.give(
                    Hints.CONTRAST.showingAs(Symptom.BLANK),
                    CONTRAST,
                    "the contrast is " + contrast + " of 255, which is too low for some panels to light",
                    "Send 81 7F.");
        }
        int rows = registers.get(LAST_LINE) + 1;
        Instruction clock = registers.setter(CLOCK_RATE);
        if (advice.complainsOf(Symptom.FLICKER)
                && clock != null
                && (registers.isOn(CLOCK_DIVIDER) || registers.get(CLOCK_RATE) < USUAL_CLOCK_RATE)) {
            advice.give(
                    Hints.PANEL_DRIVE,
                    CLOCK_RATE,
                    "the display clock is slowed by D5 " + clock.hex() + ", which lowers the refresh rate",
                    "Send D5 80, or D5 F0 for the fastest.");
        } else if (rows < Mounting.LINES && (rows < wiring.rows() || advice.complainsOf(Symptom.PARTIAL))) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.PARTIAL, Symptom.GARBLED),
                    LAST_LINE,
                    "the multiplex ratio scans only " + rows + " rows",
                    "If the glass has 64, send A8 3F and DA 12.");
        } else if (!isSh1106 && registers.isFresh() && registers.get(ADDRESSING) == 0) {
            advice.give(
                    Hints.MAYBE_SH1106,
                    ADDRESSING,
                    "the firmware relies on horizontal addressing mode, which an SH1106 lacks, and many modules sold as SSD1306 have that chip",
                    "If only the top 8 rows are drawn and the rest is noise, use an SH1106 driver.");
        }
    }

    @Override
    void adviseOnColumns(Advice advice) {
        if (mounting.panel().width() == SOLOMON_COLUMNS) {
            boolean wide = mounting.firstColumn() > 0;
            advice.give(
                    Hints.FIRST_COLUMN,
                    "the firmware draws from column " + mounting.firstColumn() + ", but "
                            + (wide
                                    ? "an SSD1306's glass starts at column 0"
                                    : isSh1106
                                            ? "most glasses start at column 2"
                                            : "if the module has an SH1106 its glass starts at column 2"),
                    MountingCheck.startAt(wide ? 0 : 2));
        }
    }
}
