package org.lcdtrace.internal.protocols.adapter;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Severity;

/** A display on I2C. A control byte says whether commands or data follow, and whether another control byte does. */
public final class ControlBytes extends I2cReceiver {
    private final I2cDisplay display;
    private final Diagnostics diagnostics;
    private boolean listening;
    private boolean everAnswered;
    private boolean answered;

    private long calls;
    private long written;

    public ControlBytes(LinkContext context, I2cDisplay display, TransferSink sink) {
        super(context, display.address(), sink);
        this.display = display;
        diagnostics = context.diagnostics();
        everAnswered = display.answers();
    }

    @Override
    protected void take(long time) {
        if (bytes.address != display.address() || reset.isLow()) {
            return;
        }
        if (bytes.isAddress) {
            calls++;
            answered = bytes.acknowledged;
            everAnswered |= answered;
            // A module whose SDA output is not wired works, but never acknowledges.
            listening = bytes.acknowledged || (!everAnswered && mayBeMute());

            awaitsControl = !bytes.reading;
            if (everAnswered && !bytes.acknowledged && written > 0) {
                refused(time, "address " + name(display.address()));
            }
        } else if (answered && !bytes.reading && !bytes.acknowledged) {
            refused(
                    time,
                    (awaitsControl ? "control byte " : transfer.data ? "data byte " : "command byte ")
                            + name(bytes.value));
        } else if (listening && awaitsControl) {
            control(time);
        } else if (listening) {
            written++;
            deliver(time);
        }
    }

    private void refused(long time, String what) {
        diagnostics.report(
                missingAck("Check the supply, the pull-ups and the bus speed."),
                bytes.startedAt,
                time,
                Pin.SDA.mask(),
                () -> "no ACK for " + what);
    }

    private boolean mayBeMute() {
        return display.other() < 0 && I2cDisplay.isUsual(display.address());
    }

    private void control(long time) {
        int value = bytes.value;
        if (!isControlByte(value)) {
            diagnostics.report(
                    Findings.NO_CONTROL_BYTE,
                    bytes.startedAt,
                    time,
                    Pin.SDA.mask(),
                    () -> Hex.of(value, 2) + " stands where a control byte belongs");
        }
        takeControl();
    }

    private static String name(int address) {
        return Hex.address(address, 2);
    }

    private static Finding missingAck(String fix) {
        return Findings.MISSING_ACK
                .causing("The display did not take those bytes.")
                .advising(fix);
    }

    @Override
    public void finish(long end) {
        int address = display.address();
        if (everAnswered || (calls == 0 && display.other() < 0)) {
            return;
        }
        boolean fixed = address == I2cDisplay.OF_TEXT_CHIPS;
        if (written > 0) {
            diagnostics.report(
                    missingAck(
                                    fixed
                                            ? "Check the supply and the reset pin. Pull-ups may also be too strong for the chip to pull SDA low: try 10 kΩ."
                                            : "If the glass is blank, try the other address: 3C or 3D. A module whose SDA output is not wired works without.")
                            .weighing(Severity.WARNING),
                    end,
                    end,
                    Pin.SDA.mask(),
                    () -> "nothing ever acknowledges address " + name(address));
        } else if (calls == 0) {
            diagnostics.report(
                    missingAck(
                            display.otherAnswers()
                                    ? "A device answers at " + name(display.other())
                                            + ". If that is the display, the firmware is right: "
                                            + (fixed ? "give that with" : "leave out") + " --i2c-address. If not, use "
                                            + name(address) + " in the firmware."
                                    : "Use " + name(address)
                                            + (fixed
                                                    ? " in the firmware, as a 7-bit number (7C is the same, shifted)."
                                                    : " in the firmware, or move the module's address resistor.")),
                    end,
                    end,
                    Pin.SDA.mask(),
                    () -> "the host writes to address " + name(display.other()) + ", and the display is at "
                            + name(address));
        } else {
            String fix = display.other() >= 0
                    ? "Use " + name(display.other()) + ", which does answer."
                    : "Use the other address of 3C and 3D, as a 7-bit number (78 and 7A are the same, shifted). Then check the supply and the pull-ups.";
            diagnostics.report(
                    missingAck(fix), end, end, Pin.SDA.mask(), () -> "nothing acknowledges address " + name(address));
        }
    }
}
