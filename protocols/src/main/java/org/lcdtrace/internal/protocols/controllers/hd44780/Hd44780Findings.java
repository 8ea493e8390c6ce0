package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** The HD44780's own faults. */
public final class Hd44780Findings {
    static final Finding INCOMPLETE_INIT = Finding.warning(
                    "incomplete-init",
                    Finding.Topic.START_UP,
                    "The unwired DB0-DB3 read as 1s, so the line count, the font or the bytes are not what was meant.",
                    "After the nibbles 3, 3, 3 and 2, send a full function set, such as 28, as two nibbles.")
            .leadingTo(Finding.Topic.ACCESS, Finding.Topic.CONTENT);

    static final Finding TEXT_IN_CGRAM = Finding.warning(
                    "text-in-cgram",
                    Finding.Topic.CONTENT,
                    "The text does not appear, and it overwrites the user-defined glyphs.",
                    "Set a DDRAM address (or clear, or return home) after defining a glyph.")
            .showingAs(Symptom.BLANK, Symptom.PARTIAL, Symptom.GARBLED);

    static final Finding NUMBER_AS_CODE = Finding.hint(
            "number-as-code",
            60,
            "The cell shows a symbol or a blank.",
            "Print the number as text: a digit's code is 30 (hex) plus its value.",
            Symptom.GARBLED,
            Symptom.PARTIAL);
    static final Finding ONE_LINE = Finding.hint(
            "one-line-mode",
            70,
            "The second line is not scanned, and the first gets darker.",
            "Set N=1: send 28 on four data lines, or 38 on eight.",
            Symptom.PARTIAL,
            Symptom.DARK,
            Symptom.BLANK);
    static final Finding CLEARED_LAST = Finding.hint(
            "cleared-last",
            60,
            "The text is gone before it can be read.",
            "Clear before writing, not after.",
            Symptom.BLANK);
    static final Finding NO_INIT = Finding.hint(
            "no-function-set",
            40,
            "After power-on the chip scans one line, which shows as a row of blocks.",
            "Send 38, or the nibbles 3, 3, 3, 2 and then 28. If the firmware does, capture from power-on.",
            Symptom.DARK);

    public static final List<Finding> ALL =
            List.of(INCOMPLETE_INIT, TEXT_IN_CGRAM, NUMBER_AS_CODE, ONE_LINE, CLEARED_LAST, NO_INIT);

    private Hd44780Findings() {}
}
