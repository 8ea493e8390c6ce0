package org.lcdtrace.internal.protocols.diagnosis;

import org.lcdtrace.internal.timing.Severity;

/** A protocol fault, with what it does to the display and what to change. */
public enum Finding {
    READ_MISMATCH(
            Severity.ERROR,
            "The chip does not hold what was written, so the glass may differ from what the firmware drew.",
            "If one bit is always the wrong one, check that data line. Otherwise look for a write that was lost to"
                    + " timing, or a read that is too early."),
    NIBBLE_MISMATCH(
            Severity.ERROR,
            "Host and chip disagree on which nibble comes first, so all that follows is garbled.",
            "Send two E pulses for every byte, status reads too, and look for a lost or extra pulse before this one."
                    + " The 3, 3, 3, 2 reset sequence restores the phase."),
    FRAME_ERROR(
            Severity.ERROR,
            "The byte is lost or misread; the chip recovers at the next sync byte.",
            "Send F8 or FA, then each nibble followed by four zeros, and keep CS high until the last bit."),
    BUS_CONTENTION(
            Severity.ERROR,
            "Two outputs drive the data lines at once, so the byte means nothing.",
            "Select one chip for a read, and never let /WR and /RD be low together."),
    MISSING_PARAMETER(
            Severity.ERROR,
            "The chip takes stale bytes, so the register or the write is unknown from here.",
            "Write the parameters first, low byte first, and the command last."),
    COMMAND_IN_AUTO_MODE(
            Severity.ERROR,
            "The command is not executed, and may be stored as a data byte.",
            "Leave auto mode with B2 before any other command."),
    UNKNOWN_LEVEL(
            Severity.ERROR,
            "What the chip latched is unknown.",
            "Drive the pin before the strobe; check its reset value and its output enable."),
    MISSING_ACK(
            Severity.ERROR,
            "The backpack did not take the byte, so its pins did not move.",
            "Check the address (20-27 for a PCF8574, 38-3F for a PCF8574A), the supply and the pull-ups."),
    SCREEN_MISMATCH(
            Severity.ERROR,
            "The last screen is not the expected one.",
            "Find the instruction behind a wrong dot with 'blame' in 'lcdtrace repl', or update the expected screen."),
    SCREEN_UNPROVEN(
            Severity.WARNING,
            "The capture does not show all of the expected screen.",
            "Start the capture before the screen is drawn, or put ? in the expected dots."),
    INIT_WAIT(
            Severity.WARNING,
            "A chip that is still busy misses the next function set, and may stay in the wrong bus width.",
            "Lengthen the delay between these two function sets."),
    INCOMPLETE_INIT(
            Severity.WARNING,
            "The unwired DB0-DB3 read as 1s, so the line count, the font or the bytes are not what was meant.",
            "After the nibbles 3, 3, 3 and 2, send a full function set, such as 28, as two nibbles."),
    INVALID_ADDRESS(
            Severity.WARNING,
            "The datasheet does not say where such a write lands, and clones differ.",
            "Keep the address inside the documented range."),
    UNDEFINED_COMMAND(
            Severity.WARNING,
            "Its effect is not documented; the picture takes it to do nothing.",
            "Check the opcode, the order of the data lines, and the level of RS or C/D."),
    MODE_CHANGE(
            Severity.WARNING,
            "The datasheet forbids this, and the chip may take only one of the changes.",
            "Change one of DL, RE and G in each function set, as in 30, 34, 36."),
    NO_STATUS_CHECK(
            Severity.WARNING,
            "A chip that is not ready ignores the access.",
            "Poll the status until bits 0 and 1 are set (bit 3 in auto write, bit 2 in auto read)."),
    NO_CHIP_SELECTED(
            Severity.WARNING,
            "Nothing reaches the display.",
            "Check the chip select and reset lines, and their polarity (for a KS0108, --cs)."),
    SELECT_STUCK(
            Severity.WARNING,
            "Two parts of the panel show the same picture.",
            "Check that select line for a short or an unconfigured port pin."),
    WRITE_BECAME_READ(
            Severity.WARNING,
            "If a write was meant, the byte is lost, and host and chip drove the data lines together.",
            "Take R/W low again after the busy poll."),
    MASKED_READ(
            Severity.WARNING,
            "An expander pin that was written low reads low, so the busy flag always seems clear and the data is lost.",
            "Write 1s to the data pins before a read, or drop the poll and wait instead."),
    WRITE_WHILE_BUSY(
            Severity.WARNING,
            "The chip had just said that it was busy, so it may have ignored the access.",
            "Poll until the busy flag is 0. Check the loop's timeout, and that it tests DB7 of the first nibble."),
    TEXT_IN_CGRAM(
            Severity.WARNING,
            "The text does not appear, and it overwrites the user-defined glyphs.",
            "Set a DDRAM address (or clear, or return home) after defining a glyph."),
    ROW_WIDTH(
            Severity.WARNING,
            "Each row runs on into the next one's bytes, so the picture repeats at the right.",
            "Set the area to the panel's column count, or strap FS for the cell width that the firmware expects."),
    DISPLAY_OFF(Severity.WARNING, "The glass stays blank.", "Switch the display on after the reset."),
    GLITCH(
            Severity.WARNING,
            "The chip may or may not have seen it. The picture takes it as seen, unless it was dropped.",
            "Look for ringing, crosstalk or a floating line, and check the probe's ground. --deglitch drops such pulses."),
    UNDERSAMPLED(
            Severity.WARNING,
            "Other pulses may have fallen between two samples, so the decoding may be incomplete.",
            "Sample at least four times as fast.");

    private final Severity severity;
    private final String effect;
    private final String fix;

    Finding(Severity severity, String effect, String fix) {
        this.severity = severity;
        this.effect = effect;
        this.fix = fix;
    }

    public Severity severity() {
        return severity;
    }

    public String effect() {
        return effect;
    }

    public String fix() {
        return fix;
    }

    /** Whether a byte that was sampled too slowly to be read right could cause it. An expected screen is a gate, so it stays one. */
    boolean restsOnDecoding() {
        return this != BUS_CONTENTION && this != UNKNOWN_LEVEL && this != SCREEN_MISMATCH && this != SCREEN_UNPROVEN;
    }
}
