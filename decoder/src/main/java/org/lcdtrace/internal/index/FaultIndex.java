package org.lcdtrace.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.traces.rows.Sorted;

/** Which rules each instruction broke, always; and the details, for as many occurrences as the heap should hold. */
public final class FaultIndex {
    private static final int MOST_DETAILS = 400_000;
    private static final int MOST_KINDS = 20_000;

    /** An occurrence, as one that is alike in all but its time, and its own start. */
    public record Detail(Occurrence like, long from) {
        public long to() {
            return from + like.measured();
        }
    }

    /** The rules that have occurred. Each has the bit of its position, and any after the 64th share the last. */
    private final List<String> rules = new ArrayList<>();

    /** The bits of the timing rules. */
    private long violations;

    /**
     * By what occurrences share if they differ only in their time. On a sample grid, few such kinds make up a great many.
     * The key is a list because a record's hash is slow to link.
     */
    private final Map<List<Object>, Occurrence> kinds = new HashMap<>();

    private final List<Occurrence> details = new ArrayList<>();
    private long[] starts = new long[64];
    private int[] numbers = new int[64];
    private long[] masks = new long[64];

    public long violations() {
        return violations;
    }

    /** 0 for a rule that never occurs. */
    public long maskOf(String rule) {
        return rules.contains(rule) ? 1L << Math.min(rules.indexOf(rule), Long.SIZE - 1) : 0;
    }

    void add(int number, Occurrence occurrence) {
        if (number >= masks.length) {
            masks = Arrays.copyOf(masks, number + number / 2);
        }
        if (!rules.contains(occurrence.rule())) {
            rules.add(occurrence.rule());
        }
        masks[number] |= maskOf(occurrence.rule());
        violations |= occurrence.limit() == null ? 0 : maskOf(occurrence.rule());
        Occurrence like = details.size() < MOST_DETAILS ? firstLike(occurrence) : null;
        if (like != null) {
            if (details.size() == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
                starts = Arrays.copyOf(starts, numbers.length);
            }
            // Nearly all come in order; the few that are settled late are moved into place.
            int at = details.size();
            while (at > 0 && numbers[at - 1] > number) {
                numbers[at] = numbers[at - 1];
                starts[at] = starts[at - 1];
                at--;
            }
            numbers[at] = number;
            starts[at] = occurrence.from();
            details.add(at, like);
        }
    }

    /** Null for a new kind that finds no room. */
    private @Nullable Occurrence firstLike(Occurrence occurrence) {
        Limit limit = occurrence.limit();
        List<Object> kind = List.of(
                occurrence.rule(),
                occurrence.severity(),
                occurrence.pins(),
                occurrence.measured(),
                limit == null ? occurrence.detail() : limit);
        return kinds.size() < MOST_KINDS
                ? kinds.computeIfAbsent(kind, unused -> occurrence.withoutInstruction())
                : kinds.get(kind);
    }

    public long at(int number) {
        return number < masks.length ? masks[number] : 0;
    }

    public List<Detail> occurrences(int number) {
        IntToLongFunction keys = i -> numbers[i];
        return IntStream.range(
                        Sorted.countAtMost(keys, details.size(), number - 1L),
                        Sorted.countAtMost(keys, details.size(), number))
                .mapToObj(i -> new Detail(details.get(i), starts[i]))
                .toList();
    }

    /** A line for each of an instruction's occurrences of the wanted rules, or for the rule alone if details ran out. */
    public List<String> describe(int number, long wanted, Style style) {
        List<String> lines = new ArrayList<>();
        long described = 0;
        List<Occurrence> all = occurrences(number).stream().map(Detail::like).toList();
        for (Occurrence occurrence : all) {
            long mask = maskOf(occurrence.rule());
            if ((mask & wanted & ~described) != 0) {
                long count = all.stream()
                        .filter(other -> other.rule().equals(occurrence.rule()))
                        .count();
                lines.add(style.of(Outcome.FAIL, occurrence.severity(), occurrence.rule())
                        + (count > 1 ? " ×" + count : "") + ": " + occurrence.detail()
                        + occurrence.onPins());
            }
            described |= mask;
        }
        for (String rule : rules) {
            if ((at(number) & wanted & ~described & maskOf(rule)) != 0) {
                lines.add(rule + " ('wave' measures it)");
            }
        }
        return lines;
    }
}
