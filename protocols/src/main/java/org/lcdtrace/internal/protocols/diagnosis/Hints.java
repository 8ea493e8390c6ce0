package org.lcdtrace.internal.protocols.diagnosis;

/** The findings that are told only to a user who complains of their symptom. */
public final class Hints {
    public static final Finding NO_RESET_SEQUENCE = Finding.hint(
            "no-reset-sequence",
            80,
            "The init works only on a chip that is already in 4-bit mode.",
            Findings.BUS_WIDTH.fix(),
            Symptom.BLANK,
            Symptom.DARK,
            Symptom.GARBLED);

    public static final Finding OTHER_INIT = Finding.hint(
            "other-chips-init",
            60,
            "The chips share their drawing commands, but not those for voltages, gamma and scanning.",
            Findings.POOR_FIT.fix(),
            Symptom.values());

    public static final Finding NUMBER_AS_CODE = Finding.hint(
            "number-as-code",
            60,
            "The cell shows a symbol or a blank.",
            "Print the number as text: a digit's code is 30 (hex) plus its value.",
            Symptom.GARBLED,
            Symptom.PARTIAL);

    public static final Finding ONE_LINE = Finding.hint(
            "one-line-mode",
            70,
            "The second line is not scanned, and the first gets darker.",
            "Set N=1: send 28 on four data lines, or 38 on eight.",
            Symptom.PARTIAL,
            Symptom.DARK,
            Symptom.BLANK);

    public static final Finding CLEARED_LAST = Finding.hint(
            "cleared-last",
            60,
            "The text is gone before it can be read.",
            "Clear before writing, not after.",
            Symptom.BLANK);

    public static final Finding NO_INIT = Finding.hint(
            "no-function-set",
            40,
            "After power-on the chip scans one line, which shows as a row of blocks.",
            "Send 38, or the nibbles 3, 3, 3, 2 and then 28. If the firmware does, capture from power-on.",
            Symptom.DARK);

    public static final Finding SCROLLED = Finding.hint(
            "scrolled",
            70,
            "All that is drawn is shifted, and wraps round.",
            "Undo the scroll.",
            Symptom.SHIFTED,
            Symptom.PARTIAL);

    public static final Finding ENTRY_MODE = Finding.hint(
            "entry-mode",
            80,
            "Text runs backwards, or moves as it is written.",
            "Send entry mode 06.",
            Symptom.MIRRORED,
            Symptom.SHIFTED,
            Symptom.GARBLED,
            Symptom.PARTIAL,
            Symptom.BLANK);

    public static final Finding NEVER_CLEARED = Finding.hint(
            "never-cleared",
            70,
            "The RAM holds noise after power-on, and that shows.",
            "Write 00 to all of it in the init.",
            Symptom.GARBLED,
            Symptom.DARK);

    public static final Finding LAYER_OFF = Finding.hint(
            "layer-off",
            80,
            "What is drawn there does not show.",
            "Switch that layer on.",
            Symptom.BLANK,
            Symptom.PARTIAL);

    public static final Finding DRAWN_NEGATIVE = Finding.hint(
            "drawn-negative",
            70,
            "Dots that should be clear are set.",
            "Undo the inversion.",
            Symptom.NEGATIVE,
            Symptom.DARK);

    public static final Finding REPEATED_BLANKING = Finding.hint(
            "repeated-blanking",
            80,
            "The glass is empty for a part of each pass, so it flickers or looks faint.",
            "Blank it only once.",
            Symptom.FLICKER);

    public static final Finding LEFT_OFF = Finding.hint(
            "left-off",
            80,
            "The glass stays blank, or black if it is so at rest.",
            "Switch the display on again.",
            Symptom.BLANK);

    public static final Finding CHIP_LEFT_OUT = Finding.hint(
            "chip-left-out",
            70,
            "That part of the panel stays blank, or shows noise.",
            "Select each chip in turn for 3F and for its 64 columns, and check its select line.",
            Symptom.PARTIAL,
            Symptom.BLANK);

    public static final Finding ODD_PARAMETER =
            Finding.hint("odd-parameter", 75, "A setting is wrong, and a command may be lost.", Symptom.values());

    public static final Finding NOTHING_DRAWN = Finding.hint(
            "nothing-drawn",
            90,
            "The glass shows what the RAM held: noise after power-on.",
            Symptom.GARBLED,
            Symptom.BLANK,
            Symptom.DARK);

    public static final Finding PARTLY_DRAWN = Finding.hint(
            "partly-drawn",
            60,
            "The rest of the glass keeps its old contents, or noise.",
            Symptom.GARBLED,
            Symptom.PARTIAL);

    public static final Finding ONE_COLOUR = Finding.hint(
            "one-colour",
            80,
            "The glass shows just what it is sent, and so looks blank or dark.",
            Symptom.BLANK,
            Symptom.DARK);

