package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.advice.DotHints;
import org.lcdtrace.internal.protocols.advice.StaleReadWatch;
import org.lcdtrace.internal.protocols.controllers.hd44780.TextHints;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.SettingHints;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.traces.text.PlainText;

/** What the final state says about a complaint, and the reads that are one too few. */
final class St7920Hints {
    private static final int SCREEN_BYTES = St7920Picture.SCANNED_ROWS * St7920State.ROW_BYTES;

    final TextHints text = new TextHints();
    final DotHints dots = new DotHints(SCREEN_BYTES, St7920Operation.WRITE_GDRAM);
    final StaleReadWatch staleReads = new StaleReadWatch();
    private final SettingHints settings = text.settings();

    void command(Instruction command, St7920Operation operation) {
        switch (operation) {
            case CLEAR, ENTRY_MODE, DISPLAY_CONTROL, SHIFT -> text.command(command, operation);
            case FUNCTION_SET, REVERSE, SET_SCROLL, STANDBY -> settings.note(command, operation);
            default -> {}
        }
    }

    void finish(St7920State state, Panel panel, Diagnostics diagnostics) {
        text.finish(state.shift != 0, diagnostics);
        dots.finish(diagnostics);
        staleReads.finish(diagnostics);
        int rowBytes = panel.width() / Byte.SIZE * (panel.height() / St7920Picture.SCANNED_ROWS);
        long unwritten = IntStream.range(0, SCREEN_BYTES)
                .filter(address ->
                        address % St7920State.ROW_BYTES < rowBytes && !Cell.isKnown(state.gdram.get(address)))
                .count();
        if (state.graphics == 1 && state.display != Controller.UNKNOWN && unwritten > 0) {
            settings.report(
                    Hints.NEVER_CLEARED.advising(
                            "Write 00 to all of the GDRAM before 36; clear (01) empties only the text. For text alone, leave graphics off (30)."),
                    St7920Operation.FUNCTION_SET,
                    "graphics are switched on, but the graphic RAM (GDRAM) is never cleared: " + unwritten
                            + " bytes on the glass are not written",
                    diagnostics);
        } else if (state.graphics == 0 && state.gdram.isTouched()) {
            settings.report(
                    Hints.LAYER_OFF.advising("Send 34 and then 36 (24 and 26 on four data lines)."),
                    St7920Operation.FUNCTION_SET,
                    "graphics are drawn, but the graphic display is left off (G=0)",
                    diagnostics);
        }
        if (state.gdram.isTouched() && !state.ddram.isTouched() && state.display != Controller.UNKNOWN) {
            settings.report(
                    Hints.NEVER_CLEARED.advising("Send clear (01) in the basic set (30), before the graphics."),
                    St7920Operation.DISPLAY_CONTROL,
                    "the text layer is never cleared, so old characters lie over the graphics",
                    diagnostics);
        }
        if (state.scroll > 0) {
            settings.report(
                    Hints.SCROLLED.advising(
                            "Send 03 and 40 in the extended set. For a CGRAM address, go back to the basic set (30) first."),
                    St7920Operation.SET_SCROLL,
                    "the picture is scrolled up by " + PlainText.count(state.scroll, "row"),
                    diagnostics);
        }
        if (state.reversed > 0) {
            settings.report(
                    Hints.DRAWN_NEGATIVE.advising(
                            "In the extended set, 04 to 07 invert a line. Send that command again, or send 30 before an entry mode."),
                    St7920Operation.REVERSE,
                    "a reverse command leaves a line inverted",
                    diagnostics);
        }
        if (state.standby) {
            settings.report(
                    Hints.LEFT_OFF.advising("Send 30 before a clear (01)."),
                    St7920Operation.STANDBY,
                    "the chip is left in standby, which is what 01 means in the extended set",
                    diagnostics);
        }
    }
}
