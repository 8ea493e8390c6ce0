package org.lcdtrace.internal.repl;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The commands that move the cursor, or list what is around it. */
final class Navigation {
    private static final int LISTED = 12;

    private Navigation() {}

    static void go(Workspace at, ReplCall call) {
        String place = call.word(0);
        if (Workspace.isNumber(place) || place.equals("start") || place.equals("end")) {
            at.moveTo(at.resolve(place));
        } else {
            at.moveToTime(Times.parse(place));
        }
        at.describe(at.cursor, call);
    }

    static void step(Workspace at, ReplCall call, int direction) {
        long target = at.cursor + (long) direction * call.number(0, 1);
        at.moveTo((int) Math.max(0, Math.min(at.timeline.size(), target)));
        at.describe(at.cursor, call);
        if (target > at.timeline.size()) {
            call.print("That is the last instruction.");
        }
    }

    static void seek(Workspace at, ReplCall call, int direction) {
        String what = String.join(" ", call.words()).toLowerCase(Locale.ROOT);
        IntPredicate wanted = target(at.timeline, call.count() == 0 ? call.word(0) : what);
        arrive(at, call, wanted, direction, "No " + PlainText.quote(what) + " in this capture.");
    }

    /** Wraps around, since the REPL opens at the end, where a search forward would find nothing. */
    private static void arrive(Workspace at, ReplCall call, IntPredicate wanted, int direction, String none) {
        int size = at.timeline.size();
        for (int distance = 1; distance <= size + 1; distance++) {
            int unwrapped = at.cursor + direction * distance;
            int number = unwrapped < 0 ? unwrapped + size + 1 : unwrapped > size ? unwrapped - size - 1 : unwrapped;
            if (wanted.test(number)) {
                if (number != unwrapped) {
                    call.print(call.style().faint("(from the " + (direction > 0 ? "start" : "end") + ")"));
                }
                at.moveTo(number);
                at.describe(number, call);
                return;
            }
        }
        call.print(none);
    }

    private static IntPredicate target(Timeline timeline, String what) {
        if (what.equals("violation")
                || what.equals("finding")
                || Catalogue.ruleNames().contains(what)) {
            long rules =
                    switch (what) {
                        case "violation" -> timeline.faults.violations();
                        case "finding" -> ~timeline.faults.violations();
                        default -> timeline.faults.maskOf(what);
                    };
            return number -> (timeline.faults.at(number) & rules) != 0;
        }
        if (what.equals("frame")) {
            return timeline.frameEnds::get;
        }
        Set<Operation> named = new HashSet<>(timeline.operations);
        named.removeIf(operation -> !operation.title().toLowerCase(Locale.ROOT).contains(what.replace('-', ' ')));
        return number -> number > 0 && named.contains(timeline.operation(number));
    }

    /** Stops at the last byte of the match, so that the screen shows all of it. */
    static void find(Workspace at, ReplCall call) {
        Timeline timeline = at.timeline;
        boolean bytes = (call.word(0).equals("bytes") && call.count() > 1)
                || call.word(0).matches("0x\\p{XDigit}{2}");
        List<String> words =
                call.words().subList(call.count() > 1 && call.word(0).matches("bytes|text") ? 1 : 0, call.count());
        if (bytes && !words.stream().allMatch(word -> word.matches("(0x)?\\p{XDigit}{1,2}"))) {
            throw new ReplCall.Misuse();
        }
        int[] pattern = bytes
                ? words.stream()
                        .mapToInt(word -> Integer.parseInt(word.replace("0x", ""), 16))
                        .toArray()
                : String.join(" ", words).codePoints().map(c -> (char) c).toArray();
        if (pattern.length == 0) {
            throw new ReplCall.Misuse();
        }
        IntPredicate counts = bytes
                ? number -> timeline.operation(number).role() == Operation.Role.WRITE
                : number -> timeline.character(number) != 0;
        IntUnaryOperator value = bytes ? timeline::payload : timeline::character;
        arrive(
                at,
                call,
                number -> number > 0 && counts.test(number) && endsAt(number, pattern, counts, value),
                1,
                "That is never written in this capture.");
    }

    private static boolean endsAt(int last, int[] pattern, IntPredicate counts, IntUnaryOperator value) {
        int remaining = pattern.length;
        for (int number = last; number > 0 && remaining > 0; number--) {
            if (counts.test(number) && value.applyAsInt(number) != pattern[--remaining]) {
                return false;
            }
        }
        return remaining == 0;
    }

    static void violations(Workspace at, ReplCall call) {
        boolean named = call.count() > 0 && !call.word(0).matches("\\d+");
        long wanted = named ? at.timeline.faults.maskOf(call.word(0)) : -1;
        if (named && !Catalogue.ruleNames().contains(call.word(0))) {
            throw new InputException(PlainText.quote(call.word(0)) + " is not a rule. The rules are: "
                    + String.join(", ", Catalogue.ruleNames()) + ".");
        }
        int most = call.number(named ? 1 : 0, 2 * LISTED);
        long found = 0;
        for (int number = 0; number <= at.timeline.size(); number++) {
            if ((at.timeline.faults.at(number) & wanted) != 0 && found++ < most) {
                String place = Style.right("#" + number, 8)
                        + Style.right(number == 0 ? "" : Times.moment(at.timeline.time(number)), 16) + "  ";
                at.timeline.faults.describe(number, wanted, call.style()).forEach(line -> call.print(place + line));
            }
        }
        if (found == 0 || found > most) {
            call.print(
                    found == 0
                            ? "None."
                            : "… and in " + PlainText.number(found - most)
                                    + " more instructions. Add a count to see more.");
        }
    }
}
