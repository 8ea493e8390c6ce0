package org.lcdtrace.internal.identify.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.traces.InputException;

/** The pins that are settled before any traffic is seen: those the user gave, and those that names give away. */
public final class KnownPins {
    private final Channels channels;
    private final boolean exactTimes;
    private final Map<PinLabel, Integer> given;
    private final Map<PinLabel, Integer> named;
    private final Map<PinLabel, Integer> rivals;
    private final Set<Integer> vague;
    private final Map<PinLabel, Integer> ties;

    /** The labels that the options or the channels have. */
    private final Set<PinLabel> present = new HashSet<>();

    public KnownPins(Channels channels, String pinList, Map<PinLabel, Integer> ties, boolean exactTimes) {
        this.exactTimes = exactTimes;
        this.channels = channels;
        this.ties = ties;
        given = channels.resolve(pinList);
        NamedPins found = new NamedPins(channels, given.values());
        named = found.pins;
        rivals = found.rivals;
        vague = found.vague;
        List<PinLabel> data = given.keySet().stream().filter(PinLabel::isData).toList();
        if (data.size() >= 4 && !(data.size() == 4 && hasNamedRestOfByte(data))) {
            named.keySet().removeIf(PinLabel::isData);
        }
        Stream.of(given, named, ties).forEach(source -> present.addAll(source.keySet()));
    }

    private boolean hasNamedRestOfByte(List<PinLabel> data) {
        return PinLabel.DATA.stream().allMatch(pin -> data.contains(pin) || named.containsKey(pin));
    }

    /** The channels that any pin is known to be on. */
    public Set<Integer> positions() {
        Set<Integer> positions = new TreeSet<>(given.values());
        positions.addAll(named.values());
        return positions;
    }

    /** Whether /WR is tied, which it can be only low. */
    public boolean tiesWrite() {
        return ties.containsKey(PinLabel.WR);
    }

    /** The pins of one bus, found also under the names that the same module pin has on another. */
    public Wiring on(Panel panel, BusType usual, Map<String, String> options, boolean useNames) {
        BusType bus = tiesWrite() ? usual.strobedBySelect().orElse(usual) : usual;
        Setup setup = new Setup(panel, bus, 0, 0, 0, options, exactTimes);
        for (BusPin pin : bus.pins()) {
            Integer level = ties.get(pin.labels().get(0));
            setup = level == null || pin.pin() == bus.strobe() ? setup : setup.withTie(pin.pin(), level == 1);
        }
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        for (Map<PinLabel, Integer> source :
                useNames ? List.of(onLinesOf(bus, given), onLinesOf(bus, named)) : List.of(onLinesOf(bus, given))) {
            for (BusPin pin : bus.pins()) {
                for (PinLabel label : setup.has(pin.pin()) ? List.<PinLabel>of() : bus.labels(pin, present)) {
                    Integer position = source.get(label);
                    if (position != null && !pins.containsValue(position)) {
                        pins.putIfAbsent(pin.pin(), position);
                    }
                }
            }
        }
        return new Wiring(setup, pins);
    }

    /** On a bus of four data lines, four in a row are DB4-DB7 whatever they are numbered. So are any four that the user gave. */
    private Map<PinLabel, Integer> onLinesOf(BusType bus, Map<PinLabel, Integer> source) {
        List<PinLabel> data =
                source.keySet().stream().filter(PinLabel::isData).sorted().toList();
        boolean inARow = data.size() == 4
                && data.get(3).pin().ordinal() - data.get(0).pin().ordinal() == 3;
        if ((bus.allPins() & Pin.DATA) != Pin.HIGH_NIBBLE || data.size() != 4 || !(inARow || source.equals(given))) {
            return source;
        }
        Map<PinLabel, Integer> renumbered = new HashMap<>(source);
        renumbered.keySet().removeAll(data);
        IntStream.range(0, 4).forEach(i -> renumbered.put(PinLabel.DATA.get(4 + i), source.get(data.get(i))));
        return renumbered;
    }

    /** Whether a pin of a wiring was found under its own name, or was given. */
    public boolean hasOwnName(Wiring wiring, Pin pin) {
        return wiring.setup().bus().pins().stream()
                .filter(candidate -> candidate.pin() == pin)
                .map(candidate -> candidate.labels().get(0))
                .anyMatch(present::contains);
    }

