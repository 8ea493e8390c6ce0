package org.lcdtrace.internal.protocols.diagnosis;

/** The findings that rest on how some kind of chip works. */
public final class ChipFindings {
    public static final Finding INCOMPLETE_INIT = Finding.warning(
                    "incomplete-init",
                    Finding.Topic.START_UP,
                    "The unwired DB0-DB3 read as 1s, so the line count, the font or the bytes are not what was meant.",
                    "After the nibbles 3, 3, 3 and 2, send a full function set, such as 28, as two nibbles.")
            .leadingTo(Finding.Topic.ACCESS, Finding.Topic.CONTENT);

    public static final Finding TEXT_IN_CGRAM = Finding.warning(
                    "text-in-cgram",
                    Finding.Topic.CONTENT,
                    "The text does not appear, and it overwrites the user-defined glyphs.",
                    "Set a DDRAM address (or clear, or return home) after defining a glyph.")
            .showingAs(Symptom.BLANK, Symptom.PARTIAL, Symptom.GARBLED);

    public static final Finding STALE_READ = Finding.warning(
                    "stale-read",
                    Finding.Topic.ACCESS,
                    "Dots from another place are written back, so drawing erases or copies its neighbours.",
                    "After setting an address, read once more and discard the first byte.")
            .showingAs(Symptom.GARBLED, Symptom.PARTIAL, Symptom.SHIFTED);

    public static final Finding SELECT_STUCK = Finding.warning(
                    "select-stuck",
                    Finding.Topic.ACCESS,
                    "Two parts of the panel show the same picture.",
                    "Check that select line for a short or an unconfigured port pin.")
            .showingAs(Symptom.GARBLED, Symptom.PARTIAL, Symptom.MIRRORED, Symptom.SHIFTED);

    public static final Finding MODE_CHANGE = Finding.warning(
            "mode-change",
            Finding.Topic.HABIT,
            "The datasheet forbids this, and the chip may take only one of the changes.",
            "Change one of DL, RE and G in each function set, as in 30, 34, 36.");

    public static final Finding BROKEN_FRAME = Finding.error(
            Findings.PART_BYTE.name(),
            Finding.Topic.FRAMING,
            "The byte is lost or misread; the chip recovers at the next sync byte.",
            "Send F8 or FA, then each nibble followed by four zeros, and keep CS high until the last bit.");

    public static final Finding SHORT_TRANSFER = Finding.content(
            "short-transfer",
            "The rest of the picture never arrives, and the glass keeps its old contents there, or noise.",
            Symptom.PARTIAL,
            Symptom.GARBLED,
            Symptom.BLANK);

    public static final Finding ROW_OVERRUN = Finding.content(
            "row-overrun",
            "Only one page of the glass is drawn.",
            Symptom.PARTIAL,
            Symptom.GARBLED,
            Symptom.BLANK,
            Symptom.FLICKER);

    public static final Finding STALE_POINTER = Finding.content(
            "stale-pointer", "The picture is shifted, and wraps round.", Symptom.SHIFTED, Symptom.GARBLED);

    public static final Finding ALL_ON =
            Finding.content("all-dots-on", "Every dot is on, whatever is drawn.", Symptom.DARK, Symptom.BLANK);

    public static final Finding MIRRORED =
            Finding.content("mirrored", "The picture is mirrored or upside down.", Symptom.MIRRORED, Symptom.GARBLED);

    public static final Finding WRONG_OFFSET = Finding.content(
            "wrong-offset",
            "The picture is shifted, with noise at one edge.",
            Symptom.SHIFTED,
            Symptom.GARBLED,
            Symptom.PARTIAL);

    public static final Finding MISSING_PARAMETER = Finding.warning(
            "missing-parameter",
            Finding.Topic.SEQUENCE,
            "The chip takes the next command byte as the parameter, and never runs it.",
            "Send each parameter straight after its command, and as a command: with D/C low, or after the I2C control byte 00.");

    public static final Finding STALE_PARAMETER = Finding.error(
            MISSING_PARAMETER.name(),
            Finding.Topic.SEQUENCE,
            "The chip takes stale bytes, so the register or the write is unknown from here.",
            "Write the parameters first, low byte first, and the command last.");

    public static final Finding COMMAND_IN_AUTO_MODE = Finding.error(
            "command-in-auto-mode",
            Finding.Topic.SEQUENCE,
            "The command is not executed, and may be stored as a data byte.",
            "Leave auto mode with B2 before any other command.");

