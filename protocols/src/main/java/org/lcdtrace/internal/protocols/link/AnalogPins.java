package org.lcdtrace.internal.protocols.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Condition;
import org.lcdtrace.internal.timing.EdgeSpans;
import org.lcdtrace.internal.timing.TimingTable;
import org.lcdtrace.internal.traces.VoltageTrace;
import org.lcdtrace.internal.traces.VoltageTraces;

/** The pins that were probed with an oscilloscope, and the input levels that their edges run between. */
public final class AnalogPins implements EdgeSpans {
    /** An edge that does not reach both levels is taken between these shares of its own swing. */
    private static final double OWN_BEGIN = 0.2;

    private static final double OWN_END = 0.8;

    /** A supply counts from about 2.7 V of 5 at the earliest, and from 4.5 V at the latest. */
    private static final double SUPPLY_BEGIN = 0.5;

    private static final double SUPPLY_END = 0.9;

    /** No logic runs on less, so a VDD below this is off. */
    static final double LEAST_SUPPLY = 1;

    final VoltageTraces traces;
    final Optional<Levels> levels;

    private final Map<Integer, Pin> pins = new HashMap<>();
    private final double probedSupply;
    private int mask;

    /**
     * The input levels at a supply.
     *
     * @param isKnown whether the supply was given or probed
     */
    public record Levels(double low, double high, double supply, boolean isKnown) {}

    /** Takes the position in the capture of each pin's channel, and the supply if it was given. */
    public AnalogPins(
            VoltageTraces traces,
            Map<Pin, Integer> channels,
            TimingTable table,
            Condition when,
            @Nullable Double givenSupply) {
        this.traces = traces;
        channels.forEach((pin, channel) -> pins.put(channel, pin));
        Double supply = givenSupply;
        double highest = 0;
        for (long number = traces.oldest(); number < traces.count(); number++) {
            Pin pin = pin(number);
            mask |= pin == null ? 0 : pin.mask();
            highest = pin == Pin.VDD && traces.trace(number).settled() > highest
                    ? traces.trace(number).settled()
                    : highest;
        }
        probedSupply = highest;
        supply = supply == null && highest > LEAST_SUPPLY ? Double.valueOf(highest) : supply;
        double volts = supply == null ? table.supply() : supply;
        boolean known = supply != null;
        levels = table.level(false, when)
                .flatMap(low ->
                        table.level(true, when).map(high -> new Levels(low.at(volts), high.at(volts), volts, known)));
    }

    /** The pins that are analog. */
    public int mask() {
        return mask;
    }

    /** The highest level that an analog VDD rests at in the start of the capture, or 0. */
    double probedSupply() {
        return probedSupply;
    }

    public Optional<Levels> levels() {
        return levels;
    }

    @Nullable
    Pin pin(long number) {
        return pins.get(traces.channel(number));
    }

    @Override
    public long begin(long time) {
        return span(time, false);
    }

    @Override
    public long end(long time) {
        return span(time, true);
    }

    private long span(long time, boolean end) {
        long found = Long.MIN_VALUE;
        for (long number = traces.firstFrom(time);
                number < traces.count() && traces.trace(number).time() == time;
                number++) {
            Pin pin = pin(number);
            VoltageTrace trace = traces.trace(number);
            if (pin != null && trace.isEdge()) {
                long crossing = end ? end(pin, trace) : begin(pin, trace) - trace.blur();
                found = found == Long.MIN_VALUE
                        ? crossing
                        : end ? Math.max(found, crossing) : Math.min(found, crossing);
            }
        }
        return found == Long.MIN_VALUE ? time : found;
    }

    private long begin(Pin pin, VoltageTrace trace) {
        long crossing = pin == Pin.VDD
                ? trace.firstPast(trace.partWay(SUPPLY_BEGIN))
                : crossesBoth(trace) ? leaves(trace) : trace.firstPast(trace.partWay(OWN_BEGIN));
        return crossing == VoltageTrace.NEVER ? trace.time() : crossing;
    }

    private long end(Pin pin, VoltageTrace trace) {
        long crossing = pin == Pin.VDD
                ? trace.staysPast(trace.partWay(SUPPLY_END))
                : crossesBoth(trace) ? arrives(trace) : trace.staysPast(trace.partWay(OWN_END));
        return crossing == VoltageTrace.NEVER ? trace.time() : crossing;
    }

    boolean crossesBoth(VoltageTrace trace) {
        return leaves(trace) != VoltageTrace.NEVER && arrives(trace) != VoltageTrace.NEVER;
    }

    /** The level that an edge starts from, or the one that it goes to. */
    double level(VoltageTrace trace, boolean target) {
        Levels known = levels.orElseThrow();
        return (trace.level() == 1) == target ? known.high : known.low;
    }

    private long leaves(VoltageTrace trace) {
        return levels.isEmpty() ? VoltageTrace.NEVER : trace.firstPast(level(trace, false));
    }

    private long arrives(VoltageTrace trace) {
        return levels.isEmpty() ? VoltageTrace.NEVER : trace.staysPast(level(trace, true));
    }
}
