package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** The HD44780's own faults. */
final class Hd44780Findings {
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

    static final List<Finding> ALL = List.of(INCOMPLETE_INIT, TEXT_IN_CGRAM);

    private Hd44780Findings() {}
}
