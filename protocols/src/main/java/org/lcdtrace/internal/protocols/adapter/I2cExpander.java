package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.link.I2cLink;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ParallelLink;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** An expander on I2C. Its outputs move at the acknowledge of each byte that sets them. */
public final class I2cExpander extends Expander {
    private static final int READING = Pin.maskOf(Pin.E, Pin.RW);

    /** A host that writes back what it has read may move E while it sets the directions, but not this often. */
    private static final int LOST_PULSES = 4;

    private final I2cLink link;
    private final I2cBytes bytes;
    private final int address;
    private final Finding unanswered;
    private final PortRegisters registers;
    private final Diagnostics diagnostics;
    private boolean answered;
    private boolean toldOfGuess;
    private boolean enableWasHigh;
    private int lostPulses;

    public I2cExpander(
            LinkContext context, ExpanderChip chip, int address, ExpanderWiring wiring, ParallelLink module) {
        super(context, wiring, module);
        link = new I2cLink(context, address, chip == ExpanderChip.PCF8574 ? Condition.ALWAYS : Condition.FAST);
        bytes = link.bytes;
        this.address = address;
        unanswered = ExpanderAddress.unanswered(address);
        registers = chip.registers();
        diagnostics = context.diagnostics();
    }

    @Override
    void step(long time, long state) {
        if (!link.step(time, state) || bytes.address != address) {
            return;
        }
        if (bytes.isAddress) {
            answered = bytes.acknowledged;
            registers.begin();
            if (!answered) {
                missingAck(unanswered, time, "address " + Hex.address(address, 2));
            }
        } else if (answered && bytes.reading) {
            read(time, registers.read());
        } else if (answered && !bytes.acknowledged) {
            missingAck(Findings.MISSING_ACK, time, "data byte " + Hex.address(bytes.value, 2));
        } else if (answered && registers.write(bytes.value)) {
            write(time);
        }
    }

    private void write(long time) {
        int pins = toPins.apply(registers.outputs());
        int floating = toPins.apply(registers.floating());
        // While the chip drives the data lines, only a read of the port shows them.
        drive(
                time,
                ChangeBatch.state(pins & ~floating, floating | ((pins & READING) == READING ? Pin.HIGH_NIBBLE : 0)));
        if (enableWasHigh && !Pin.E.in(pins) && Pin.E.in(floating) && ++lostPulses == LOST_PULSES) {
            diagnostics.report(
                    Findings.PORTS_ARE_INPUTS,
                    bytes.startedAt,
                    time,
                    Pin.E.mask(),
                    () -> "the host pulses E while IODIR makes its port an input");
        }
        enableWasHigh = Pin.E.in(pins);
        if (!toldOfGuess && registers.guessedByteMode()) {
            toldOfGuess = true;
            diagnostics.assume(
                    "The expander is taken to send every byte of a run to its port (SEQOP set). If the text here differs from yours, capture from power-on.");
        }
    }

    private void read(long time, int firstPort) {
        int floating = toPins.apply(registers.floating()) & ~Pin.DATA;
        int written = toPins.apply(registers.outputs()) & ~floating;
        int shown = firstPort == PortRegisters.NO_PORT ? 0 : toPins.apply(0xFF << firstPort) & Pin.DATA;
        if ((written & READING) != READING || shown == 0) {
            return;
        }
        int masked = shown & ~toPins.apply(registers.inputs());
        drive(
                time,
                ChangeBatch.state(
                        (written & ~Pin.DATA) | (toPins.apply(bytes.value << firstPort) & Pin.DATA),
                        floating | masked | (Pin.HIGH_NIBBLE & ~shown)));
        // A poll needs only the busy flag.
        if (Pin.RS.in(written) ? masked != 0 : Pin.DB7.in(masked)) {
            diagnostics.reportPins(
                    Findings.MASKED_READ,
                    bytes.startedAt,
                    time,
                    masked,
                    names -> "the port is read while the expander drives " + names);
        }
    }

    private void missingAck(Finding finding, long time, String what) {
        diagnostics.report(finding, bytes.startedAt, time, Pin.SDA.mask(), () -> "no ACK for " + what);
    }
}
