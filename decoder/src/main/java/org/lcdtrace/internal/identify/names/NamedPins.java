package org.lcdtrace.internal.identify.names;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.PinNames;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.Limits;

/** The pins that the channels' names point to. Among several candidates, the one nearest the LCD and the top wins. */
final class NamedPins {
    private static final int MENTION_IN_NAME = 8;
    private static final int MENTION_IN_SCOPE = 4;

    /** Channel positions. */
    final Map<PinLabel, Integer> pins = new TreeMap<>();

    /** Another signal whose name is just as good. */
    final Map<PinLabel, Integer> rivals = new TreeMap<>();

    /** The channels whose names only may be a pin's. */
    final Set<Integer> vague = new HashSet<>();

    private final List<Channel> channels;
    private final Map<PinLabel, Integer> ranks = new TreeMap<>();
    private final Map<DataGroup, NavigableMap<Integer, Integer>> dataGroups = new LinkedHashMap<>();

    /** The labels, such as CS, whose numbered lines the capture counts from 0. */
    private final Set<PinLabel> countedFromZero = new HashSet<>();

    private int dataRank = -1;

    private record DataGroup(Channel.@Nullable Scope scope, String name, int rank) {
        @Override
        public int hashCode() {
            return name.hashCode() + rank + (scope == null ? 0 : scope.name().hashCode());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof DataGroup group
                    && name.equals(group.name)
                    && rank == group.rank
                    && Objects.equals(scope, group.scope);
        }
    }

    NamedPins(Channels all, Collection<Integer> taken) {
        channels = all.all();
        if (!channels.stream().allMatch(PinNames::isDefault)) {
            matchNames(all, taken);
        }
        for (int position = 0; position < channels.size(); position++) {
            PinNames.Match assigned = all.assignedPin(position)
                    .map(name -> Catalogue.PIN_NAMES.match(name, false))
                    .orElse(null);
            if (assigned != null && !taken.contains(position) && !pins.containsValue(position)) {
                pins.putIfAbsent(
                        assigned.label() != null
                                ? assigned.label()
                                : PinLabel.DATA.get(Math.floorMod(assigned.number(), Byte.SIZE)),
                        position);
            }
        }
    }

    private void matchNames(Channels all, Collection<Integer> taken) {
        Map<String, Optional<PinNames.Match>> matches = new HashMap<>();
        for (int position = 0; position < channels.size(); position++) {
            Channel channel = channels.get(position);
            boolean isBus = channel.index() != Channel.SCALAR && isPartOfBus(position);
            PinNames.Match match = matches.computeIfAbsent(
                            channel.base() + (isBus ? "[]" : ""),
                            key -> Optional.ofNullable(Catalogue.PIN_NAMES.match(channel.base(), isBus)))
                    .orElse(null);
            // An analog channel beside logic ones gets only a pin that is left, and not by a name such as A0.
            boolean passedOver = all.isExtra(position)
                    && match != null
                    && (PinNames.isDefault(channel) || match.label() == null || pins.containsKey(match.label()));
            if (match != null && !taken.contains(position) && !passedOver) {
                consider(position, match, isBus);
            }
        }
        chooseData();
        takeVectorAsData(all, taken);
        countedFromZero.forEach(this::countFromOne);
        dropDesignSignals();
    }

    private void countFromOne(PinLabel base) {
        List<PinLabel> series = Catalogue.PIN_NAMES.series(base);
        if (series.isEmpty() || !pins.containsKey(series.get(0))) {
            return;
        }
        for (int i = series.size() - 1; i >= 0; i--) {
            Integer lower = pins.remove(i == 0 ? base : series.get(i - 1));
            if (lower != null) {
                pins.put(series.get(i), lower);
            }
        }
    }

    /** Vivado calls a single probe "e[0:0]". */
    private boolean isPartOfBus(int position) {
        Channel channel = channels.get(position);
        return channel.index() > 0
                || (position + 1 < channels.size()
                        && channels.get(position + 1).base().equals(channel.base()))
                || (position > 0 && channels.get(position - 1).base().equals(channel.base()));
    }

    private void consider(int position, PinNames.Match match, boolean isBus) {
        Channel channel = channels.get(position);
        Channel.Scope scope = channel.scope();
        int mention = PinNames.mentionsDisplay(channel.base())
                ? MENTION_IN_NAME
                : scope != null && PinNames.mentionsDisplay(scope.name()) ? MENTION_IN_SCOPE : 0;
        int rank = (mention + match.strength()) * (Limits.SCOPE_DEPTH + 1)
                + Limits.SCOPE_DEPTH
                - (scope == null ? 0 : scope.depth());
        if (match.isVague() && match.label() != null) {
            vague.add(position);
        }
        PinLabel pin = match.label();
        if (pin == null) {
            String name = isBus ? channel.base() : match.group();
            dataGroups
                    .computeIfAbsent(new DataGroup(scope, name, rank), key -> new TreeMap<>())
                    .putIfAbsent(isBus ? channel.index() : match.number(), position);
            return;
        }
        if (isBus ? channel.index() == 0 : match.number() == PinNames.FROM_ZERO) {
            countedFromZero.add(pin);
        } else if (isBus) {
            List<PinLabel> series = Catalogue.PIN_NAMES.series(pin);
            pin = series.get(Math.min(channel.index(), series.size()) - 1);
        }
        offer(pin, position, rank);
    }

