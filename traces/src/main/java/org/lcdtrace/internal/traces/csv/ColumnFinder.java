package org.lcdtrace.internal.traces.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.csv.LevelColumn.Kind;
import org.lcdtrace.internal.traces.text.Cells;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.PlainText;

/** Tells from names, units and sampled cells what each column holds, and lists the channels in them. */
final class ColumnFinder {
    private static final Pattern RANGE = Pattern.compile("(.+?) ?[\\[<(](\\d{1,4})(?::|\\.\\.)(\\d{1,4})[\\]>)]");
    private static final Pattern POD = Pattern.compile("([A-Za-z]+)(\\d{1,2}) ?- ?(?:\\1)?(\\d{1,2})");
    private static final Pattern WHOLE_PORT = Pattern.compile("(?i)data ?\\[(hex|dec|bin)\\w*]");
    private static final Pattern SIGROK_NAMES = Pattern.compile("; Channels \\(\\d+/\\d+\\): (.*)");
    private static final Pattern INTEGER = Pattern.compile("(?:0x)?[\\p{XDigit}XZxz]+h?|-\\d+");
    private static final Pattern VOLTS = Pattern.compile("(?i)(.*?) ?[\\[(]v(?:olts?)?[\\])]");

    final List<LevelColumn> columns = new ArrayList<>();
    final List<Channel> channels = new ArrayList<>();

    private final CsvHead head;
    private final TimeAxis axis;
    private final ReadOptions options;

    ColumnFinder(CsvHead head, TimeAxis axis, ReadOptions options) {
        this.head = head;
        this.axis = axis;
        this.options = options;
        List<String> listed =
                head.find(SIGROK_NAMES).map(names -> Cells.split(names, ',')).orElse(List.of());
        Set<String> names = new HashSet<>(head.names);
        int number = 0;
        for (int position = 0; position < head.width(); position++) {
            List<String> cells = CsvHead.column(head.variedRows, position);
            if (cells.isEmpty() || axis.isBookkeeping(position)) {
                continue;
            }
            String name = PlainText.of(head.name(position));
            if (name.isEmpty() || name.equals("logic") || (name.equals("V") && !listed.isEmpty())) {
                name = number < listed.size() ? PlainText.of(listed.get(number)) : "Channel " + number;
            }
            number++;
            Matcher range = RANGE.matcher(name);
            // SignalTap lists a group and then its bits.
            if (!range.matches() || !names.contains(range.group(1) + "[" + range.group(2) + "]")) {
                classify(position, name, cells);
            }
        }
    }

    private void classify(int position, String name, List<String> cells) {
        Matcher range = RANGE.matcher(name);
        Matcher pod = POD.matcher(name);
        Matcher volts = VOLTS.matcher(name);
        long notBits = cells.stream().filter(cell -> !isBit(cell)).count();
        boolean integers = mostly(cells, cell -> INTEGER.matcher(cell).matches());
        if (range.matches() && integers) {
            int left = Integer.parseInt(range.group(2));
            int right = Integer.parseInt(range.group(3));
            int width = Math.min(Long.SIZE, Math.abs(left - right) + 1);
            int first = addColumn(position, name, Kind.BUS, width, radix(position, cells, width));
            for (int i = 0; i < width; i++) {
                int bit = left >= right ? i : width - 1 - i;
                channels.add(new Channel(null, range.group(1), left >= right ? right + bit : right - bit, first + bit));
            }
        } else if (pod.matches() && integers) {
            int low = Math.min(Integer.parseInt(pod.group(2)), Integer.parseInt(pod.group(3)));
            int width =
                    Math.min(Long.SIZE, Math.abs(Integer.parseInt(pod.group(2)) - Integer.parseInt(pod.group(3))) + 1);
            addNumbered(
                    addColumn(position, name, Kind.BUS, width, radix(position, cells, width)),
                    pod.group(1),
                    low,
                    width);
        } else if (WHOLE_PORT.matcher(name).matches()) {
            addNumbered(addColumn(position, name, Kind.BUS, 16, radix(position, cells, 16)), "Channel ", 0, 16);
        } else if (isAnalog(position, volts.matches(), cells, notBits)) {
            String plain = volts.matches() ? volts.group(1) : name;
            channels.add(Channel.named(plain, addColumn(position, name, Kind.ANALOG, 1, 0)));
        } else if ((notBits <= 1 && notBits < cells.size()) || (!integers && 2 * notBits < cells.size())) {
            // A few odd cells are damage, to be refused with their line.
            channels.add(Channel.named(name, addColumn(position, name, Kind.BIT, 1, 0)));
        } else if (integers) {
            int radix = radix(position, cells, 0);
            int width = widthOf(cells, radix);
            int first = addColumn(position, name, Kind.BUS, width, radix);
            for (int bit = 0; bit < width; bit++) {
                channels.add(new Channel(null, name, bit, first + bit));
            }
        }
    }

