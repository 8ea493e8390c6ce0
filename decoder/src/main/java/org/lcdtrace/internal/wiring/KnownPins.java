package org.lcdtrace.internal.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lcdtrace.internal.output.ShellWords;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.InputException;

/** The pins that are settled before any traffic is seen: those the user gave, and those that names give away. */
public final class KnownPins {
    private final Channels channels;
    private final Map<Pin, Integer> given;
    private final Map<Pin, Integer> named;
    private final Map<Pin, Integer> rivals;
    private final int tied;

    public KnownPins(Channels channels, String pinList, int tied) {
        this.channels = channels;
        this.tied = tied;
        given = channels.resolve(pinList);
        NamedPins found = new NamedPins(channels.all(), given.values());
        named = found.pins;
        rivals = found.rivals;
        List<Pin> data = given.keySet().stream().filter(pin -> pin.in(Pin.DATA)).toList();
        if (data.size() >= 4 && !(data.size() == 4 && hasNamedRestOfByte(data))) {
            named.keySet().removeIf(pin -> pin.in(Pin.DATA));
            if (data.size() == 4) { // four data lines are DB4-DB7 whatever they are numbered
                List<Integer> lines = data.stream().map(given::remove).toList();
                IntStream.range(0, 4).forEach(i -> given.put(Pin.data(4 + i), lines.get(i)));
            }
        }
    }

    private boolean hasNamedRestOfByte(List<Pin> data) {
        return Pin.listOf(Pin.DATA).stream().allMatch(pin -> data.contains(pin) || named.containsKey(pin));
    }

    /** The channels that any pin is known to be on. */
    public Set<Integer> positions() {
        Set<Integer> positions = new TreeSet<>(given.values());
        positions.addAll(named.values());
        return positions;
    }

    /** The pins of one bus, found also under the names that the same module pin has on another. */
    public Map<Pin, Integer> on(Family family, BusKind bus, boolean useNames) {
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        int wanted = bus.requiredPins()
                | family.optionalPins(bus)
                | (family.requiredPins(largest(family), bus) & Pin.E2.mask());
        for (Map<Pin, Integer> source : useNames ? List.of(given, named) : List.of(given)) {
            for (Pin pin : Pin.listOf(wanted & ~tied)) {
                for (Pin alias : aliases(pin, bus)) {
                    Integer position = source.get(alias);
                    if (position != null && !pins.containsKey(pin) && !pins.containsValue(position)) {
                        pins.put(pin, position);
                    }
                }
            }
        }
        return pins;
    }

    private static Panel largest(Family family) {
        return Collections.max(family.usualPanels(), Comparator.comparingInt(family::chips));
    }

    private List<Pin> aliases(Pin pin, BusKind bus) {
        // The ST7920's serial pins are marked E, R/W and RS on the module; but so is a parallel bus's.
        boolean silkScreen = !(given.containsKey(Pin.DB7) || named.containsKey(Pin.DB7)) || hasStrap();
        return switch (pin) {
            case RS -> List.of(Pin.RS, Pin.CD);
            case RW -> List.of(Pin.RW, Pin.WR);
            case CD -> List.of(Pin.CD, Pin.RS);
            case CE -> List.of(Pin.CE, Pin.CS, Pin.CS1);
            case CS1 -> List.of(Pin.CS1, Pin.CS);
            case SCLK -> silkScreen ? List.of(Pin.SCLK, Pin.SCL, Pin.E) : List.of(Pin.SCLK, Pin.SCL);
            case SID -> silkScreen ? List.of(Pin.SID, Pin.SDA, Pin.RW) : List.of(Pin.SID, Pin.SDA);
            case CS -> bus == BusKind.SERIAL && silkScreen ? List.of(Pin.CS, Pin.CE, Pin.RS) : List.of(Pin.CS, Pin.CE);
            case SCL -> List.of(Pin.SCL, Pin.SCLK);
            case SDA -> List.of(Pin.SDA, Pin.SID);
            default -> List.of(pin);
        };
    }

    /** Whether PSB is known, and so will say which bus is in use. */
    private boolean hasStrap() {
        return Pin.PSB.in(tied) || given.containsKey(Pin.PSB) || named.containsKey(Pin.PSB);
    }

    /** Refuses pins that were picked by a name which another signal has too. */
    public void requireUnambiguous(Map<Pin, Integer> pins) {
        rivals.forEach((pin, rival) -> {
            Integer chosen = named.get(pin);
            if (chosen != null && pins.containsValue(chosen)) {
                String path = channels.all().get(chosen).path();
                throw channels.problem(pin + " could be " + path + " or "
                        + channels.all().get(rival).path() + ". Choose with --pins, as in --pins " + pin + "=" + path
                        + ".");
            }
        });
    }

    /** The pins that the user gave and this wiring has no use for. */
    public int unused(Map<Pin, Integer> pins) {
        return Pin.maskOf(given.keySet().stream()
                .filter(pin -> !pins.containsValue(given.get(pin)))
                .toList());
    }

    /** A refusal with a --pins line to edit, for the bus that has the most pins found. */
    public InputException missing(Panel panel, ToIntFunction<BusKind> requiredPins) {
        Family family = panel.family();
        BusKind bus = Collections.max(family.buses(), Comparator.comparingInt(kind -> {
            int found = Pin.maskOf(on(family, kind, true).keySet()) & kind.requiredPins();
            return 8 * Integer.bitCount(found)
                    - Integer.bitCount(kind.requiredPins() & ~found)
                    + (kind.isEnableStrobed() ? 4 : 0);
        }));
        Map<Pin, Integer> pins = on(family, bus, true);
        int missing = requiredPins.applyAsInt(bus) & ~tied & ~Pin.maskOf(pins.keySet());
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
                unplaced.append(',').append(pin).append("=?");
            }
        }
        InputException listing = channels.problem("no channel is named like " + Pin.names(missing) + ", which the "
                + panel.name() + " needs, and the traffic does not show which it is.");
        String line = (channels.pinList(pins) + unplaced).replaceFirst("^,", "");
        return new InputException(
                listing.getMessage() + "\nEdit this line and add it: --pins " + ShellWords.quoted(line));
    }
}
