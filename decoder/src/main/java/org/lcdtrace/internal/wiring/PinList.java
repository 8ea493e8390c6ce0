package org.lcdtrace.internal.wiring;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.adapter.Backpack;
import org.lcdtrace.internal.protocols.module.BusKind;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.PlainText;

/** Reads the lists that --pins, --tie and --backpack take: PIN=VALUE, where either side may be a range. */
public final class PinList {
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\d{1,6}) ?(?:-|\\.\\.) ?(?:\\1)?(\\d{1,6})");
    private static final int LONGEST_RANGE = 32;

    /** One PIN=VALUE. */
    record Item(List<Pin> pins, String value) {}

    private PinList() {}

    /** Refuses a --pins list that no capture could make sense of. */
    public static void check(String list) {
        parse("--pins", list);
    }

    static List<Item> parse(String option, String list) {
        List<Item> items = new ArrayList<>();
        for (String item : Splitter.on(',').trimResults().omitEmptyStrings().split(list)) {
            int equals = item.indexOf('=');
            if (equals <= 0 || equals == item.length() - 1) {
                throw new InputException(
                        option + ": " + PlainText.quote(item) + " is not PIN=VALUE, as in RS=0 or DB4-7=2-5.");
            }
            List<Pin> pins = expand(item.substring(0, equals).strip()).stream()
                    .map(PinNames::parse)
                    .toList();
            items.add(new Item(pins, item.substring(equals + 1).strip()));
        }
        return items;
    }

    /** "D2-D5" and "D2-5" give four names; anything else gives itself. */
    static List<String> expand(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return List.of(text);
        }
        int first = Integer.parseInt(range.group(2));
        int last = Integer.parseInt(range.group(3));
        return IntStream.rangeClosed(0, Math.min(Math.abs(last - first), LONGEST_RANGE))
                .mapToObj(i -> range.group(1) + (first + (last < first ? -i : i)))
                .toList();
    }

    /** A number from 0 to the highest for each pin. A later item replaces an earlier one. */
    public static Map<Pin, Integer> numbers(String option, String list, int highest) {
        Map<Pin, Integer> numbers = new EnumMap<>(Pin.class);
        for (Item item : parse(option, list)) {
            List<String> values = expand(item.value());
            for (int i = 0; i < item.pins().size(); i++) {
                String value = values.size() == item.pins().size() ? values.get(i) : item.value();
                String digit = value.toLowerCase(Locale.ROOT)
                        .replaceFirst("^p", "")
                        .replace("high", "1")
                        .replace("low", "0");
                if (!digit.matches("[0-" + highest + "]")) {
                    throw new InputException(option + ": " + PlainText.quote(item.value()) + " does not give "
                            + item.pins().get(i) + " a number from 0 to " + highest + ".");
                }
                numbers.put(item.pins().get(i), Integer.parseInt(digit));
            }
        }
        return numbers;
    }

    public static Backpack backpack(String list) {
        Map<Pin, Integer> ports = numbers("--backpack", list, 7);
        int pins = Pin.maskOf(ports.keySet());
        if ((pins & ~Pin.RW.mask()) != BusKind.PARALLEL_4.requiredPins()
                || new HashSet<>(ports.values()).size() < ports.size()) {
            throw new InputException(
                    "--backpack needs a port of its own for RS, E, DB4-7 and perhaps RW, as in RS=0,RW=1,E=2,DB4-7=4-7.");
        }
        return new Backpack(Map.copyOf(ports));
    }

    /** The reverse of {@link #numbers}. */
    public static String format(Map<Pin, ?> values) {
        return new TreeMap<Pin, Object>(values)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(joining(","));
    }
}
