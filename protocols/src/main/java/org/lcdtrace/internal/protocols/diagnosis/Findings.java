package org.lcdtrace.internal.protocols.diagnosis;

import java.util.List;

/** The faults that any display can have. */
public final class Findings {
    public static final Finding MISWIRED = Finding.warning(
            "miswired",
            Finding.Topic.WIRING,
            "The chip gets other bytes than the firmware sends, so the glass is blank or garbled.",
            "Check these wires against the pin numbers in the firmware.");
    public static final Finding STUCK_PIN = Finding.warning(
            "stuck-pin",
            Finding.Topic.WIRING,
            "The chip does not get what the firmware sends.",
            "Look for a short, a loose wire, or a port pin that is not set as an output. If only the probe is off, clip it on again.");
    public static final Finding SERIAL_FORMAT = Finding.warning(
            "serial-format",
            Finding.Topic.WIRING,
            "The chip reads other bits than the firmware sends.",
            "Use SPI mode 0 or 3, and send the most significant bit (MSB) first.");
    public static final Finding FOREIGN_TRAFFIC = Finding.warning(
            "foreign-traffic",
            Finding.Topic.WIRING,
            "The display takes those bytes as its own, and shows noise.",
            "Deselect the display before the other device is used.");
    public static final Finding POOR_FIT = Finding.warning(
            "poor-fit",
            Finding.Topic.SEQUENCE,
            "The firmware seems to be for another chip. If the module has that chip, the picture and the other findings here are wrong.",
            "Check which controller the module has, and give that to both the firmware and --module.");
    public static final Finding OFF_GLASS = Finding.warning(
                    "off-glass",
                    Finding.Topic.CONTENT,
                    "That content is in memory, but never shows.",
                    "Keep to the addresses that the glass shows, and check the size in --module.")
            .showingAs(Symptom.PARTIAL, Symptom.SHIFTED, Symptom.GARBLED, Symptom.BLANK);
    public static final Finding AREA_OVERLAP = Finding.warning(
            "area-overlap",
            Finding.Topic.CONTENT,
            "Each shared byte shows twice, once as noise.",
            "Move the areas apart.");
    public static final Finding TEXT_ENCODING = Finding.warning(
            "text-encoding",
            Finding.Topic.CONTENT,
            "The glass shows other characters than were meant.",
            "Send the codes of the chip's character ROM.");
    public static final Finding UNDEFINED_GLYPH = Finding.warning(
            "undefined-glyph",
            Finding.Topic.CONTENT,
            "The cell shows whatever that memory held.",
            "Write the glyph, or show one that was written.");
    public static final Finding READ_MISMATCH = Finding.error(
            "read-mismatch",
            Finding.Topic.READ_BACK,
            "The chip does not hold what was written, so the glass may differ from what the firmware drew.",
            "If one bit is always the wrong one, check that data line. Otherwise look for a write that was lost to"
                    + " timing, or a read that is too early.");

    public static final Finding BUS_CONTENTION = Finding.error(
                    "bus-contention",
                    Finding.Topic.FRAMING,
                    "Two outputs drive the data lines at once, so the byte means nothing.",
                    "Select one chip for a read, and never let /WR and /RD be low together.")
            .evenIfUndersampled();

    public static final Finding UNKNOWN_LEVEL = Finding.error(
                    "unknown-level",
                    Finding.Topic.LEVEL,
                    "What the chip latched is unknown.",
                    "Drive the pin before the strobe; check its reset value and its output enable.")
            .evenIfUndersampled();

    public static final Finding LOGIC_LEVEL = Finding.error(
                    "logic-level",
                    Finding.Topic.LEVEL,
                    "Between the input levels the chip may read either level, so bytes come through only sometimes.",
                    "Use a level shifter, or give the module the host's supply. Check for a heavy load or a missing ground.")
            .evenIfUndersampled();

    public static final Finding SCREEN_MISMATCH = Finding.error(
                    "screen-mismatch",
                    Finding.Topic.EXPECTATION,
                    "The last screen is not the expected one.",
                    "Find the instruction behind a wrong dot with 'blame' in 'lcdtrace repl', or update the expected screen.")
            .evenIfUndersampled();

