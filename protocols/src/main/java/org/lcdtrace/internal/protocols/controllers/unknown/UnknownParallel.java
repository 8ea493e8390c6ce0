package org.lcdtrace.internal.protocols.controllers.unknown;

import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.Recording;

/** The 8080 or the 6800 bus, with D/C of either polarity. */
final class UnknownParallel extends BusType {
    private final BusType usual;

    UnknownParallel(BusType usual) {
        super(
                usual.id(),
                usual.title(),
                usual.protocol(),
                usual.pins().stream()
                        .filter(pin -> pin.pin() != Pin.VDD)
                        .map(UnknownParallel::withoutNumberedSelect)
                        .toList());
        this.usual = usual;
    }

    /** CS1 is one of several selects, and would leave out the other chips' bytes. */
    private static BusPin withoutNumberedSelect(BusPin pin) {
        return new BusPin(
                pin.pin(),
                pin.name(),
                pin.labels().stream()
                        .filter(label -> !label.equals(PinLabel.CS1))
                        .toList(),
                pin.required(),
                pin.usuallyHigh());
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        return BulkClass.asData(usual.prepare(setup, start), setup, start);
    }
}