    public static final Finding REPEATED_PAGE = Finding.hint(
            "repeated-page", 85, "One strip of the picture repeats down the glass.", Symptom.GARBLED, Symptom.PARTIAL);

    public static final Finding FRAME_LENGTH = Finding.hint(
            "frame-length",
            82,
            "The picture wraps round, drifts, or lacks its end.",
            Symptom.GARBLED,
            Symptom.SHIFTED,
            Symptom.PARTIAL,
            Symptom.FLICKER);

    public static final Finding BYTE_LAYOUT = Finding.hint(
            "byte-layout",
            84,
            "The picture is slanted, scrambled or torn into stripes.",
            Symptom.GARBLED,
            Symptom.SHIFTED,
            Symptom.MIRRORED,
            Symptom.PARTIAL);

    public static final Finding UNSET_POINTER = Finding.hint(
            "unset-pointer",
            45,
            "After a restart of the host alone, the picture starts where the last one stopped.",
            Symptom.SHIFTED,
            Symptom.GARBLED);

    public static final Finding SMALL_GLASS = Finding.hint(
            "small-glass",
            86,
            "The picture is shifted, and partly beside the glass.",
            Symptom.SHIFTED,
            Symptom.PARTIAL,
            Symptom.GARBLED,
            Symptom.BLANK);

    public static final Finding TRY_INVERSION = Finding.hint(
            "try-inversion",
            70,
            "Dark and light are swapped, so the picture is a negative.",
            Symptom.NEGATIVE,
            Symptom.DARK);

    public static final Finding LEFT_ON =
            Finding.hint("mode-left-on", 88, "The glass does not show the RAM as it was drawn.", Symptom.values());

    public static final Finding SCAN_DIRECTION = Finding.hint(
            "scan-direction",
            70,
            "The picture is mirrored or upside down on a glass that is mounted the other way.",
            Symptom.MIRRORED);

    public static final Finding FIRST_COLUMN = Finding.hint(
            "first-column",
            55,
            "On such a glass the picture is shifted, with a band of noise along an edge.",
            Symptom.SHIFTED,
            Symptom.PARTIAL,
            Symptom.GARBLED);

    public static final Finding CONTRAST = Finding.hint(
            "contrast",
            50,
            "The picture is in the RAM, but too faint or too dark to see.",
            Symptom.BLANK,
            Symptom.DARK);

    public static final Finding PANEL_DRIVE = Finding.hint(
            "panel-drive",
            55,
            "The glass is not driven as it needs.",
            Symptom.BLANK,
            Symptom.DARK,
            Symptom.FLICKER,
            Symptom.PARTIAL,
            Symptom.GARBLED);

    public static final Finding LAYER_MIX = Finding.hint(
            "layer-mix",
            60,
            "The glass shows other dots than were drawn.",
            "Send mode set 80, for OR and the font ROM.",
            Symptom.BLANK,
            Symptom.PARTIAL);

    public static final Finding MAYBE_SH1106 = Finding.hint(
            "maybe-sh1106", 20, "An SH1106 draws every page over the first.", Symptom.GARBLED, Symptom.PARTIAL);

    /**  The datasheets allow mode 0, but such boards are widely reported to stay blank in it. */
    public static final Finding SPI_MODE = Finding.hint(
            "spi-mode",
            70,
            "With no select to restart the count, one stray clock edge at start-up shifts every byte, and the glass stays blank.",
            "Use SPI mode 3, in which the clock idles high, and set it up before the pulse on the reset pin.",
            Symptom.BLANK,
            Symptom.DARK);

    public static final Finding TRY_COLOUR_ORDER =
            Finding.hint("try-colour-order", 50, ChipFindings.COLOUR_ORDER.effect(), Symptom.COLOURS);

    public static final Finding TRY_BYTE_ORDER =
            Finding.hint("try-byte-order", 30, "Red shows as blue, green as red, and blue as green.", Symptom.COLOURS);

    public static final Finding IDLE_MODE = Finding.hint(
            "idle-mode",
            80,
            "The glass shows only 8 colours, and dim ones as black.",
            Symptom.COLOURS,
            Symptom.FLICKER,
            Symptom.DARK,
            Symptom.GARBLED);

    public static final Finding PARTIAL_MODE = Finding.hint(
            "partial-mode",
            80,
            "The rows outside the partial area are blank.",
            Symptom.PARTIAL,
            Symptom.BLANK,
            Symptom.DARK);

    public static final Finding CLEAR_AND_REDRAW = Finding.hint(
            "clear-and-redraw", 60, "The glass shows the plain colour for a moment each time.", Symptom.FLICKER);

    public static final Finding TEARING =
            Finding.hint("tearing", 30, "The glass shows parts of two frames at once.", Symptom.FLICKER);

    /** The same, where a start line moves the picture of a page-mode chip. */
    public static final Finding ROLLED =
            SCROLLED.atOdds(65).showingAs(Symptom.SHIFTED, Symptom.GARBLED, Symptom.PARTIAL);

    private Hints() {}
}
