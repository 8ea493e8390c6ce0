package org.lcdtrace.internal.protocols.adapter;

import java.util.Arrays;
import java.util.Map;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.BitShuffle;

/** Which of a PCF8574's ports P0 to P7 drives each pin of the module. R/W may be left out where it is grounded. */
public record ExpanderWiring(Map<Pin, Integer> ports) {
    public static final ExpanderWiring USUAL =
            new ExpanderWiring(Map.of(Pin.RS, 0, Pin.RW, 1, Pin.E, 2, Pin.DB4, 4, Pin.DB5, 5, Pin.DB6, 6, Pin.DB7, 7));

    /** The pins that an expander drives. */
    public static final int OUTPUTS = Pin.maskOf(Pin.E, Pin.RS, Pin.RW) | Pin.HIGH_NIBBLE;

    /** Turns the expander's byte into the module's pins. */
    BitShuffle shuffle() {
        int[] sources = new int[Pin.values().length];
        Arrays.fill(sources, -1);
        ports.forEach((pin, port) -> sources[pin.ordinal()] = port);
        return new BitShuffle(sources);
    }
}
