package org.lcdtrace.internal.identify;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.identify.names.PinPlan;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.rows.Recording;

/** Tells from the signals that a host keeps /WR low, and strobes the chip with /CE. */
final class SelectAsStrobe {
    static final String ASSUMPTION =
            "No channel behaves like /WR, so it is taken to be tied low, and the timing is judged on /CE. If your /WR moves, probe it.";

    private static final int FEWEST_PULSES = 4;

    /** A pin that floats until the host has booted moves so often. */
    private static final int EDGES_AT_START_UP = 2;

    private static final int ROWS_FOR_LEVEL = 20_000;

    private SelectAsStrobe() {}

    /** The same setup, on the bus that /CE strobes if these rows of pins have /WR low throughout. */
    static Setup withFlatWrite(Setup setup, Recording pins) {
        BusType bySelect = setup.bus().strobedBySelect().orElse(null);
        if (bySelect == null || !Pin.WR.in(setup.probed()) || !Pin.CE.in(setup.probed())) {
            return setup;
        }
        ChannelActivity activity =
                new ChannelActivity(Recording.of(pins.replay(ROWS_FOR_LEVEL), ROWS_FOR_LEVEL), Pin.values().length);
        return hasFlatWrite(activity, Wiring.ofRows(setup)) ? setup.withBus(bySelect) : setup;
    }

    private static boolean hasFlatWrite(ChannelActivity activity, Wiring wiring) {
        int write = wiring.channel(Pin.WR);
        Pulses selects = activity.strobes(wiring.channel(Pin.CE), wiring.setup().bus());
        return selects.count >= FEWEST_PULSES
                && activity.edges[write] <= EDGES_AT_START_UP
                && !Hex.bit(selects.everHigh, write);
    }

    /** The search for pins with no names needs a strobe that moves, so there a flat /WR counts as none. */
    private static boolean lacksWrite(ChannelActivity activity, Wiring wiring) {
        int missing = Integer.bitCount(wiring.setup().missingPins());
        return wiring.channel(Pin.WR) < 0
                ? !wiring.setup().has(Pin.WR)
                : missing > 0 && missing <= Integer.bitCount(activity.free(wiring)) && hasFlatWrite(activity, wiring);
    }

    /** The settings with /WR tied low, if no channel has it and the named /CE does all that a strobe has to. */
    static Optional<Settings> withAbsentWriteTied(Settings settings, PinPlan plan, Probes probes) {
        for (Wiring named : plan.scope.starts(true)) {
            BusType bySelect = named.setup().bus().strobedBySelect().orElse(null);
            if (bySelect != null && named.channel(Pin.CE) >= 0 && lacksWrite(probes.activity(), probes.inRows(named))) {
                Wiring wiring = named.with(named.setup().withBus(bySelect));
                if (strobesEveryByte(probes.activity(), probes.inRows(wiring)) && isThisChip(plan, wiring, probes)) {
                    String others = settings.get(Setting.TIE);
                    return Optional.of(settings.with(Setting.TIE, others == null ? "WR=0" : others + ",WR=0"));
                }
            }
        }
        return Optional.empty();
    }

    /** Many other chips have a CS, and may only lack a probe on their own strobe. */
    private static boolean isThisChip(PinPlan plan, Wiring wiring, Probes probes) {
        return plan.scope.hasChip()
                || plan.known.hasOwnName(wiring, Pin.CE)
                || (wiring.isComplete()
                        && Evidence.of(wiring.setup(), probes.firstPins(wiring)).bits() > Evidence.CONVINCING);
    }

    private static boolean strobesEveryByte(ChannelActivity activity, Wiring wiring) {
        Pulses selects = activity.strobes(wiring);
        int edges = activity.edges[wiring.channel(Pin.CE)];
        int free = activity.free(wiring);
        // A free channel that is as busy may be /WR. A data line that is busier carries bytes that /CE does not strobe.
        boolean rivalled = IntStream.range(0, activity.channels)
                .filter(channel -> channel != wiring.channel(Pin.CD))
                .anyMatch(channel -> 10L * activity.edges[channel] > (Hex.bit(free, channel) ? 9L : 11L) * edges);
        boolean reads = wiring.channel(Pin.RD) >= 0 && Hex.bit(selects.everLow, wiring.channel(Pin.RD));
        return selects.count >= FEWEST_PULSES && !rivalled && !reads && !looksPolled(selects, wiring.channel(Pin.CD));
    }

    /** A host that reads the status cannot have /WR tied. C/D is then high before each data byte, and thrice around a command. */
    private static boolean looksPolled(Pulses selects, int commandChannel) {
        boolean threeHigh = false;
        int recent = 0;
        for (int i = 0; i < selects.count && commandChannel >= 0; i++) {
            recent = recent << 1 | (selects.levels[i] >>> commandChannel & 1);
            if (i > 0 && (recent & 0b11) == 0) {
                return false;
            }
            threeHigh |= (recent & 0b111) == 0b111;
        }
        return threeHigh;
    }
}