    private boolean isAnalog(int position, boolean namedVolts, List<String> cells, long notBits) {
        if (namedVolts || head.unit(position).matches("(?i)\\W?v(olts?)?\\W?")) {
            return true;
        }
        boolean numbers = mostly(cells, cell -> {
            byte[] text = cell.getBytes(UTF_8);
            return cell.endsWith("∞") || Decimals.isValue(LevelColumn.microvolts(text, 0, text.length));
        });
        boolean fractions = cells.stream().anyMatch(cell -> cell.contains(".") || cell.contains(","));
        boolean twoLevels = new HashSet<>(cells).size() <= 2 && options.threshold() != null;
        return numbers && notBits > 1 && (fractions || twoLevels);
    }

    private int addColumn(int position, String name, Kind kind, int width, int radix) {

        columns.add(new LevelColumn(position, name, kind, channels.size(), width, radix));
        return channels.size();
    }

    private void addNumbered(int firstWire, String prefix, int firstNumber, int width) {
        for (int bit = 0; bit < width; bit++) {
            channels.add(Channel.named(prefix + (firstNumber + bit), firstWire + bit));
        }
    }

    private int radix(int position, List<String> cells, int width) {
        Integer given = options.radix();
        if (given != null) {
            return given;
        }
        Matcher port = WHOLE_PORT.matcher(head.name(position));
        String stated = (port.matches() ? port.group(1) : head.unit(position)).toLowerCase(Locale.ROOT);
        if (stated.isEmpty()) {
            stated = head.find(Pattern.compile("^" + Pattern.quote(head.name(position)) + " =.*, +(\\w+)"))
                    .orElse("");
        }
        if (stated.startsWith("hex") || stated.startsWith("bin") || stated.startsWith("oct")) {
            return stated.startsWith("hex") ? 16 : stated.startsWith("bin") ? 2 : 8;
        }
        if (stated.startsWith("dec") || stated.endsWith("signed")) {
            return 10;
        }
        int digits = width > 0 ? width : cells.get(0).length();
        if (digits >= 4 && mostly(cells, cell -> cell.length() == digits && cell.matches("[01xXzZ]+"))) {
            return 2;
        }
        boolean hexadecimal = cells.stream().anyMatch(cell -> cell.matches("0x.*|0\\d+|.*[a-fA-Fh].*"));
        return hexadecimal || axis.isVivado() ? 16 : 10;
    }

    /** A bus that does not give its width is as wide as the sampled values need, in whole nibbles. */
    private static int widthOf(List<String> cells, int radix) {
        int width = 4;
        for (String cell : cells) {
            String digits = cell.replaceFirst("^0x|h$", "");
            if (digits.length() <= Long.SIZE && digits.chars().allMatch(c -> Character.digit(c, radix) >= 0)) {
                int bits = digits.isEmpty() ? 0 : new BigInteger(digits, radix).bitLength();
                while (width < Math.min(bits, Long.SIZE)) {
                    width *= 2;
                }
            }
        }
        return width;
    }

    private static boolean isBit(String cell) {
        byte[] text = Decimals.tidy(cell).getBytes(UTF_8);
        return LevelColumn.bit(text, 0, text.length) >= 0;
    }

    private static boolean mostly(List<String> cells, Predicate<String> test) {
        return 10 * cells.stream().filter(test).count() >= 9L * cells.size();
    }
}
