package org.lcdtrace.internal.identify.bus;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.SpiBus;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * A bus as the shape of its signals shows it, whatever is on it.
 *
 * @param pins the channels of each pin or group of pins, by what it is called; the clock or the strobe is first, and the data second
 */
public record BusSighting(Protocol protocol, String kind, Map<String, List<Integer>> pins) {
    private static final int FEWEST_CLOCK_EDGES = 32;
    private static final int FEWEST_DATA_EDGES = 4;
    private static final int CHANNELS_TRIED = 4;
    private static final int ROWS = 20_000;
    private static final int LISTED_ADDRESSES = 4;

    /** ASCII leaves the highest of eight lines still. */
    private static final int FEWEST_PARALLEL_LINES = 7;

    public static Optional<BusSighting> among(ChannelActivity activity) {
        return activity.busiest(FEWEST_CLOCK_EDGES).stream()
                .limit(CHANNELS_TRIED)
                .flatMap(clock ->
                        parallel(activity, clock)
                                .or(() -> i2c(activity, clock))
                                .or(() -> serial(activity, clock))
                                .stream())
                .findFirst();
    }

    public int clock() {
        return pins.values().iterator().next().get(0);
    }

    /** The data line, or the first of them. */
    int data() {
        return List.copyOf(pins.values()).get(1).get(0);
    }

    /** Takes the name of each channel. */
    public String describe(IntFunction<String> names) {
        return kind + ", with "
                + pins.entrySet().stream()
                        .map(pin -> pin.getKey() + " on "
                                + pin.getValue().stream().map(names::apply).collect(joining(" to ")))
                        .collect(joining(", "));
    }

    private static IntStream others(ChannelActivity activity, int clock) {
        return activity.busiest(FEWEST_DATA_EDGES).stream()
                .mapToInt(Integer::intValue)
                .filter(channel -> channel != clock);
    }

    /** Most clocks lie in whole bytes after a START. */
    private static Optional<BusSighting> i2c(ChannelActivity activity, int clock) {
        for (int data : others(activity, clock).limit(CHANNELS_TRIED).toArray()) {
            int[] selection = Stream.of(Pin.values())
                    .mapToInt(pin -> pin == Pin.SCL ? clock : pin == Pin.SDA ? data : -1)
                    .toArray();
            Recording rows = Recording.of(
                    new BitShuffle(selection).applyTo(activity.rows().replay(Integer.MAX_VALUE)), ROWS);
            I2cBytes bytes = new I2cBytes();
            Set<Integer> addresses = new TreeSet<>();
            int whole = 0;
            int edges = 0;
            for (int row = 0; row < rows.size(); row++) {
                edges += row > 0 && Pin.SCL.in(ChangeBatch.changed(rows.state(row - 1), rows.state(row))) ? 1 : 0;
                if (bytes.step(rows.time(row), rows.state(row))) {
                    whole++;
                    addresses.add(bytes.address);
                }
            }
            if (3 * Byte.SIZE * whole > edges && 4 * bytes.broken <= whole) {
                return Optional.of(new BusSighting(
                        Protocol.I2C,
                        "I2C to "
                                + addresses.stream()
                                        .limit(LISTED_ADDRESSES)
                                        .map(address -> Hex.address(address, 2))
                                        .collect(joining(" and "))
                                + (addresses.size() > LISTED_ADDRESSES ? " and more" : ""),
                        ImmutableMap.of("SCL", List.of(clock), "SDA", List.of(data))));
            }
        }
        return Optional.empty();
    }

    /** Many adjacent lines take both levels from one strobe to the next. */
    private static Optional<BusSighting> parallel(ChannelActivity activity, int strobe) {
        int lines = others(activity, strobe)
                .filter(channel ->
                        activity.edges[channel] * (long) FEWEST_CLOCK_EDGES > activity.edges[strobe] / Byte.SIZE)
                .map(channel -> 1 << channel)
                .sum();
        for (int width = Byte.SIZE; width >= FEWEST_PARALLEL_LINES; width--) {
            int run = (1 << width) - 1;
            int last = width - 1;
            Optional<BusSighting> found = IntStream.rangeClosed(0, activity.channels - width)
                    .filter(first -> (lines >>> first & run) == run)
                    .boxed()
                    .max(Comparator.comparingInt(first -> IntStream.rangeClosed(first, first + last)
                            .map(line -> activity.edges[line])
                            .sum()))
                    .map(first -> new BusSighting(
                            Protocol.READ_WRITE,
                            "a parallel bus",
                            ImmutableMap.of("its strobe", List.of(strobe), "data", List.of(first, first + last))));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<BusSighting> serial(ChannelActivity activity, int clock) {
        Pulses clocks = activity.strobes(clock, SpiBus.FOUR_WIRE);
        IntPredicate movesInBytes = channel -> clocks.movesInEights(channel, 0);
        int data = others(activity, clock)
                .filter(channel -> Hex.bit(clocks.varying(), channel) && !movesInBytes.test(channel))
                .findFirst()
                .orElse(-1);
        if (data < 0) {
            return Optional.empty();
        }
        Map<String, List<Integer>> pins =
                new LinkedHashMap<>(ImmutableMap.of("SCLK", List.of(clock), "data", List.of(data)));
        List<Integer> rest = activity.busiest(2).stream()
                .filter(channel -> channel != clock && channel != data)
                .toList();
        Optional<Integer> select = rest.stream()
                .filter(channel -> clocks.framesWords(channel, Byte.SIZE) || clocks.framesWords(channel, Byte.SIZE + 1))
                .min(Comparator.comparing(channel -> Hex.bit(clocks.everHigh, channel)));
        select.filter(channel -> !Hex.bit(clocks.everHigh, channel))
                .ifPresent(channel -> pins.put("CS", List.of(channel)));
        rest.stream()
                .filter(channel -> Hex.bit(clocks.varying(), channel) && movesInBytes.test(channel))
                .findFirst()
                .ifPresent(channel -> pins.put("D/C or a select", List.of(channel)));
        boolean nineBits = select.filter(channel -> !clocks.framesWords(channel, Byte.SIZE))
                .isPresent();
        return Optional.of(new BusSighting(
                Protocol.SPI,
                nineBits ? "9-bit SPI" : select.isPresent() || clocks.comeInEights() ? "SPI" : "a clocked serial bus",
                pins));
    }
}
