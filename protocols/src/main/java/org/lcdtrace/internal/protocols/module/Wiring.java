package org.lcdtrace.internal.protocols.module;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;

/**
 * A module, and the channel that each of its pins is on.
 *
 * @param channels positions: in the capture, or among the channels that were read for detection
 */
public record Wiring(Setup setup, Map<Pin, Integer> channels) {
    /** Takes the probed pins from the map. */
    public Wiring {
        channels = Collections.unmodifiableMap(new TreeMap<>(channels));
        setup = setup.withProbed(Pin.maskOf(channels.keySet()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Wiring wiring && channels.equals(wiring.channels) && setup.equals(wiring.setup));
    }

    @Override
    public int hashCode() {
        return 31 * channels.hashCode() + setup.hashCode();
    }

    /** The wiring of rows that are already pins. */
    public static Wiring ofRows(Setup setup) {
        Map<Pin, Integer> asIs = new EnumMap<>(Pin.class);
        Pin.listOf(setup.probed()).forEach(pin -> asIs.put(pin, pin.ordinal()));
        return new Wiring(setup, asIs);
    }

    /** The pin that a channel is on. */
    public Pin pinOn(int channel) {
        return channels.entrySet().stream()
                .filter(entry -> entry.getValue() == channel)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow();
    }

    public Wiring with(Pin pin, int channel) {
        Map<Pin, Integer> more = new HashMap<>(channels);
        more.put(pin, channel);
        return new Wiring(setup, more);
    }

    public Wiring with(Setup other) {
        return new Wiring(other, channels);
    }

    /** The same wiring with its channels numbered another way. */
    public Wiring renumbered(IntUnaryOperator numbering) {
        Map<Pin, Integer> renumbered = new HashMap<>(channels);
        renumbered.replaceAll((pin, channel) -> numbering.applyAsInt(channel));
        return new Wiring(setup, renumbered);
    }

    public int channel(Pin pin) {
        return channels.getOrDefault(pin, -1);
    }

    /** For each pin's bit, its channel or -1. */
    public int[] selection() {
        return Arrays.stream(Pin.values()).mapToInt(this::channel).toArray();
    }

    public Wiring without(int pins) {
        Map<Pin, Integer> rest = new HashMap<>(channels);
        rest.keySet().removeIf(pin -> pin.in(pins));
        return new Wiring(setup, rest);
    }

    /** The channels, as a mask, whose levels make up what a strobe latches. */
    public int latchedChannels() {
        BusType bus = setup.bus();
        return Pin.listOf(bus.requiredPins() & ~bus.strobe().mask() & setup.probed()).stream()
                .mapToInt(pin -> 1 << channel(pin))
                .sum();
    }

    /** Whether it has all of another wiring's pins on the same channels, and more. */
    public boolean addsPinsTo(Wiring other) {
        return channels.size() > other.channels.size() && channels.entrySet().containsAll(other.channels.entrySet());
    }

    /** Whether every pin that the module needs is probed or tied. */
    public boolean isComplete() {
        return setup.missingPins() == 0;
    }
}
