package org.lcdtrace.internal.protocols.controllers.pagemode;

import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** The faults that the page-mode chips share. Each report gives the fix for its own chip. */
public final class PageFindings {
    static final Finding CUT_SHORT = content(
            "short-transfer",
            "The rest of the picture never arrives, and the glass keeps what it held there.",
            Symptom.PARTIAL,
            Symptom.GARBLED,
            Symptom.BLANK);
    public static final Finding ROW_OVERRUN = content(
            "row-overrun",
            "Only one page of the glass is drawn.",
            Symptom.PARTIAL,
            Symptom.GARBLED,
            Symptom.BLANK,
            Symptom.FLICKER);
    static final Finding STALE_POINTER =
            content("stale-pointer", "The picture is shifted, and wraps round.", Symptom.SHIFTED, Symptom.GARBLED);
    static final Finding ALL_ON =
            content("all-dots-on", "Every dot is on, whatever is drawn.", Symptom.DARK, Symptom.BLANK);
    static final Finding WRONG_WAY_UP =
            content("mirrored", "The picture is mirrored or upside down.", Symptom.MIRRORED, Symptom.GARBLED);
    public static final Finding WRONG_OFFSET = content(
            "wrong-offset",
            "The picture is shifted, with noise at one edge.",
            Symptom.SHIFTED,
            Symptom.GARBLED,
            Symptom.PARTIAL);
    static final Finding MISSING_PARAMETER = Finding.warning(
            "missing-parameter",
            Finding.Topic.SEQUENCE,
            "The chip takes the next command byte as the parameter, and never runs it.",
            "Send each parameter straight after its command, and as a command: with D/C low, or after the I2C control byte 00.");

    static final Finding ODD_PARAMETER =
            hint("odd-parameter", 75, "A setting is wrong, and a command may be lost.", Symptom.values());
    static final Finding NEVER_DRAWN = hint(
            "nothing-drawn", 90, "The RAM holds noise from power-on.", Symptom.GARBLED, Symptom.BLANK, Symptom.DARK);
    static final Finding PARTLY_DRAWN = hint(
            "partly-drawn", 60, "The rest of the RAM holds noise from power-on.", Symptom.GARBLED, Symptom.PARTIAL);
    static final Finding PLAIN_PICTURE =
            hint("one-colour", 80, "The glass shows just what it is sent.", Symptom.BLANK, Symptom.DARK);
    static final Finding REPEATED_PAGE = hint(
            "repeated-page", 85, "One strip of the picture repeats down the glass.", Symptom.GARBLED, Symptom.PARTIAL);
    static final Finding FRAME_LENGTH = hint(
            "frame-length",
            82,
            "The picture wraps round, drifts, or lacks its end.",
            Symptom.GARBLED,
            Symptom.SHIFTED,
            Symptom.PARTIAL,
            Symptom.FLICKER);
    static final Finding BYTE_LAYOUT = hint(
            "byte-layout",
            84,
            "The picture is slanted or scrambled.",
            Symptom.GARBLED,
            Symptom.SHIFTED,
            Symptom.MIRRORED,
            Symptom.PARTIAL);
    static final Finding UNSET_POINTER = hint(
            "unset-pointer",
            45,
            "After a restart of the host alone, the picture starts where the last one stopped.",
            Symptom.SHIFTED,
            Symptom.GARBLED);
    static final Finding SMALL_GLASS = hint(
            "small-glass",
            86,
            "The picture is shifted, and partly beside the glass.",
            Symptom.SHIFTED,
            Symptom.PARTIAL,
            Symptom.GARBLED,
            Symptom.BLANK);
    public static final Finding START_LINE = hint(
            "scrolled", 65, "The picture is rolled up or down.", Symptom.SHIFTED, Symptom.GARBLED, Symptom.PARTIAL);
    static final Finding INVERSION =
            hint("try-inversion", 70, "Dark and light are swapped.", Symptom.NEGATIVE, Symptom.DARK);
    static final Finding REDRAWN = hint("repeated-blanking", 60, "The glass blinks each time.", Symptom.FLICKER);
    public static final Finding LEFT_ON =
            hint("mode-left-on", 88, "The glass does not show the RAM as it was drawn.", Symptom.values());
    public static final Finding SCAN_DIRECTION = hint(
            "scan-direction",
            70,
            "The picture is mirrored or upside down on a glass that is mounted the other way.",
            Symptom.MIRRORED);
    public static final Finding FIRST_COLUMN = hint(
            "first-column",
            55,
            "The picture is shifted sideways on such a glass.",
            Symptom.SHIFTED,
            Symptom.PARTIAL,
            Symptom.GARBLED);
    public static final Finding CONTRAST = hint(
            "contrast",
            50,
            "The picture is in the RAM, but too faint or too dark to see.",
            Symptom.BLANK,
            Symptom.DARK);
    public static final Finding DRIVE = hint(
            "panel-drive",
            55,
            "The glass is not driven as it needs.",
            Symptom.BLANK,
            Symptom.DARK,
            Symptom.FLICKER,
            Symptom.PARTIAL,
            Symptom.GARBLED);

    private PageFindings() {}

    /** These, and a family's own. */
    public static List<Finding> with(Finding... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                CUT_SHORT,
                                ROW_OVERRUN,
                                STALE_POINTER,
                                ALL_ON,
                                WRONG_WAY_UP,
                                WRONG_OFFSET,
                                MISSING_PARAMETER,
                                ODD_PARAMETER,
                                NEVER_DRAWN,
                                PARTLY_DRAWN,
                                PLAIN_PICTURE,
                                REPEATED_PAGE,
                                FRAME_LENGTH,
                                BYTE_LAYOUT,
                                UNSET_POINTER,
                                SMALL_GLASS,
                                START_LINE,
                                INVERSION,
                                REDRAWN,
                                LEFT_ON,
                                SCAN_DIRECTION,
                                FIRST_COLUMN,
                                CONTRAST,
                                DRIVE))
                .toList();
    }

    private static Finding content(String name, String effect, Symptom... symptoms) {
        return Finding.warning(name, Finding.Topic.CONTENT, effect, "").showingAs(symptoms);
    }

    private static Finding hint(String name, int odds, String effect, Symptom... symptoms) {
        return Finding.hint(name, odds, effect, "", symptoms);
    }
}
