package org.lcdtrace.internal.identify.bus;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.SelectedParallelBus;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;

/** Finds the wiring of a chip that has no grammar: from the names where there are any, and else from the shape of the signals. */
public final class ShapeSearch {
    private static final int FEWEST_CLOCK_EDGES = 2;

    /** A reset line is high at every clock too, but moves less. */
    private static final int FEWEST_EDGES_OF_A_HIGH_SELECT = 6;

    private final ChannelActivity activity;
    private final List<Wiring> starts;

    /** Takes the settled pins on each bus, in the order to try them. */
    public ShapeSearch(ChannelActivity activity, List<Wiring> starts) {
        this.activity = activity;
        this.starts = starts;
    }

    public Optional<Wiring> find() {
        return firstThatFits(starts.stream().sorted(Comparator.comparingLong(start -> -busyPins(start))))
                .or(() -> BusSighting.among(activity)
                        .flatMap(seen -> firstThatFits(starts.stream()
                                .filter(start -> suits(start.setup().bus(), seen))
                                .map(start -> withSighted(start, seen)))));
    }

    /** The same two names suit I2C and SPI, so the bus that has a use for more of the named signals goes first. */
    private long busyPins(Wiring wiring) {
        return wiring.channels().values().stream()
                .filter(channel -> activity.edges[channel] > 1)
                .count();
    }

    private Optional<Wiring> firstThatFits(Stream<Wiring> wirings) {
        return wirings.filter(this::hasClockAndData)
                .flatMap(wiring -> completed(wiring).stream())
                .filter(wiring -> wiring.isComplete() && wiring.setup().bus().looksLike(activity, wiring))
                .findFirst();
    }

    private boolean hasClockAndData(Wiring wiring) {
        BusType bus = wiring.setup().bus();
        int clock = wiring.channel(bus.strobe());
        int data = bus.isParallel() ? Pin.DATA : bus.protocol().partner().mask();
        return clock >= 0
                && activity.edges[clock] >= FEWEST_CLOCK_EDGES
                && (wiring.setup().missingPins() & data) == 0;
    }

    /** A parallel bus's strobe rests for longer than it is active. */
    private boolean suits(BusType bus, BusSighting seen) {
        if (!bus.isParallel() || !seen.protocol().isParallel()) {
            return bus.protocol() == seen.protocol();
        }
        boolean named = starts.stream()
                .anyMatch(start -> start.setup().bus().isParallel()
                        && start.setup().has(start.setup().bus().strobe()));
        return named
                ? starts.stream()
                        .anyMatch(start ->
                                start.setup().bus().equals(bus) && start.setup().has(bus.strobe()))
                : bus.isEnableStrobed()
                        == (activity.strobes(seen.clock(), SelectedParallelBus.STYLE_6800)
                                        .totalWidth()
                                < activity.strobes(seen.clock(), SelectedParallelBus.STYLE_8080)
                                        .totalWidth());
    }

    private Wiring withSighted(Wiring start, BusSighting seen) {
        BusType bus = start.setup().bus();
        Wiring wiring = withFirst(start, bus.strobe(), IntStream.of(seen.clock()));
        if (!bus.isParallel()) {
            return withFirst(wiring, bus.protocol().partner(), IntStream.of(seen.data()));
        }
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            wiring = withFirst(wiring, Pin.data(bit), IntStream.of(seen.data() + bit));
        }
        return wiring;
    }

    /** Gives a pin that is still open the first of these channels that is free. */
    private Wiring withFirst(Wiring wiring, Pin pin, IntStream channels) {
        int free = activity.free(wiring);
        return wiring.setup().has(pin)
                ? wiring
                : channels.filter(channel -> Hex.bit(free, channel))
                        .mapToObj(channel -> wiring.with(pin, channel))
                        .findFirst()
                        .orElse(wiring);
    }

    private IntStream busiestOf(int channels) {
        return activity.busiest(1).stream().mapToInt(Integer::intValue).filter(channel -> Hex.bit(channels, channel));
    }

    /** The ways to add the select and D/C, the likeliest first. */
    private List<Wiring> completed(Wiring wiring) {
        BusType bus = wiring.setup().bus();
        if (bus.protocol() == Protocol.I2C) {
            return List.of(wiring);
        }
        Pulses clocks = activity.strobes(wiring);
        if (bus.isParallel()) {
            Pin marking = bus.protocol().partner();
            /* Some chips need D/C only by the end of the strobe. */
            Wiring marked = withFirst(
                    wiring,
                    marking,
                    IntStream.concat(busiestOf(clocks.varying() & clocks.quiet), busiestOf(clocks.varying())));
            /* A select that is never low is active high, and then every strobe is the display's. */
            Wiring selected = marked.channel(Pin.CE) >= 0 && !Hex.bit(clocks.everLow, marked.channel(Pin.CE))
                    ? marked.without(Pin.CE.mask())
                    : withFirst(marked, Pin.CE, lowSelects(clocks));
            return List.of(
                    selected.setup().has(marking)
                            ? selected
                            : selected.with(selected.setup().withTie(marking, true)));
        }
        IntStream high = busiestOf(~clocks.everLow)
                .filter(channel ->
                        activity.edges[channel] >= FEWEST_EDGES_OF_A_HIGH_SELECT && movesAfterFirst(clocks, channel));
        /* Only where the clock runs on between transfers does a select that takes both levels differ from D/C. */
        IntStream gates = busiestOf(clocks.varying())
                .filter(channel -> !clocks.movesInEights(channel, 0)
                        && (clocks.framesWords(channel, Byte.SIZE) || clocks.framesWords(channel, Byte.SIZE + 1)));
        Wiring selected =
                withFirst(wiring, Pin.CS, IntStream.concat(lowSelects(clocks), IntStream.concat(gates, high)));
        return bus.completions(activity, selected).stream()
                .sorted(Comparator.comparingInt(
                        whole -> whole.channel(Pin.RS) < 0 ? 0 : -activity.edges[whole.channel(Pin.RS)]))
                .toList();
    }

    private IntStream lowSelects(Pulses clocks) {
        return busiestOf(~clocks.everHigh).filter(channel -> movesAfterFirst(clocks, channel));
    }

    private boolean movesAfterFirst(Pulses clocks, int channel) {
        return activity.lastEdge[channel] > clocks.ends[0];
    }
}