    public static final Finding NO_STATUS_CHECK = Finding.warning(
            "no-status-check",
            Finding.Topic.HABIT,
            "A chip that is not ready ignores the access.",
            "Poll the status until bits 0 and 1 are set (bit 3 in auto write, bit 2 in auto read).");

    public static final Finding ROW_WIDTH = Finding.warning(
                    "row-width",
                    Finding.Topic.CONTENT,
                    "Each row runs on into the next one's bytes, so the picture repeats at the right.",
                    "Set the area to the panel's column count, or strap FS for the cell width that the firmware expects.")
            .showingAs(Symptom.GARBLED, Symptom.SHIFTED, Symptom.PARTIAL);

    public static final Finding WRONG_CONTROLLER = Finding.warning(
                    "wrong-controller",
                    Finding.Topic.SEQUENCE,
                    "The picture is shifted by two columns with noise at an edge, or only one page of it shows.",
                    "Use the driver for the chip that the module has. If this module has the other chip, give that in --module.")
            .showingAs(Symptom.SHIFTED, Symptom.GARBLED, Symptom.PARTIAL, Symptom.BLANK);

    public static final Finding COM_LAYOUT = Finding.warning(
                    "com-layout",
                    Finding.Topic.ACCESS,
                    "Every other row is missing or blank, or part of the glass stays dark.",
                    "Give the driver the glass's height.")
            .showingAs(Symptom.GARBLED, Symptom.PARTIAL);

    public static final Finding NO_RESET = Finding.warning(
            "no-reset",
            Finding.Topic.SEQUENCE,
            "Without a reset the chip's state is undefined, and its maker warns of damage.",
            "Pull RST low within 30 ms of power-on, before the first command.");

    public static final Finding OVERVOLTAGE = Finding.warning(
                    "voltage-too-high",
                    Finding.Topic.CONTENT,
                    "The glass goes black, and may be damaged.",
                    "Send 21 C0 20 for 6.90 V, and tune it between B0 and C8.")
            .showingAs(Symptom.DARK, Symptom.NEGATIVE, Symptom.BLANK);

    public static final Finding EXTENDED_SET = Finding.warning(
            "extended-set",
            Finding.Topic.SEQUENCE,
            "Display control and bank addresses are lost, and a column address sets the voltage.",
            "Send 20 after the voltage and the bias.");

    public static final Finding GLYPH_IN_ICONS = Finding.warning(
            EXTENDED_SET.name(),
            Finding.Topic.CONTENT,
            "The glyph's rows go to the icons, and its cell shows noise.",
            "Send 38 before a CGRAM address.");

    public static final Finding NEVER_REFRESHED = Finding.warning(
                    "never-refreshed",
                    Finding.Topic.CONTENT,
                    "The glass keeps its old picture.",
                    "Refresh it after the image.")
            .showingAs(Symptom.BLANK, Symptom.PARTIAL);

    public static final Finding DEEP_SLEEP = Finding.warning(
            "deep-sleep",
            Finding.Topic.SEQUENCE,
            "The chip ignores it all, so the glass keeps its old picture.",
            "Pulse RST low and repeat the init before each update that follows a deep sleep.");

    public static final Finding COMMAND_WHILE_BUSY = Finding.error(
            Findings.WRITE_WHILE_BUSY.name(),
            Finding.Topic.SEQUENCE,
            "The chip ignores the command or spoils its picture. The picture here takes it as carried out.",
            "Wait for BUSY.");

    public static final Finding PIXEL_FORMAT = Finding.warning(
                    "pixel-format",
                    Finding.Topic.ACCESS,
                    "The colours are wrong, or the picture is sheared or covers only part of its window.",
                    "Make COLMOD, the window and the bytes that are sent agree.")
            .showingAs(Symptom.GARBLED, Symptom.COLOURS, Symptom.PARTIAL, Symptom.SHIFTED);

    public static final Finding BYTE_ORDER = Finding.warning(
                    "byte-order",
                    Finding.Topic.ACCESS,
                    "Pictures have the right outlines in wrong, noisy colours.",
                    "Send each pixel's high byte first: swap the bytes in the driver (setSwapBytes, LV_COLOR_16_SWAP) or in the image converter.")
            .showingAs(Symptom.COLOURS, Symptom.GARBLED, Symptom.NEGATIVE);

    public static final Finding INVERSION = Finding.content(
            "inversion",
            "The picture is a negative: black shows as white.",
            Symptom.NEGATIVE,
            Symptom.COLOURS,
            Symptom.DARK);

    public static final Finding COLOUR_ORDER =
            Finding.content("colour-order", "Red shows as blue, and blue as red.", Symptom.COLOURS);

    private ChipFindings() {}
}
