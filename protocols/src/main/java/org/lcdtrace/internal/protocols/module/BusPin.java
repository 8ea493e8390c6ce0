package org.lcdtrace.internal.protocols.module;

import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.signal.Pin;

/**
 * A pin of one bus.
 *
 * @param name what reports call it
 * @param labels the names that it is found under: its own, then those that the same module pin has on another bus
 * @param usuallyHigh its level where it is neither probed nor tied
 */
public record BusPin(Pin pin, String name, List<PinLabel> labels, boolean required, boolean usuallyHigh) {
    public static final BusPin RESET = optional(PinLabel.RST).high();

    public static final BusPin OTHER_SELECT = optional(PinLabel.OTHER_CS).high();

    public static BusPin required(PinLabel... labels) {
        return new BusPin(labels[0].pin(), labels[0].name(), List.of(labels), true, false);
    }

    public static BusPin optional(PinLabel... labels) {
        return new BusPin(labels[0].pin(), labels[0].name(), List.of(labels), false, false);
    }

    public BusPin high() {
        return new BusPin(pin, name, labels, required, true);
    }

    /** A pin that this bus uses in another role, or prints another name beside, than its labels usually mean. */
    public BusPin as(Pin role, String printed) {
        return new BusPin(role, printed, labels, required, usuallyHigh);
    }

    /** Some data lines, followed by other pins. */
    public static List<BusPin> parallel(int data, List<BusPin> others) {
        return Stream.concat(
                        PinLabel.DATA.stream()
                                .filter(label -> label.pin().in(data))
                                .map(BusPin::required),
                        others.stream())
                .toList();
    }
}
