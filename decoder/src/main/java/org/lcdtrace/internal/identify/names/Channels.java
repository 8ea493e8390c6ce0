package org.lcdtrace.internal.identify.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.PinList;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.text.PlainText;

/** A capture's channels, as --pins refers to them: by name, by the number in a name, or by position. */
public final class Channels {
    private static final int LISTED = 40;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6}).*");
    private static final Pattern SLICE = Pattern.compile("(.+?) ?\\[(\\d{1,6})(?::|\\.\\.)(\\d{1,6})]");

    private final String captureName;
    private final List<Channel> all;
    private final Capture capture;
    private final int[] widths;

    public Channels(Capture capture) {
        captureName = capture.name();
        all = capture.channels();
        this.capture = capture;
        widths = new int[all.size()];
        for (int first = 0; first < all.size(); first += widths[first]) {
            Arrays.fill(widths, first, lastOfVector(first) + 1, lastOfVector(first) + 1 - first);
        }
    }

    public List<Channel> all() {
        return all;
    }

    /** The sample rate that the file states, or 0. */
    double statedRate() {
        return capture.sampleRate().orElse(0);
    }

    /** Whether a channel is an analog one beside the logic channels. */
    boolean isExtra(int position) {
        return capture.isExtra(position);
    }

    Optional<String> assignedPin(int position) {
        return capture.assignedPin(position);
    }

    /** The width of the vector that a channel is a bit of, or 1. */
    public int width(int position) {
        return widths[position];
    }

    private int lastOfVector(int position) {
        Channel first = all.get(position);
        int last = position;
        while (first.index() != Channel.SCALAR
                && last + 1 < all.size()
                && all.get(last + 1).base().equals(first.base())
                && Objects.equals(all.get(last + 1).scope(), first.scope())) {
            last++;
        }
        return last;
    }

    /** Resolves a --pins list to channel positions. */
    public Map<PinLabel, Integer> resolve(String list) {
        List<PinList.Item> items = new PinList(Catalogue.PIN_NAMES).parse("--pins", list);
        Map<PinLabel, Integer> pins = resolve(items, true);
        if (hasClash(pins)) {
            pins = resolve(items, false); // numbers in names and positions got in each other's way
        }
        if (hasClash(pins)) {
            throw problem("--pins gives one channel to two pins. Give each its own.");
        }
        return pins;
    }

    private static boolean hasClash(Map<PinLabel, Integer> pins) {
        return new HashSet<>(pins.values()).size() < pins.size();
    }

    private Map<PinLabel, Integer> resolve(List<PinList.Item> items, boolean numbersInNames) {
        Map<PinLabel, Integer> pins = new TreeMap<>();
        for (PinList.Item item : items) {
            List<Integer> found = find(item, numbersInNames);
            if (found.size() != item.pins().size()) {
                throw problem(
                        "--pins: " + PlainText.quote(item.value()) + " is " + PlainText.count(found.size(), "channel")
                                + ", for " + PlainText.count(item.pins().size(), "pin") + ". Give as many of each.");
            }
            for (int i = 0; i < found.size(); i++) {
                pins.put(item.pins().get(i), found.get(i));
            }
        }
        return pins;
    }

    private List<Integer> find(PinList.Item item, boolean numbersInNames) {
        List<Integer> bus = item.pins().size() > 1 ? bus(item) : List.of();
        if (!bus.isEmpty()) {
            return bus;
        }
        List<String> names = item.pins().size() > 1 ? PinList.expand(item.value()) : List.of(item.value());
        List<Integer> found = names.stream().map(this::byName).toList();
        if (found.contains(-1) && names.stream().allMatch(name -> name.matches("\\d{1,6}"))) {
            found = names.stream()
                    .map(name -> numbersInNames ? byNumber(Integer.parseInt(name)) : -1)
                    .toList();
            if (found.contains(-1)) {
                found = names.stream()
                        .map(Integer::parseInt)
                        .map(position -> position < all.size() ? position : -1)
                        .toList();
            }
        }
        if (found.contains(-1)) {
            throw problem("--pins: no channel is " + PlainText.quote(names.get(found.indexOf(-1))) + ".");
        }
        return found;
    }

    /** A bus's bits by rising index. Of a wider bus, pins take their own bits of a byte, else the lowest. */
    private List<Integer> bus(PinList.Item item) {
        Matcher slice = SLICE.matcher(item.value());
        boolean sliced = slice.matches();
        int a = sliced ? Integer.parseInt(slice.group(2)) : 0;
        int b = sliced ? Integer.parseInt(slice.group(3)) : Integer.MAX_VALUE;
        List<Integer> bits = new ArrayList<>(matching(sliced ? slice.group(1) : item.value(), Channel::base));
        bits.removeIf(position ->
                all.get(position).index() < Math.min(a, b) || all.get(position).index() > Math.max(a, b));
        bits.sort(Comparator.comparingInt(position -> all.get(position).index()));
        int count = item.pins().size();
        if (bits.size() <= count || sliced) {
            return bits;
        }
        boolean ownBits = bits.size() == 8 && item.pins().stream().allMatch(PinLabel::isData);
        return ownBits
                ? item.pins().stream().map(pin -> bits.get(pin.pin().ordinal())).toList()
                : bits.subList(0, count);
    }

    private int byName(String name) {
        List<Integer> found = matching(name, Channel::name);
        found = found.isEmpty() ? matching(name, Channel::base) : found;
        if (found.stream().map(position -> all.get(position).wire()).distinct().count() > 1) {
            throw problem("--pins: " + PlainText.quote(name) + " could be "
                    + all.get(found.get(0)).path() + " or "
                    + all.get(found.get(1)).path() + ". Give the full name, or the position.");
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    /** The channels with this name or end of a path: the best spelled, and of those the nearest the top. */
    private List<Integer> matching(String wanted, Function<Channel, String> part) {
        List<Integer> best = new ArrayList<>();
        int bestRank = Integer.MAX_VALUE;
        String path = wanted.replace('/', '.').toLowerCase(Locale.ROOT);
        for (int position = 0; position < all.size(); position++) {
            Channel channel = all.get(position);
            Channel.Scope scope = channel.scope();
            String name = part.apply(channel);
            int spelling = name.equals(wanted) ? 0 : name.equalsIgnoreCase(wanted) ? 1 : 2;
            String lower = name.replace('/', '.').toLowerCase(Locale.ROOT);
            boolean inPath = spelling == 2
                    && (lower.endsWith("." + path)
                            || (scope != null
                                    && path.endsWith("." + lower)
                                    && ("." + scope.path() + "." + lower)
                                            .toLowerCase(Locale.ROOT)
                                            .endsWith("." + path)));
            int rank = spelling * (Limits.SCOPE_DEPTH + 1) + (scope == null ? 0 : scope.depth());
            if ((spelling < 2 || inPath) && rank <= bestRank) {
                if (rank < bestRank) {
                    best.clear();
                }
                bestRank = rank;
                best.add(position);
            }
        }
        return best;
    }

    /** Of CH1 and D1, the one from the larger series is meant. */
    private int byNumber(int number) {
        Map<String, Integer> seriesSizes = new HashMap<>();
        Map<String, Integer> found = new LinkedHashMap<>();
        for (int position = 0; position < all.size(); position++) {
            Matcher numbered = NUMBERED.matcher(all.get(position).name());
            if (numbered.matches()) {
                seriesSizes.merge(numbered.group(1), 1, Integer::sum);
                if (Integer.parseInt(numbered.group(2)) == number) {
                    found.putIfAbsent(numbered.group(1), position);
                }
            }
        }
        return found.entrySet().stream()
                .max(Comparator.comparingInt(entry -> seriesSizes.getOrDefault(entry.getKey(), 0)))
                .map(Map.Entry::getValue)
                .orElse(-1);
    }

    /** The command-line options that give a wiring without any detection. */
    public String options(Wiring wiring) {
        Setup setup = wiring.setup();
        StringBuilder options = new StringBuilder("--module " + setup.moduleName() + " --pins "
                + ShellWords.quoted(pinList(wiring.channels(), setup.pinout())));
        new TreeMap<>(setup.family().optionsToReproduce(setup))
                .forEach((name, value) -> options.append(" --" + name + " " + value));
        Map<Pin, Integer> ties = new EnumMap<>(Pin.class);
        Pin.listOf(setup.tied()).forEach(pin -> ties.put(pin, pin.in(setup.tiedHigh()) ? 1 : 0));
        return ties.isEmpty() ? options.toString() : options + " --tie " + PinList.format(ties, setup.pinout());
    }

    /** The shortest --pins list that resolves to these channels. */
    public String pinList(Map<Pin, Integer> pins, Pinout pinout) {
        IntFunction<String> number = position -> all.get(position).name().replaceFirst("^\\D*", "");
        List<IntFunction<String>> spellings = new ArrayList<>();
        if (pins.values().stream().allMatch(position -> all.get(position).name().matches("(?i)ch\\D*\\d+"))) {
            spellings.add(number);
        }
        spellings.add(position -> all.get(position).name());
        spellings.add(position -> all.get(position).path());
        for (IntFunction<String> spelling : spellings) {
            String list = spell(pins, pinout, spelling);
            if (resolvesTo(list, pins, pinout)) {
                return list;
            }
        }
        return spell(pins, pinout, Integer::toString);
    }

    private boolean resolvesTo(String list, Map<Pin, Integer> pins, Pinout pinout) {
        Map<PinLabel, Integer> wanted = new HashMap<>();
        pins.forEach((pin, position) -> wanted.put(Catalogue.PIN_NAMES.parse(pinout.name(pin)), position));
        try {
            return resolve(list).equals(wanted);
        } catch (InputException e) {
            return false;
        }
    }

    private static String spell(Map<Pin, Integer> pins, Pinout pinout, IntFunction<String> spelling) {
        Map<Pin, String> single = new EnumMap<>(Pin.class);
        pins.forEach((pin, position) -> single.put(pin, spelling.apply(position)));
        List<String> data = Pin.listOf(Pin.DATA).stream()
                .filter(single::containsKey)
                .map(single::get)
                .toList();
        String range = data.size() < 4 ? "" : data.get(0) + "-" + data.get(data.size() - 1);
        if (range.isEmpty()
                || !IntStream.range(8 - data.size(), 8).allMatch(bit -> single.containsKey(Pin.data(bit)))
                || !PinList.expand(range).equals(data)) {
            return PinList.format(single, pinout);
        }
        single.keySet().removeIf(pin -> pin.in(Pin.DATA));
        return PinList.format(single, pinout) + (single.isEmpty() ? "DB" : ",DB") + (8 - data.size()) + "-7=" + range;
    }

    /** The names, with each bus as one entry; at most so many entries. */
    public String describe(int most) {
        List<String> entries = new ArrayList<>();
        int position = 0;
        while (position < all.size() && entries.size() < most) {
            Channel first = all.get(position);
            int last = position + widths[position] - 1;
            boolean scoped =
                    first.scope() != null && !first.scope().equals(all.get(0).scope());
            String name = scoped ? first.path() : first.name();
            entries.add(
                    last == position
                            ? name
                            : name.replaceFirst("\\[\\d+]$", "") + "["
                                    + Math.max(all.get(last).index(), first.index()) + ":"
                                    + Math.min(all.get(last).index(), first.index()) + "]");
            position = last + 1;
        }
        return String.join(", ", entries)
                + (position < all.size() ? " and " + PlainText.number(all.size() - position) + " more" : "");
    }

    /** A refusal that lists the channels. */
    public InputException problem(String problem) {
        return InputException.in(captureName, problem + "\nThe channels are: " + describe(LISTED));
    }
}
