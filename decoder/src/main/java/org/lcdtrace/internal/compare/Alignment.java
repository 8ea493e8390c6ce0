package org.lcdtrace.internal.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two lists of items, side by side. */
public final class Alignment {
    /** A place where one has other items than the other. Either list may be empty. */
    public record Difference(@Nullable Item after, List<Item> good, List<Item> bad) {}

    /** Two items that do the same, and are followed by such. */
    record Pair(Item good, Item bad) {}

    /** The work grows with the square of how many items are aligned, from the first difference on. */
    private static final int MOST_ALIGNED = 1500;

    final List<Difference> differences = new ArrayList<>();
    final List<Pair> pairs = new ArrayList<>();

    /** Whether the differences are all that there are. */
    final boolean isWhole;

    /** With the same screen, a list may go on for longer if it only starts on another repeat. */
    Alignment(List<Item> good, List<Item> bad, boolean sameScreen) {
        int shared = 0;
        while (shared < Math.min(good.size(), bad.size()) && good.get(shared).key == bad.get(shared).key) {
            shared++;
        }
        pair(good, bad, 0, 0, shared);
        boolean repeat = sameScreen && onlyRepeats(good, shared) && onlyRepeats(bad, shared);
        isWhole = repeat || Math.max(good.size(), bad.size()) <= shared + MOST_ALIGNED;
        if (!repeat) {
            align(good, bad, shared);
        }
    }

    /** Whether the items from a place on do again what some earlier ones did. The last may be cut off. */
    private static boolean onlyRepeats(List<Item> items, int from) {
        return from == items.size()
                || IntStream.range(0, from)
                        .anyMatch(earlier -> IntStream.range(from, items.size()).allMatch(at -> {
                            Item model = items.get(earlier + at - from);
                            return at == items.size() - 1
                                    ? items.get(at).begins(model)
                                    : items.get(at).key == model.key;
                        }));
    }

    private void align(List<Item> good, List<Item> bad, int from) {
        List<Item> goodPart = good.subList(from, Math.min(good.size(), from + MOST_ALIGNED));
        List<Item> badPart = bad.subList(from, Math.min(bad.size(), from + MOST_ALIGNED));
        for (AbstractDelta<Item> delta : DiffUtils.diff(
                        goodPart, badPart, new MyersDiff<Item>((one, other) -> one.key == other.key), null, true)
                .getDeltas()) {
            int goodAt = from + delta.getSource().getPosition();
            if (delta.getType() == DeltaType.EQUAL) {
                pair(
                        good,
                        bad,
                        goodAt,
                        from + delta.getTarget().getPosition(),
                        delta.getSource().size());
            } else {
                differences.add(new Difference(
                        goodAt == 0 ? null : good.get(goodAt - 1),
                        delta.getSource().getLines(),
                        delta.getTarget().getLines()));
            }
        }
    }

    private void pair(List<Item> good, List<Item> bad, int goodAt, int badAt, int length) {
        IntStream.range(0, length - 1).forEach(i -> pairs.add(new Pair(good.get(goodAt + i), bad.get(badAt + i))));
    }
}
