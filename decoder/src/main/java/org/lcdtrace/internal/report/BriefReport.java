package org.lcdtrace.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Rates;
import org.lcdtrace.internal.traces.time.Times;

/** The report at a glance. It fits a terminal of 80x24, and the picture takes the rows that the words leave. */
public final class BriefReport {
    private static final int COLUMNS = 80;
    private static final int MOST_RULES = 3;
    private static final int MOST_FINDINGS = 2;
    private static final int MOST_MEASURED_LINES = 4;
    private static final int MOST_PICTURE_ROWS = 32;
    private static final int FRAME_ROWS = 2;

    /** A smaller picture shows nothing. */
    private static final int FEWEST_PICTURE_ROWS = 3;

    private static final Set<Rule> CLOCK_RULES =
            Set.of(Rule.CLOCK_CYCLE, Rule.CLOCK_HIGH, Rule.CLOCK_LOW, Rule.I2C_CYCLE, Rule.I2C_HIGH, Rule.I2C_LOW);

    private final Result result;
    private final Style style;
    private final @Nullable Cause cause;

    /** The broken rules and the findings that there is no room for. */
    private final List<String> leftOut = new ArrayList<>();

    private BriefReport(Result result, Style style) {
        this.result = result;
        this.style = style.rows() == 0 ? new Style(style.palette(), COLUMNS, Style.USUAL_ROWS) : style;
        cause = result.cause().orElse(null);
    }

    public static List<String> lines(Result result, Style style) {
        return new BriefReport(result, style).lines();
    }

    private List<String> lines() {
        List<String> head = new ArrayList<>(style.wrap(
                "",
                result.name() + ": " + result.setup().panel().name() + ", "
                        + result.setup().busTitle() + ", " + PlainText.count(result.instructions(), "instruction")
                        + " in " + Times.duration((double) (result.end() - result.start()))));
        result.missingProbes().ifPresent(missing -> head.addAll(style.wrap(Style.label("Few probes"), missing)));
        if (result.session().inferredAnOption()) {
            head.addAll(style.wrap(Style.label("Detected"), result.session().options()));
        }
        List<String> body = new ArrayList<>(brokenRules());
        body.addAll(findings());
        if (cause == null || !cause.isOfTheCapture()) {
            body.addAll(doubts());
            body.addAll(tightest());
        }
        style.wrap(Style.label("Measured"), String.join(" ", result.notes())).stream()
                .limit(MOST_MEASURED_LINES)
                .forEach(body::add);
        body.addAll(style.wrap(Style.label("Assumed"), String.join(" ", result.decisiveAssumptions())));
        style.wrap(
                        Style.label("More"),
                        (leftOut.isEmpty() ? "" : "Also " + String.join(", ", leftOut) + ". ")
                                + (cause == null
                                                && result.setup().family().isKnown()
                                                && result.faults().complaint().isEmpty()
                                        ? "--all shows every rule. If the glass is wrong, give --symptom."
                                        : "--all shows every rule and assumption."))
                .forEach(line -> body.add(style.faint(line)));
        body.addAll(Conclusion.lines(result, style));
        // The shell's prompt and the capture's warnings need their rows too.
        int used = head.size()
                + body.size()
                + 1
                + result.warnings().stream()
                        .mapToInt(text -> 1 + (text.length() + result.name().length() + 12) / style.columns())
                        .sum();
        return Stream.of(head, picture(style.rows() - used), body)
                .flatMap(List::stream)
                .toList();
    }

    private List<String> picture(int rows) {
        if (!result.screenDifference().isEmpty()) {
            return result.screenDifference().stream()
                    .limit(Math.max(rows, FEWEST_PICTURE_ROWS))
                    .toList();
        }
        return result.setup().isPartial()
                ? List.of()
                : ShownScreen.of(result)
                        .lines(style, Math.max(FEWEST_PICTURE_ROWS, Math.min(MOST_PICTURE_ROWS, rows - FRAME_ROWS)));
    }

    private boolean isInConclusion(String name) {
        return cause != null && (cause.name().equals(name) || cause.explains(name));
    }

    /** A clock that is too fast breaks its high and low times too, and is one fault. */
    private List<String> brokenRules() {
        List<RuleResult> broken =
                result.timing().stream().filter(rule -> rule.fail() > 0).toList();
        boolean fastClock = broken.stream().anyMatch(rule -> Wording.isClockCycle(rule.rule()));
        List<RuleResult> listed = broken.stream()
                .filter(rule -> !isInConclusion(rule.rule().label())
                        && !(fastClock && CLOCK_RULES.contains(rule.rule()) && !Wording.isClockCycle(rule.rule())))
                .toList();
        listed.stream().skip(MOST_RULES).forEach(rule -> leftOut.add(rule.rule().label()));
        return listed.stream()
                .limit(MOST_RULES)
                .flatMap(rule -> entry(rule.severity(), rule.rule().label(), Wording.breach(rule)).stream())
                .toList();
    }

    private List<String> findings() {
        List<FindingResult> listed = result.findings().stream()
                .filter(found ->
                        !isInConclusion(found.name()) && found.finding().topic() != Finding.Topic.HINT)
                .toList();
        listed.stream().skip(MOST_FINDINGS).forEach(found -> leftOut.add(found.name()));
        return listed.stream()
                .limit(MOST_FINDINGS)
                .flatMap(found -> entry(
                        found.severity(),
                        found.name(),
                        found.listed().get(0).detail() + "."
                                + (cause == null && listed.size() == 1
                                        ? " " + found.finding().fix()
                                        : ""))
                        .stream())
                .toList();
    }

    private List<String> entry(Severity severity, String name, String text) {
        return style.wrap(
                severity == Severity.ERROR ? "Error" : "Warning",
                name,
                word -> style.of(Outcome.FAIL, severity, word),
                text);
    }

    private List<String> doubts() {
        List<RuleResult> open = result.timing().stream()
                .filter(rule -> rule.outcome() == Outcome.INCONCLUSIVE)
                .toList();
        if (open.isEmpty()) {
            return List.of();
        }
        OptionalDouble rate = open.stream()
                .filter(rule -> !Wording.needsMoreProbes(result, rule))
                .flatMapToDouble(rule -> rule.decidingRate().stream())
                .max();
        return style.wrap(
                Style.label("Unsure"),
                open.stream().map(rule -> rule.rule().label()).collect(joining(", "))
                        + (rate.isPresent()
                                ? ". Sample at " + Rates.format(rate.getAsDouble()) + " to decide."
                                : result.setup().isPartial()
                                        ? ". It takes more probes to decide."
                                        : ", too close to the limit to call."));
    }

    private List<String> tightest() {
        return result.timing().stream()
                .filter(rule -> rule.outcome() == Outcome.PASS && rule.measured() > 0)
                .findFirst()
                .map(rule -> style.wrap(
                        Style.label("Tightest"),
                        rule.rule().label() + " has " + Times.duration((double) rule.slack()) + " to spare (limit "
                                + Wording.limit(rule.limit()) + ")"))
                .orElse(List.of());
    }
}
