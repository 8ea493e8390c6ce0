package org.lcdtrace.internal.identify.bus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdtrace.internal.identify.fit.Evidence;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.FramingFaults;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Proposes serial buses: the busiest channel, or a busy one that keeps its pace, is the clock, and any other the data. */
final class SerialSearch {
    /** What it is worth that the sync bits, the padding and the acknowledges all fall into place. */
    static final double FRAMING_BITS = 10;

    private static final int CLOCKS_TRIED = 5;
    private static final int FEWEST_CLOCK_EDGES = 96;
    private static final int FEWEST_TRANSFERS = 4;
    private static final int SOURCE_ROWS = 300_000;
    private static final int SHORT_LOOK = 8000;
    private static final int LONG_LOOK = 60_000;

    private final ChannelActivity activity;

    /** Controllers that share a bus share its decoding. */
    private final Map<List<Object>, Decoded> decoded = new HashMap<>();

    private record Decoded(Traffic traffic, int faults) {}

    SerialSearch(ChannelActivity activity) {
        this.activity = activity;
    }

    private record Look(double score, int transfers) {}

    private Look score(Wiring wiring, int sourceRows, int rows) {
        Decoded known = decoded.computeIfAbsent(List.of(wiring.setup().bus(), wiring.channels(), rows), key -> {
            FramingFaults faults = new FramingFaults();
            return new Decoded(
                    new PreparedBus(wiring.setup(), activity.asPins(wiring, sourceRows, rows), 0)
                            .lookAhead(Evidence.SCORED_TRANSFERS, faults),
                    faults.count());
        });
        Grammar grammar = wiring.setup().family().detection().grammar();
        IntStream.range(0, known.faults).forEach(fault -> grammar.fault());
        known.traffic.replay(grammar);
        return new Look(grammar.score(), known.traffic.size());
    }

    List<Candidate> propose(Wiring start) {
        Pin clockPin = start.setup().bus().strobe();
        Pin dataPin = start.setup().bus().protocol().partner();
        List<Candidate> candidates = new ArrayList<>();
        for (int clock : options(activity, start, clockPin, FEWEST_CLOCK_EDGES, CLOCKS_TRIED)) {
            Wiring clocked = start.with(clockPin, clock);
            if (start.channel(clockPin) < 0
                    && clock != activity.busiest(0).get(0)
                    && !activity.strobes(clocked).keepPace()) {
                continue;
            }
            for (int data : options(activity, clocked, dataPin, FEWEST_TRANSFERS, ChangeBatch.CHANNELS)) {
                if (activity.edges[data] <= 2L * activity.edges[clock]) {
                    start.setup()
                            .bus()
                            .completions(activity, clocked.with(dataPin, data))
                            .forEach(wiring -> addVariants(wiring, candidates));
                }
            }
        }
        return candidates;
    }

    private static List<Integer> options(ChannelActivity activity, Wiring wiring, Pin pin, int fewestEdges, int most) {
        int free = activity.free(wiring);
        return wiring.channel(pin) >= 0
                ? List.of(wiring.channel(pin))
                : activity.busiest(fewestEdges).stream()
                        .filter(channel -> (free >>> channel & 1) != 0)
                        .limit(most)
                        .toList();
    }

    private void addVariants(Wiring wiring, List<Candidate> candidates) {
        Setup setup = wiring.setup();
        List<Wiring> variants = new ArrayList<>(List.of(wiring));
        variants.addAll(setup.family().detection().variants(activity, wiring));
        if (Pin.CS.in(setup.bus().optionalPins()) && !setup.has(Pin.CS)) {
            // The bus may be shared, and make sense only while some select is active.
            Pulses clocks = activity.strobes(wiring);
            for (int select : Pulses.channelsOf(
                    clocks.varying() & OptionalPinSearch.calm(wiring, clocks) & activity.free(wiring))) {
                if (activity.edges[select] * (long) (setup.bus().selectsLow() ? Byte.SIZE - 1 : FEWEST_CLOCK_EDGES / 4)
                        < activity.edges[clocks.channel]) {
                    variants.add(wiring.with(Pin.CS, select));
                }
            }
        }
        variants.removeIf(variant -> !variant.isComplete());
        for (Wiring variant : variants) {
            Look glance = score(variant, SOURCE_ROWS, SHORT_LOOK);
            if (glance.transfers >= FEWEST_TRANSFERS && glance.score > -FRAMING_BITS) {
                Look look = score(variant, Integer.MAX_VALUE, LONG_LOOK);
                double bonus = BusSearch.framingBits(variant, look.transfers)
                        - (variant.equals(wiring) ? 0 : FRAMING_BITS / 2);
                candidates.add(new Candidate(variant, look.score + bonus));
            }
        }
    }
}
