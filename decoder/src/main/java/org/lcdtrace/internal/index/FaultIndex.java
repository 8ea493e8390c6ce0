package org.lcdtrace.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.traces.rows.Sorted;

/** Which rules each instruction broke, always; and the details, for as many occurrences as the heap should hold. */
public final class FaultIndex {
    private static final int MOST_DETAILS = 400_000;

    /** The rules that have occurred. Each has the bit of its position, and any after the 64th share the last. */
    private final List<String> rules = new ArrayList<>();

    /** The bits of the timing rules. */
    private long violations;

    private final List<Occurrence> details = new ArrayList<>();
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
        if (details.size() < MOST_DETAILS) {
            if (details.size() == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            }
            // Nearly all come in order; the few that are settled late are moved into place.
            int at = details.size();
            while (at > 0 && numbers[at - 1] > number) {
                numbers[at] = numbers[at - 1];
                at--;
            }
            numbers[at] = number;
            details.add(at, occurrence.withoutInstruction());
        }
    }

    public long at(int number) {
        return number < masks.length ? masks[number] : 0;
    }

    public List<Occurrence> occurrences(int number) {
        IntToLongFunction keys = i -> numbers[i];
        return details.subList(
                Sorted.countAtMost(keys, details.size(), number - 1L),
                Sorted.countAtMost(keys, details.size(), number));
    }

    /** A line for each of an instruction's occurrences of the wanted rules, or for the rule alone if details ran out. */
    public List<String> describe(int number, long wanted, Style style) {
        List<String> lines = new ArrayList<>();
        long described = 0;
        for (Occurrence occurrence : occurrences(number)) {
            long mask = maskOf(occurrence.rule());
            if ((mask & wanted & ~described) != 0) {
                long count = occurrences(number).stream()
                        .filter(other -> other.rule().equals(occurrence.rule()))
                        .count();
                lines.add(style.of(Outcome.FAIL, occurrence.severity(), occurrence.rule())
                        + (count > 1 ? " ×" + count : "") + ": " + occurrence.detail()
                        + (occurrence.pins() == 0 ? "" : " on " + occurrence.pinNames()));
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
