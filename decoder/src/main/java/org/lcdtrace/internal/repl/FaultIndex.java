package org.lcdtrace.internal.repl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.Sorted;

/** Which rules each instruction broke, always; and the details, for as many occurrences as the heap should hold. */
final class FaultIndex {
    private static final int MOST_DETAILS = 400_000;
    private static final List<Enum<?>> RULES = Stream.<Enum<?>>concat(
                    Stream.of(Rule.values()), Stream.of(Finding.values()))
            .toList();

    static final long VIOLATIONS = (1L << Rule.values().length) - 1;
    static final long FINDINGS = ~VIOLATIONS;

    private final List<Occurrence> details = new ArrayList<>();
    private int[] numbers = new int[64];
    private long[] masks = new long[64];

    static long maskOf(Enum<?> rule) {
        return 1L << (rule.ordinal() + (rule instanceof Finding ? Rule.values().length : 0));
    }

    static List<String> names() {
        return RULES.stream().map(Labels::of).distinct().toList();
    }

    /** The rules of this name; 0 if there is none. */
    static long maskOf(String name) {
        return RULES.stream()
                .filter(rule -> Labels.of(rule).equals(name))
                .mapToLong(FaultIndex::maskOf)
                .sum();
    }

    void add(int number, Occurrence occurrence) {
        if (number >= masks.length) {
            masks = Arrays.copyOf(masks, number + number / 2);
        }
        masks[number] |= maskOf(occurrence.rule());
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

    long at(int number) {
        return number < masks.length ? masks[number] : 0;
    }

    List<Occurrence> occurrences(int number) {
        IntToLongFunction keys = i -> numbers[i];
        return details.subList(
                Sorted.countAtMost(keys, details.size(), number - 1L),
                Sorted.countAtMost(keys, details.size(), number));
    }

    /** A line for each of an instruction's occurrences of the wanted rules, or for the rule alone if details ran out. */
    List<String> describe(int number, long wanted, Style style) {
        List<String> lines = new ArrayList<>();
        long described = 0;
        for (Occurrence occurrence : occurrences(number)) {
            long mask = maskOf(occurrence.rule());
            if ((mask & wanted & ~described) != 0) {
                long count = occurrences(number).stream()
                        .filter(other -> other.rule() == occurrence.rule())
                        .count();
                lines.add(style.of(Outcome.FAIL, occurrence.severity(), Labels.of(occurrence.rule()))
                        + (count > 1 ? " ×" + count : "") + ": " + occurrence.detail()
                        + (occurrence.pins() == 0 ? "" : " on " + Pin.names(occurrence.pins())));
            }
            described |= mask;
        }
        for (Enum<?> rule : RULES) {
            if ((at(number) & wanted & ~described & maskOf(rule)) != 0) {
                lines.add(Labels.of(rule) + " ('wave' measures it)");
            }
        }
        return lines;
    }
}