    public static final Finding SCREEN_UNPROVEN = Finding.warning(
                    "screen-unproven",
                    Finding.Topic.EXPECTATION,
                    "The capture does not show all of the expected screen.",
                    "Start the capture before the screen is drawn, or put ? in the expected dots.")
            .evenIfUndersampled();

    public static final Finding INVALID_ADDRESS = Finding.warning(
            "invalid-address",
            Finding.Topic.COMMAND,
            "The datasheet does not say where such a write lands, and clones differ.",
            "Keep the address inside the documented range.");

    public static final Finding UNDEFINED_COMMAND = Finding.warning(
            "undefined-command",
            Finding.Topic.COMMAND,
            "Its effect is not documented; the picture takes it to do nothing.",
            "Check the opcode, the order of the data lines, and the level of RS or C/D.");

    public static final Finding NO_CHIP_SELECTED = Finding.warning(
            "no-chip-selected",
            Finding.Topic.LEVEL,
            "Nothing reaches the display.",
            "Check the chip select and reset lines, and their polarity (for a KS0108, --cs).");

    public static final Finding WRITE_BECAME_READ = Finding.warning(
                    "write-became-read",
                    Finding.Topic.ACCESS,
                    "If a write was meant, the byte is lost, and host and chip drove the data lines together.",
                    "Take R/W low again after the busy poll.")
            .showingAs(Symptom.BLANK, Symptom.GARBLED, Symptom.PARTIAL)
            .leadingTo(Finding.Topic.READ_BACK);

    public static final Finding WRITE_WHILE_BUSY = Finding.warning(
            "write-while-busy",
            Finding.Topic.ACCESS,
            "The chip had just said that it was busy, so it may have ignored the access.",
            "Poll until the busy flag is 0. Check the loop's timeout, and that it tests DB7 of the first nibble.");

    public static final Finding DISPLAY_OFF = Finding.warning(
                    "display-off",
                    Finding.Topic.CONTENT,
                    "The glass stays blank.",
                    "Switch the display on after the reset.")
            .showingAs(Symptom.BLANK);

    public static final Finding GLITCH = Finding.warning(
            "glitch",
            Finding.Topic.SAMPLING,
            "The chip may or may not have seen it. The picture takes it as seen, unless it was dropped.",
            "Look for ringing, crosstalk or a floating line, and check the probe's ground. --deglitch drops such pulses.");

    public static final Finding UNDERSAMPLED = Finding.warning(
            "undersampled",
            Finding.Topic.SAMPLING,
            "Other pulses may have fallen between two samples, so the decoding may be incomplete.",
            "Sample at least four times as fast.");

    /** The same finding, where the capture shows that pulses were in fact lost. */
    public static final Finding LOST_PULSES = Finding.warning(
                    UNDERSAMPLED.name(),
                    Finding.Topic.CAPTURE,
                    "The analyzer missed pulses, so the bytes and the screen shown here are not what the chip got.",
                    UNDERSAMPLED.fix())
            .evenIfUndersampled();

    public static final List<Finding> ALL = List.of(
            MISWIRED,
            STUCK_PIN,
            SERIAL_FORMAT,
            FOREIGN_TRAFFIC,
            POOR_FIT,
            OFF_GLASS,
            AREA_OVERLAP,
            TEXT_ENCODING,
            UNDEFINED_GLYPH,
            READ_MISMATCH,
            BUS_CONTENTION,
            UNKNOWN_LEVEL,
            LOGIC_LEVEL,
            SCREEN_MISMATCH,
            SCREEN_UNPROVEN,
            INVALID_ADDRESS,
            UNDEFINED_COMMAND,
            NO_CHIP_SELECTED,
            WRITE_BECAME_READ,
            WRITE_WHILE_BUSY,
            DISPLAY_OFF,
            GLITCH,
            UNDERSAMPLED);

    private Findings() {}
}
