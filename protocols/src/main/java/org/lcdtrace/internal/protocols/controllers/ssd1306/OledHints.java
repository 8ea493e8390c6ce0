package org.lcdtrace.internal.protocols.controllers.ssd1306;

import org.lcdtrace.internal.protocols.controllers.pagemode.Advice;
import org.lcdtrace.internal.protocols.controllers.pagemode.GlassFit;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageController;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageGlass;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegister;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageRegisters;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.signal.Hex;

/** The OLED settings that can explain a complaint. */
final class OledHints {
    private static final int FAINT = 0x10;
    /** The parameter of D5 after a reset. */
    private static final int USUAL_CLOCK = 0x80;

    private OledHints() {}

    static void give(Advice advice, OledChip chip, PageRegisters registers, OledGlass wiring) {
        if (registers.isOn(PageRegister.LOCKED)) {
            advice.give(
                    Hints.LEFT_ON,
                    PageRegister.LOCKED,
                    "the command lock is left on, so the chip ignores what follows",
                    "Send FD 12.");
        } else if (registers.isOn(PageRegister.SCROLLING)) {
            advice.give(
                    Hints.LEFT_ON.showingAs(Symptom.GARBLED, Symptom.SHIFTED, Symptom.FLICKER),
                    PageRegister.SCROLLING,
                    "scrolling is left on, which moves the RAM under the drawing",
                    "Send 2E, and then draw again.");
        } else if (registers.isOn(PageRegister.ZOOM)) {
            advice.give(
                    Hints.LEFT_ON.showingAs(Symptom.GARBLED, Symptom.PARTIAL),
                    PageRegister.ZOOM,
                    "zoom is left on, which doubles each row",
                    "Send D6 00.");
        }
        int contrast = registers.get(PageRegister.CONTRAST);
        if (contrast < FAINT) {
            advice.give(
                    Hints.CONTRAST.showingAs(Symptom.BLANK),
                    PageRegister.CONTRAST,
                    "the contrast is " + contrast + " of 255, which is too low for some panels to light",
                    "Send 81 7F.");
        }
        int rows = registers.get(PageRegister.MULTIPLEX);
        int clock = registers.get(PageRegister.CLOCK);
        if (advice.complainsOf(Symptom.FLICKER)
                && registers.isKnown(PageRegister.CLOCK)
                && ((clock & 0xF) > 0 || clock < USUAL_CLOCK)) {
            advice.give(
                    Hints.PANEL_DRIVE,
                    PageRegister.CLOCK,
                    "the display clock is slowed by D5 " + Hex.of(clock, 2) + ", which lowers the refresh rate",
                    "Send D5 80, or D5 F0 for the fastest.");
        } else if (rows < PageController.LINES && (rows < wiring.rows() || advice.complainsOf(Symptom.PARTIAL))) {
            advice.give(
                    Hints.PANEL_DRIVE.showingAs(Symptom.PARTIAL, Symptom.GARBLED),
                    PageRegister.MULTIPLEX,
                    "the multiplex ratio scans only " + rows + " rows",
                    "If the glass has 64, send A8 3F and DA 12.");
        } else if (chip != OledChip.SH1106 && registers.isFresh() && registers.get(PageRegister.MODE) == 0) {
            advice.give(
                    Hints.MAYBE_SH1106,
                    PageRegister.MODE,
                    "the firmware relies on horizontal addressing mode, which an SH1106 lacks, and many modules sold as SSD1306 have that chip",
                    "If only the top 8 rows are drawn and the rest is noise, use an SH1106 driver.");
        }
    }

    static void onColumns(Advice advice, OledChip chip, PageGlass glass) {
        if (glass.panel().width() == OledChip.SSD1306.columns()) {
            boolean wide = glass.firstColumn() > 0;
            advice.give(
                    Hints.FIRST_COLUMN,
                    "the firmware draws from column " + glass.firstColumn() + ", but "
                            + (wide
                                    ? "an SSD1306's glass starts at column 0"
                                    : chip == OledChip.SH1106
                                            ? "most glasses start at column 2"
                                            : "if the module has an SH1106 its glass starts at column 2"),
                    GlassFit.startAt(wide ? 0 : 2));
        }
    }
}