    private void offer(PinLabel pin, int position, int rank) {
        Integer held = pins.get(pin);
        int heldRank = ranks.getOrDefault(pin, -1);
        if (held == null || rank > heldRank) {
            pins.put(pin, position);
            ranks.put(pin, rank);
            rivals.remove(pin);
        } else if (rank == heldRank
                && channels.get(held).wire() != channels.get(position).wire()) {
            rivals.put(pin, position);
        }
    }

    /** A run of four, eight or sixteen is a data bus. Without one, single lines count under their own numbers. */
    private void chooseData() {
        dataGroups.forEach((group, lines) -> {
            boolean unbroken = lines.lastKey() - lines.firstKey() + 1 == lines.size();
            List<Integer> run = List.copyOf(lines.values());
            if (lines.headMap(8).size() == 8 && !(unbroken && lines.size() > 16)) {
                offerData(group, run.subList(0, unbroken && run.size() == Short.SIZE ? Short.SIZE : Byte.SIZE), 0);
            } else if (unbroken && (run.size() == 4 || run.size() == 8)) {
                offerData(group, run, Math.min(lines.firstKey(), 8 - run.size()));
            }
        });
        if (dataRank < 0) {
            dataGroups.entrySet().stream()
                    .filter(group -> namesSingleLines(group.getKey(), group.getValue()))
                    .max((a, b) -> Integer.compare(a.getKey().rank(), b.getKey().rank()))
                    .ifPresent(group ->
                            group.getValue().forEach((bit, position) -> pins.put(PinLabel.DATA.get(bit), position)));
        }
    }

    /** Beside named control pins, the only vector of eight bits is the data bus. Where there are several, the traffic decides. */
    private void takeVectorAsData(Channels all, Collection<Integer> taken) {
        Integer strobe = pins.getOrDefault(PinLabel.E, pins.get(PinLabel.WR));
        if (strobe == null
                || !(pins.containsKey(PinLabel.RS) || pins.containsKey(PinLabel.CD))
                || pins.keySet().stream().anyMatch(PinLabel::isData)) {
            return;
        }
        List<Integer> bits = IntStream.range(0, channels.size())
                .filter(position -> all.width(position) == Byte.SIZE
                        && !taken.contains(position)
                        && Objects.equals(
                                channels.get(position).scope(),
                                channels.get(strobe).scope()))
                .boxed()
                .sorted(Comparator.comparingInt(
                        position -> channels.get(position).index()))
                .toList();
        for (int bit = 0; bits.size() == Byte.SIZE && bit < Byte.SIZE; bit++) {
            pins.put(PinLabel.DATA.get(bit), bits.get(bit));
        }
    }

    /** D2 on the third channel is the analyzer's own name for it. */
    private static boolean namesSingleLines(DataGroup group, NavigableMap<Integer, Integer> lines) {
        return lines.lastKey() < 8
                && !group.name().isEmpty()
                && !(group.name().equals("D")
                        && lines.firstKey().equals(lines.firstEntry().getValue()));
    }

    private void offerData(DataGroup group, List<Integer> run, int firstBit) {
        int rank = 2 * group.rank() + (group.name().equals("D") ? 0 : 1);
        if (rank > dataRank) {
            Stream.of(pins, ranks, rivals)
                    .forEach(map ->
                            map.keySet().removeIf(label -> label.isData() || PinLabel.UPPER_DATA.contains(label)));
            dataRank = rank;
        }
        for (int i = 0; i < run.size() && rank == dataRank; i++) {
            offer(
                    i < Byte.SIZE ? PinLabel.DATA.get(firstBit + i) : PinLabel.UPPER_DATA.get(i - Byte.SIZE),
                    run.get(i),
                    rank);
        }
    }

    /** In a design whose LCD pins say "lcd", a bare "rst" or "cs" belongs to something else. */
    private void dropDesignSignals() {
        long marked = pins.values().stream().filter(this::namesDisplay).count();
        boolean isDesign = pins.values().stream()
                .map(channels::get)
                .anyMatch(channel -> channel.base().contains("/")
                        || channel.index() != Channel.SCALAR
                        || (channel.scope() != null && channel.scope().depth() > 1));
        if (marked >= 2 && isDesign) {
            pins.entrySet()
                    .removeIf(entry -> !entry.getKey().pin().in(Pin.DATA | Pin.maskOf(Pin.E, Pin.RS))
                            && !PinLabel.UPPER_DATA.contains(entry.getKey())
                            && !namesDisplay(entry.getValue()));
        }
    }

    private boolean namesDisplay(int position) {
        return PinNames.mentionsDisplay(channels.get(position).base());
    }
}
