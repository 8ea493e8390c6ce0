package org.lcdtrace.internal.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.picture.Art;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** A comparison for people. Its length does not depend on the captures'. */
public final class DiffText {
    private static final int LISTED_DIFFERENCES = 5;
    private static final int LISTED_ITEMS = 4;
    private static final int SHOWN_BYTES = 8;
    private static final int LISTED_BREACHES = 6;
    private static final int PICTURE_ROWS = 16;
    private static final String GAP = "   ";
    private static final String INDENT = " ".repeat(12);

    private final Comparison comparison;
    private final Style style;
    private final List<String> lines = new ArrayList<>();

    public DiffText(Comparison comparison, Style style) {
        this.comparison = comparison;
        this.style = style;
    }

    public List<String> lines() {
        lines.clear();
        capture("Good        ", comparison.good());
        capture("Bad         ", comparison.bad());
        List<Comparison.Breach> breaches = comparison.breaches();
        comparison
                .bad()
                .cause()
                .filter(cause ->
                        breaches.stream().anyMatch(breach -> breach.rule().equals(cause.name())))
                .ifPresent(cause -> {
                    CauseText text = CauseText.of(comparison.bad(), cause);
                    lines.addAll(
                            style.wrap(Style.left(text.label(), INDENT.length()), cause.name() + ": " + text.lead()));
                });
        instructions();
        breaches(breaches);
        table(
                List.of("wait after", "good", "bad"),
                comparison.waits().stream()
                        .map(wait -> List.of(
                                "#" + wait.after().number() + " " + wait.after().title(),
                                Times.duration((double) wait.good()),
                                Times.duration((double) wait.bad())))
                        .toList());
        table(
                List.of("least slack", "good", "bad"),
                comparison.slacks().stream()
                        .map(slack -> List.of(
                                slack.good().rule().label(),
                                Wording.slack(slack.good().slack()),
                                Wording.slack(slack.bad().slack())))
                        .toList());
        screens();
        comparison
                .change()
                .ifPresent(change -> lines.addAll(style.wrap(
                        "Picture     ",
                        "The bad one is " + change.words() + "."
                                + comparison
                                        .bad()
                                        .settingBehind(change)
                                        .map(setting -> " " + setting)
                                        .orElse(""))));
        List<String> parts = new ArrayList<>();
        parts.add("instructions " + (comparison.sameInstructions() ? "agree" : "differ"));
        parts.add("broken rules " + (breaches.isEmpty() ? "agree" : "differ"));
        parts.add("screens "
                + (comparison.sameScreen()
                        ? "agree"
                        : "differ in " + PlainText.count(comparison.differentDots(), "dot")));
        lines.add("Verdict     "
                + style.of(
                        comparison.agrees() ? Outcome.PASS : Outcome.FAIL,
                        Severity.ERROR,
                        comparison.agrees() ? "SAME" : "DIFFERENT")
                + ": " + String.join(", ", parts));
        return lines;
    }

    private void capture(String label, Result result) {
        lines.addAll(style.wrap(
                label,
                result.name() + ": " + result.setup().panel().name() + ", "
                        + result.setup().busTitle() + ", " + PlainText.count(result.instructions(), "instruction")));
    }

    private void instructions() {
        List<Alignment.Difference> differences = comparison.differences();
        if (comparison.sameInstructions()) {
            return;
        }
        lines.add("");
        if (differences.isEmpty()) {
            lines.add("The instructions part too late in the captures to be aligned. Compare shorter ones.");
        }
        for (Alignment.Difference difference :
                differences.subList(0, Math.min(LISTED_DIFFERENCES, differences.size()))) {
            Item after = difference.after();
            lines.add(style.faint(after == null ? "At the start" : "After " + after.describe(0, SHOWN_BYTES)));
            int from = firstShownByte(difference);
            items("good", Outcome.PASS, difference.good(), from);
            items("bad ", Outcome.FAIL, difference.bad(), from);
        }
        int more = differences.size() - LISTED_DIFFERENCES;
        if (more > 0 || (!differences.isEmpty() && !comparison.hasAllDifferences())) {
            lines.add(style.faint(
                    comparison.hasAllDifferences()
                            ? "… and " + PlainText.count(more, "more place")
                            : "… and perhaps more"));
        }
    }

    /** Two long items that start alike are shown from where they part. */
    private static int firstShownByte(Alignment.Difference difference) {
        int shared = difference.good().isEmpty() || difference.bad().isEmpty()
                ? 0
                : difference.good().get(0).sharedBytes(difference.bad().get(0));
        return shared < SHOWN_BYTES ? 0 : shared - 1;
    }

    private void items(String side, Outcome colour, List<Item> items, int from) {
        String label = "  " + style.of(colour, Severity.ERROR, side);
        if (items.isEmpty()) {
            lines.add(label + "  nothing");
        }
        for (int i = 0; i < Math.min(LISTED_ITEMS, items.size()); i++) {
            Item item = items.get(i);
            lines.add(label + "  " + Style.left("#" + item.number(), 7) + Style.right(Times.moment(item.time()), 14)
                    + "  " + item.describe(i == 0 ? from : 0, SHOWN_BYTES));
        }
        if (items.size() > LISTED_ITEMS) {
            lines.add(label + style.faint("  … and " + PlainText.number(items.size() - LISTED_ITEMS) + " more"));
        }
    }

    private void breaches(List<Comparison.Breach> breaches) {
        if (!breaches.isEmpty()) {
            lines.add("");
        }
        for (Comparison.Breach breach : breaches.subList(0, Math.min(LISTED_BREACHES, breaches.size()))) {
            lines.addAll(style.wrap(
                    breach.inGood() ? "Only good   " : "Only bad    ",
                    breach.rule() + " (" + Labels.of(breach.severity())
                            + (breach.count() > 1 ? ", " + PlainText.count(breach.count(), "time") : "") + "): "
                            + breach.first().detail() + ", " + Wording.place(breach.first())));
        }
        if (breaches.size() > LISTED_BREACHES) {
            lines.addAll(style.wrap(
                    "Also        ",
                    breaches.stream()
                            .skip(LISTED_BREACHES)
                            .map(breach -> breach.rule() + (breach.inGood() ? " (good)" : " (bad)"))
                            .collect(joining(", "))));
        }
    }

    private void table(List<String> head, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            List<String> table =
                    Style.table(Stream.concat(Stream.of(head), rows.stream()).toList(), "lrr");
            lines.add("");
            lines.add(style.faint(table.get(0)));
            lines.addAll(table.subList(1, table.size()));
        }
    }

    /** Side by side if they fit. */
    private void screens() {
        lines.add("");
        List<String> left = picture(comparison.good(), style.columns() - 1);
        if (comparison.sameScreen()) {
            lines.addAll(left);
            return;
        }
        List<String> right = picture(comparison.bad(), style.columns() - 1);
        int width = left.get(0).length();
        if (width + GAP.length() + right.get(0).length() >= style.columns() || left.size() != right.size()) {
            Stream.of(List.of("good"), left, List.of("bad"), right).forEach(lines::addAll);
            return;
        }
        lines.add(Style.left("good", width) + GAP + "bad");
        IntStream.range(0, left.size()).forEach(row -> lines.add(left.get(row) + GAP + right.get(row)));
    }

    private List<String> picture(Result result, int columns) {
        return Art.summary(result.picture(), columns, PICTURE_ROWS, style.palette());
    }
}
