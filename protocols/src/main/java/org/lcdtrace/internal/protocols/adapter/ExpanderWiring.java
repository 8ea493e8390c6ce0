package org.lcdtrace.internal.protocols.adapter;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.BitShuffle;

/** Which of an expander's ports drives each pin of the module. R/W may be left out where it is grounded. */
public record ExpanderWiring(Map<Pin, Integer> ports) {
    public static final ExpanderWiring USUAL = of(0, 1, 2, 4, 5, 6, 7);

    /** The pins that an expander drives. */
    public static final int OUTPUTS = Pin.maskOf(Pin.E, Pin.RS, Pin.RW) | Pin.HIGH_NIBBLE;

    public static final int NO_PORT = -1;

    /** Takes the ports of DB4 to DB7 last. */
    public static ExpanderWiring of(int rs, int rw, int e, int... data) {
        Map<Pin, Integer> ports = new EnumMap<>(Map.of(Pin.RS, rs, Pin.RW, rw, Pin.E, e));
        IntStream.range(0, data.length).forEach(i -> ports.put(Pin.data(4 + i), data[i]));
        ports.remove(Pin.RW, NO_PORT);
        return new ExpanderWiring(ports);
    }

    public boolean isUsual() {
        return ports.equals(USUAL.ports);
    }

    /** Turns the expander's ports into the module's pins. */
    public BitShuffle shuffle() {
        int[] sources = new int[Pin.values().length];
        Arrays.fill(sources, -1);
        ports.forEach((pin, port) -> sources[pin.ordinal()] = port);
        return new BitShuffle(sources);
    }
}
