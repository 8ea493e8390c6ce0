package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.List;
import java.util.Optional;
import org.lcdtrace.internal.protocols.link.ReadWriteLink;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** The 8080-style bus. C/D is high for a command, and FS high picks cells of 6 dots. */
final class T6963cBus extends BusType {
    static final T6963cBus BY_WRITE = new T6963cBus(
            Pin.WR,
            "8-bit parallel, /WR and /RD",
            BusPin.required(PinLabel.WR),
            BusPin.optional(PinLabel.CE, PinLabel.CS, PinLabel.CS1));

    /** The datasheet gives /CE the same edges and limits as /WR (p31), so either may stay low. */
    private static final T6963cBus BY_SELECT = new T6963cBus(
            Pin.CE,
            "8-bit parallel, strobed by /CE",
            BusPin.optional(PinLabel.WR),
            BusPin.required(PinLabel.CE, PinLabel.CS, PinLabel.CS1));

    private final Pin strobe;

    private T6963cBus(Pin strobe, String title, BusPin write, BusPin select) {
        super(
                "read-write",
                title,
                Protocol.READ_WRITE,
                BusPin.parallel(
                        Pin.DATA,
                        List.of(
                                write,
                                BusPin.required(PinLabel.CD, PinLabel.RS),
                                BusPin.optional(PinLabel.RD).high(),
                                select,
                                BusPin.RESET,
                                BusPin.optional(PinLabel.named("FS", Pin.MODE_STRAP, "FS1")))));
        this.strobe = strobe;
    }

    @Override
    public Pin strobe() {
        return strobe;
    }

    @Override
    public Optional<BusType> strobedBySelect() {
        return strobe == Pin.WR ? Optional.of(BY_SELECT) : Optional.empty();
    }

    @Override
    public boolean dataIsHigh() {
        return false;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return (context, sink) -> new ReadWriteLink(context, dataIsHigh(), strobe, sink);
    }
}
