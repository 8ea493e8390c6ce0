package org.lcdtrace.internal.protocols.module;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Reads the lists that --pins, --tie and --backpack take: PIN=VALUE, where either side may be a range. */
public final class PinList {
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\d{1,6}) ?(?:-|\\.\\.) ?(?:\\1)?(\\d{1,6})");
    private static final int LONGEST_RANGE = 32;

    /** One PIN=VALUE. */
    public record Item(List<PinLabel> pins, String value) {}

    private final PinNames names;

    public PinList(PinNames names) {
        this.names = names;
    }

    public List<Item> parse(String option, String list) {
        List<Item> items = new ArrayList<>();
        for (String item : Splitter.on(',').trimResults().omitEmptyStrings().split(list)) {
            int equals = item.indexOf('=');
            if (equals <= 0 || equals == item.length() - 1) {
                throw new InputException(
                        option + ": " + PlainText.quote(item) + " is not PIN=VALUE, as in RS=0 or DB4-7=2-5.");
            }
            List<PinLabel> pins = expand(item.substring(0, equals).strip()).stream()
                    .map(names::parse)
                    .toList();
            items.add(new Item(pins, item.substring(equals + 1).strip()));
        }
        return items;
    }

    /** "D2-D5" and "D2-5" give four names; anything else gives itself. */
    public static List<String> expand(String text) {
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
    public Map<PinLabel, Integer> numbers(String option, String list, int highest) {
        Map<PinLabel, Integer> numbers = new TreeMap<>();
        for (Item item : parse(option, list)) {
            List<String> values = expand(item.value());
            for (int i = 0; i < item.pins().size(); i++) {
                String value = values.size() == item.pins().size() ? values.get(i) : item.value();
                String digit = value.toLowerCase(Locale.ROOT)
                        .replaceFirst("^(gp|[pq])", "")
                        .replace("high", "1")
                        .replace("low", "0");
                if (!digit.matches("\\d{1,2}") || Integer.parseInt(digit) > highest) {
                    throw new InputException(option + ": " + PlainText.quote(item.value()) + " does not give "
                            + item.pins().get(i) + " a number from 0 to " + highest + ".");
                }
                numbers.put(item.pins().get(i), Integer.parseInt(digit));
            }
        }
        return numbers;
    }

    /** The reverse of {@link #numbers}. */
    public static String format(Map<Pin, ?> values, Pinout pinout) {
        return new TreeMap<Pin, Object>(values)
                .entrySet().stream()
                        .map(entry -> pinout.name(entry.getKey()) + "=" + entry.getValue())
                        .collect(joining(","));
    }
}
