package org.lcdtrace.internal.protocols.controllers.st7920;

import static org.lcdtrace.internal.protocols.controllers.hd44780.TextRegisters.DISPLAY;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.GRAPHICS;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.REVERSED;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.SCROLL;
import static org.lcdtrace.internal.protocols.controllers.st7920.St7920State.STANDBY;

import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.DotHints;
import org.lcdtrace.internal.protocols.advice.StaleReadWatch;
import org.lcdtrace.internal.protocols.controllers.hd44780.TextHints;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.traces.text.PlainText;

/** What the final state says about a complaint, and the reads that are one too few. */
final class St7920Hints {
    private static final int SCREEN_BYTES = St7920Painter.SCANNED_ROWS * St7920State.ROW_BYTES;

    final TextHints text = new TextHints();
    final DotHints dots = new DotHints(SCREEN_BYTES, St7920Operation.WRITE_GDRAM);
    final StaleReadWatch staleReads = new StaleReadWatch();

    void finish(St7920State state, Panel panel, Diagnostics diagnostics) {
        Registers registers = state.registers;
        Advice advice = new Advice(diagnostics, registers);
        text.finish(registers, St7920State.ROW_BYTES / 2, diagnostics);
        dots.finish(diagnostics);
        staleReads.finish(diagnostics);
        int rowBytes = panel.width() / Byte.SIZE * (panel.height() / St7920Painter.SCANNED_ROWS);
        long unwritten = IntStream.range(0, SCREEN_BYTES)
                .filter(address ->
                        address % St7920State.ROW_BYTES < rowBytes && !Cell.isKnown(state.gdram.get(address)))
                .count();
        if (registers.isOn(GRAPHICS) && registers.isKnown(DISPLAY) && unwritten > 0) {
            advice.give(
                    Hints.NEVER_CLEARED.advising(
                            "Write 00 to all of the GDRAM before 36; clear (01) empties only the text. For text alone, leave graphics off (30)."),
                    GRAPHICS,
                    "graphics are switched on, but the graphic RAM (GDRAM) is never cleared: " + unwritten
                            + " bytes on the glass are not written");
        } else if (registers.get(GRAPHICS) == 0 && state.gdram.isTouched()) {
            advice.give(
                    Hints.LAYER_OFF.advising("Send 34 and then 36 (24 and 26 on four data lines)."),
                    GRAPHICS,
                    "graphics are drawn, but the graphic display is left off (G=0)");
        }
        if (state.gdram.isTouched() && !state.ddram.isTouched() && registers.isKnown(DISPLAY)) {
            advice.give(
                    Hints.NEVER_CLEARED.advising("Send clear (01) in the basic set (30), before the graphics."),
                    DISPLAY,
                    "the text layer is never cleared, so old characters lie over the graphics");
        }
        if (registers.isOn(SCROLL)) {
            advice.give(
                    Hints.SCROLLED.advising(
                            "Send 03 and 40 in the extended set. For a CGRAM address, go back to the basic set (30) first."),
                    SCROLL,
                    "the picture is scrolled up by " + PlainText.count(registers.get(SCROLL), "row"));
        }
        if (registers.isOn(REVERSED)) {
            advice.give(
                    Hints.DRAWN_NEGATIVE.advising(
                            "In the extended set, 04 to 07 invert a line. Send that command again, or send 30 before an entry mode."),
                    REVERSED,
                    "a reverse command leaves a line inverted");
        }
        if (registers.isOn(STANDBY)) {
            advice.give(
                    Hints.LEFT_OFF.advising("Send 30 before a clear (01)."),
                    STANDBY,
                    "the chip is left in standby, which is what 01 means in the extended set");
        }
    }
}
