package org.lcdtrace.internal.protocols.diagnosis;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** The catalogue of findings: here those of the bus and those that any chip can have. A rule name is declared once. */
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

    /** A chip may well work on for a while, so this explains no other fault. */
    public static final Finding INPUT_ABOVE_SUPPLY = Finding.error(
                    "input-above-supply",
                    Finding.Topic.START_UP,
                    "Current flows through the pin into the supply, which can damage the chip.",
                    "Use a level shifter, unless the module has one after the probe, or run the host and the module on one supply.")
            .evenIfUndersampled();

    public static final Finding SUPPLY_RANGE = Finding.error(
                    "supply-range",
                    Finding.Topic.LEVEL,
                    "Nothing is promised at this supply. One too low leaves the glass faint or blank, and one too high can damage the chip.",
                    "Give the module a supply inside its range.")
            .evenIfUndersampled();

    public static final Finding DRIVEN_UNPOWERED = Finding.warning(
                    "driven-unpowered",
                    Finding.Topic.START_UP,
                    "Those bytes are lost, and the pins feed the chip, which can damage it or spoil its power-on reset.",
                    "Keep the lines low while the supply is off, and send the init once it is steady.")
            .evenIfUndersampled()
            .leadingTo(Finding.Topic.FRAMING, Finding.Topic.SEQUENCE);

    /** The same finding, where the supply is off for the whole capture. */
    public static final Finding NEVER_POWERED = Finding.warning(
                    DRIVEN_UNPOWERED.name(),
                    Finding.Topic.LEVEL,
                    "Nothing reaches the display, and the pins feed the chip, which can damage it.",
                    "Connect the module's supply. If it has one, check the probe on VDD.")
            .evenIfUndersampled()
            .atOdds(Finding.EVEN_ODDS + 1);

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

    public static final Finding NIBBLE_MISMATCH = Finding.error(
            "nibble-mismatch",
            Finding.Topic.FRAMING,
            "Host and chip disagree on which nibble comes first, so all that follows is garbled.",
            "Send two E pulses for every byte, status reads too, and look for a lost or extra pulse before this one."
                    + " The 3, 3, 3, 2 reset sequence restores the phase.");

    public static final Finding MISSING_ACK = Finding.error(
            "missing-ack",
            Finding.Topic.LEVEL,
            "The backpack did not take the byte, so its pins did not move.",
            "Check the address (20-27 for a PCF8574, 38-3F for a PCF8574A), the supply and the pull-ups.");

    public static final Finding INIT_WAIT = Finding.warning(
            "init-wait",
            Finding.Topic.START_UP,
            "A chip that is still busy misses the next function set, and may stay in the wrong bus width.",
            "Lengthen the delay between these two function sets.");

    public static final Finding MASKED_READ = Finding.warning(
            "masked-read",
            Finding.Topic.ACCESS,
            "An expander pin that was written low reads low, so the busy flag always seems clear and the data is lost.",
            "Write 1s to the data pins before a read (on an MCP230xx, make them inputs), or drop the poll and wait instead.");

    public static final Finding PART_BYTE = Finding.warning(
            "frame-error",
            Finding.Topic.FRAMING,
            "The chip drops those bits.",
            "Keep CS low until the last bit is out, and look for a lost or an extra clock.");

    public static final Finding NO_CONTROL_BYTE = Finding.warning(
            PART_BYTE.name(),
            Finding.Topic.FRAMING,
            "The chip takes the byte's top two bits as Co and D/C, and loses the rest.",
            "Start each I2C write with 00 for commands or 40 for data.");

    public static final Finding PORTS_ARE_INPUTS = Finding.warning(
            NO_CHIP_SELECTED.name(),
            Finding.Topic.LEVEL,
            "Those writes do not reach the display.",
            "Clear the bits of the display's ports in the expander's IODIR before the first write.");

    public static final Finding BUS_WIDTH = Finding.warning(
            "bus-width",
            Finding.Topic.WIRING,
            "The chip makes other bytes of the strobes than the firmware means, so the glass is blank or garbled.",
            "Start with the single nibbles 3, 3, 3 and 2, one E pulse each. Then send 28 and all that follows as pairs.");

    public static final Finding INIT_LOST = Finding.warning(
                    "init-lost",
                    Finding.Topic.SEQUENCE,
                    "The chip is back in 8-bit mode with its display off.",
                    "Keep the supply and the reset pin steady, or run the whole init again afterwards.")
            .leadingTo(Finding.Topic.FRAMING, Finding.Topic.WAIT);

    /** A poor fit for which the other chip is known. Nothing on the bus then means what it seems to. */
    public static final Finding OTHER_COMMANDS = Finding.warning(
            POOR_FIT.name(),
            Finding.Topic.WIRING,
            "The chip takes those commands for others of its own, so the glass is blank or garbled.",
            POOR_FIT.fix());

    public static final Finding STROBE_SLIP = Finding.warning(
                    "strobe-slip",
                    Finding.Topic.FRAMING,
                    "The rest of that row moves by one byte.",
                    "Look for a loose or long strobe wire, ringing on it, or an interrupt that drives the same port.")
            .showingAs(Symptom.GARBLED, Symptom.SHIFTED, Symptom.FLICKER, Symptom.PARTIAL);

    private Findings() {}

    /** The whole catalogue, with the chips' findings and the hints. The cases of one finding share its name. */
    public static List<Finding> all() {
        List<Finding> all = new ArrayList<>();
        for (Class<?> part : List.of(Findings.class, ChipFindings.class, Hints.class)) {
            for (Field constant : part.getFields()) {
                try {
                    all.add((Finding) constant.get(null));
                } catch (IllegalAccessException e) {
                    throw new LinkageError(constant.getName(), e);
                }
            }
        }
        return all;
    }
}