    public boolean wasGiven(int position) {
        return given.containsValue(position);
    }

    /** The channels whose names are as good as a pin's, each with that pin's channel. */
    public Map<Integer, Integer> rivals() {
        Map<Integer, Integer> pairs = new TreeMap<>();
        rivals.forEach(
                (pin, rival) -> Optional.ofNullable(named.get(pin)).ifPresent(chosen -> pairs.put(rival, chosen)));
        return pairs;
    }

    /** Those that were given, or have a name that is not also a design's, as "clk" is. */
    public Set<Integer> surePositions() {
        Set<Integer> positions = positions();
        positions.removeIf(position -> vague.contains(position));
        return positions;
    }

    /** The channel of E or WR, if a register select has its name too. */
    public Optional<Integer> sureParallelStrobe() {
        boolean selects = present.contains(PinLabel.RS) || present.contains(PinLabel.CD);
        return Stream.of(given, named)
                .flatMap(source -> Stream.of(source.get(PinLabel.E), source.get(PinLabel.WR)))
                .filter(position -> selects && position != null && !vague.contains(position))
                .findFirst();
    }

    /** Whether a strobe or a clock was given, or has a name that a design's own clock would not have. */
    public boolean hasSureStrobe() {
        return sureParallelStrobe().isPresent()
                || Stream.of(given, named)
                        .flatMap(source -> Stream.of(source.get(PinLabel.SCLK), source.get(PinLabel.SCL)))
                        .anyMatch(position -> position != null && !vague.contains(position));
    }

    /** Refuses pins that were picked by a name which another signal has too. */
    public void requireUnambiguous(Map<Pin, Integer> pins, IntPredicate differs) {
        rivals.forEach((pin, rival) -> {
            Integer chosen = named.get(pin);
            if (chosen != null && pins.containsValue(chosen) && differs.test(rival)) {
                String path = channels.all().get(chosen).path();
                throw channels.problem(pin + " could be " + path + " or "
                        + channels.all().get(rival).path() + ". Choose with --pins, as in --pins " + pin + "=" + path
                        + ".");
            }
        });
    }

    /** The pins that the user gave and this wiring has no use for. */
    public List<PinLabel> unused(Map<Pin, Integer> pins) {
        return given.keySet().stream()
                .filter(pin -> !pins.containsValue(given.get(pin)))
                .toList();
    }

    /** A refusal with a --pins line to edit, for the bus that has the most pins found. */
    public InputException missing(List<Wiring> buses) {
        Wiring nearest = Collections.max(buses, Comparator.comparingInt(wiring -> {
            BusType bus = wiring.setup().bus();
            int found = wiring.setup().probed() & bus.requiredPins();
            return 8 * Integer.bitCount(found)
                    - Integer.bitCount(bus.requiredPins() & ~found)
                    + (bus.isEnableStrobed() ? 4 : 0);
        }));
        Setup setup = nearest.setup();
        Map<Pin, Integer> pins = new HashMap<>(nearest.channels());
        int missing = setup.missingPins();
        Iterator<Integer> free = IntStream.range(0, channels.all().size())
                .filter(position -> !pins.containsValue(position))
                .iterator();
        StringBuilder unplaced = new StringBuilder();
        List<Pin> open = new ArrayList<>(Pin.listOf(missing & ~Pin.DATA));
        open.addAll(Pin.listOf(missing & Pin.DATA));
        for (Pin pin : open) {
            if (free.hasNext()) {
                pins.put(pin, free.next());
            } else {
                unplaced.append(',').append(setup.pinout().name(pin)).append("=?");
            }
        }
        InputException listing =
                channels.problem("no channel is named like " + setup.pinout().names(missing) + ", which the "
                        + setup.panel().name() + " needs, and the traffic does not show which it is.");
        String line = (channels.pinList(pins, setup.pinout()) + unplaced).replaceFirst("^,", "");
        return new InputException(
                listing.getMessage() + "\nEdit this line and add it: --pins " + ShellWords.quoted(line));
    }
}
