package org.lcdtrace.internal.repl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.listing.Folding;
import org.lcdtrace.internal.listing.TextListing;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** The instructions around the cursor, folded as decode folds them. */
final class FoldedList {
    private static final int LISTED = 12;
    private static final int LISTED_BEFORE = 3;

    private FoldedList() {}

    static void list(Workspace at, ReplCall call) {
        int count = Math.min(call.number(0, LISTED), at.timeline.size());
        int last = across(at.timeline, at.cursor, count, 1);
        List<String> rows = new ArrayList<>();
        IntStream.Builder starts = IntStream.builder();
        Folding folding = TextListing.folding(
                fold -> {
                    rows.add(TextListing.line(fold));
                    starts.add((int) fold.first().number);
                },
                false);
        at.timeline.replay(across(at.timeline, at.cursor, count, -1), last, folding::add);
        folding.finish();
        int[] firsts = starts.add(last + 1).build().toArray();
        int here =
                (int) Arrays.stream(firsts).filter(first -> first <= at.cursor).count() - 1;
        int from = Math.max(0, Math.min(here - Math.min(LISTED_BEFORE, count / 2), rows.size() - count));
        for (int row = from; row < Math.min(rows.size(), from + count); row++) {
            boolean faulty = IntStream.range(firsts[row], firsts[row + 1])
                    .anyMatch(number -> at.timeline.faults.at(number) != 0);
            String line = (row == here ? ">" : " ") + (faulty ? "!" : " ") + rows.get(row);
            call.print(row == here ? call.style().bold(line) : line);
        }
    }

    /** The far end of so many runs of one operation beyond an instruction's own. Polls belong to the run that they lie in. */
    private static int across(Timeline timeline, int number, int runs, int direction) {
        int end = Math.min(Math.max(1, number), timeline.size());
        Operation current = null;
        int left = runs + 1;
        for (int next = end; next >= 1 && next <= timeline.size(); next += direction) {
            Operation operation = timeline.operation(next);
            if (operation.role() != Operation.Role.STATUS && !operation.equals(current)) {
                if (left-- == 0) {
                    break;
                }
                current = operation;
            }
            end = next;
        }
        return direction < 0 ? Math.max(1, end) : end;
    }
}
