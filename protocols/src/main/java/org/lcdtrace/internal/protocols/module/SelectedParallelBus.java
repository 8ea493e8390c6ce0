package org.lcdtrace.internal.protocols.module;

import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.link.EnableLink;
import org.lcdtrace.internal.protocols.link.ReadWriteLink;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** The 8-bit buses of a chip whose select is active low and part of the strobe, and whose D/C is high for data. */
public final class SelectedParallelBus extends BusType {
    public static final SelectedParallelBus STYLE_8080 = new SelectedParallelBus(
            "read-write",
            "8080 parallel",
            Protocol.READ_WRITE,
            BusPin.required(PinLabel.WR),
            BusPin.required(PinLabel.RS, PinLabel.CD).as(Pin.CD, "DC"),
            BusPin.optional(PinLabel.RD).high());
    public static final SelectedParallelBus STYLE_6800 = new SelectedParallelBus(
            "parallel-8",
            "6800 parallel",
            Protocol.ENABLE,
            BusPin.required(PinLabel.E),
            BusPin.required(PinLabel.RS, PinLabel.CD).as(Pin.RS, "DC"),
            BusPin.optional(PinLabel.RW, PinLabel.WR));

    private SelectedParallelBus(String id, String title, Protocol protocol, BusPin... own) {
        super(
                id,
                title,
                protocol,
                BusPin.parallel(
                        Pin.DATA,
                        Stream.concat(
                                        Stream.of(own),
                                        Stream.of(
                                                BusPin.optional(PinLabel.CS, PinLabel.CE, PinLabel.CS1)
                                                        .as(Pin.CE, "CS"),
                                                BusPin.RESET))
                                .toList()));
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        EnableLink.Port port =
                new EnableLink.Port(Pin.E, Pin.DATA, new Selects(0, levels -> 1, "/CS is high"), false, true);
        return (context, sink) -> isEnableStrobed()
                ? new EnableLink(context, port, sink)
                : new ReadWriteLink(context, dataIsHigh(), sink);
    }

    @Override
    public boolean isRare() {
        return true;
    }
}
