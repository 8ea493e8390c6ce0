package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.List;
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
    T6963cBus() {
        super(
                "read-write",
                "8-bit parallel, /WR and /RD",
                Protocol.READ_WRITE,
                BusPin.parallel(
                        Pin.DATA,
                        List.of(
                                BusPin.required(PinLabel.WR),
                                BusPin.required(PinLabel.CD, PinLabel.RS),
                                BusPin.optional(PinLabel.RD).high(),
                                BusPin.optional(PinLabel.CE, PinLabel.CS, PinLabel.CS1),
                                BusPin.RESET,
                                BusPin.optional(PinLabel.named("FS", Pin.MODE_STRAP, "FS1")))));
    }

    @Override
    public boolean dataIsHigh() {
        return false;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return (context, sink) -> new ReadWriteLink(context, dataIsHigh(), sink);
    }
}
