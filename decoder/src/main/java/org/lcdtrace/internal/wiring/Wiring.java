package org.lcdtrace.internal.wiring;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.output.ShellWords;
import org.lcdtrace.internal.protocols.adapter.Backpack;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;

/**
 * A module, and the channel that each of its pins is on.
 *
 * @param channels positions: in the capture, or among the channels that were read for detection
 */
public record Wiring(Setup setup, Map<Pin, Integer> channels) {
    /** Takes the probed pins from the map. */
    public Wiring {
        channels = Collections.unmodifiableMap(new TreeMap<>(channels));
        int probed = Pin.maskOf(channels.keySet());
        setup = new Setup(setup.panel(), setup.bus(), probed, setup.tied(), setup.tiedHigh(), setup.variant());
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

    /** The command-line options that give this wiring without any detection. */
    public String options(Channels names) {
        StringBuilder options = new StringBuilder(
                "--module " + setup.panel().name() + " --pins " + ShellWords.quoted(names.pinList(channels)));
        if (Pin.CS1.in(setup.probed())) {
            options.append(" --cs ").append(Labels.of(setup.select()));
        }
        Map<Pin, Integer> ties = new EnumMap<>(Pin.class);
        Pin.listOf(setup.tied()).forEach(pin -> ties.put(pin, pin.in(setup.tiedHigh()) ? 1 : 0));
        if (!ties.isEmpty()) {
            options.append(" --tie ").append(PinList.format(ties));
        }
        Backpack backpack = setup.variant().backpack();
        if (backpack != null) {
            options.append(" --backpack ").append(PinList.format(backpack.ports()));
        }
        return options.toString();
    }

    /** Whether every pin that the module needs is probed or tied. */
    public boolean isComplete() {
        return (setup.requiredPins() & ~setup.probed() & ~setup.tied()) == 0;
    }
}
