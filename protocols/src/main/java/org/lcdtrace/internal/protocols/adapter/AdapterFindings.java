package org.lcdtrace.internal.protocols.adapter;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;

/** The faults that only a bus with an adapter can have. */
public final class AdapterFindings {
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
            "frame-error",
            Finding.Topic.FRAMING,
            "The chip takes the byte's top two bits as Co and D/C, and loses the rest.",
            "Start each I2C write with 00 for commands or 40 for data.");

    static final Finding PORTS_ARE_INPUTS = Finding.warning(
            Findings.NO_CHIP_SELECTED.name(),
            Finding.Topic.LEVEL,
            "Those writes do not reach the display.",
            "Clear the bits of the display's ports in the expander's IODIR before the first write.");

    static final Finding BUS_WIDTH = Finding.warning(
            "bus-width",
            Finding.Topic.WIRING,
            "The chip makes other bytes of the strobes than the firmware means, so the glass is blank or garbled.",
            "Start with the single nibbles 3, 3, 3 and 2, one E pulse each. Then send 28 and all that follows as pairs.");
    static final Finding NO_RESET_SEQUENCE = Finding.hint(
            "no-reset-sequence",
            80,
            "The init works only on a chip that is already in 4-bit mode.",
            BUS_WIDTH.fix(),
            Symptom.BLANK,
            Symptom.DARK,
            Symptom.GARBLED);
    static final Finding INIT_LOST = Finding.warning(
                    "init-lost",
                    Finding.Topic.SEQUENCE,
                    "The chip is back in 8-bit mode with its display off.",
                    "Keep the supply and the reset pin steady, or run the whole init again afterwards.")
            .leadingTo(Finding.Topic.FRAMING, Finding.Topic.WAIT);

    public static final List<Finding> ALL = List.of(
            BUS_WIDTH, NO_RESET_SEQUENCE, INIT_LOST, PART_BYTE, NIBBLE_MISMATCH, MISSING_ACK, INIT_WAIT, MASKED_READ);

    private AdapterFindings() {}
}
