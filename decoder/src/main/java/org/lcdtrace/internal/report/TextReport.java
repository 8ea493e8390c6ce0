package org.lcdtrace.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.identify.bus.Resolutions;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The whole report for people: every rule, the waveform and every assumption. Its length does not depend on the capture's. */
public final class TextReport {
    private static final int LISTED_VIOLATIONS = 3;
    private static final int LISTED_FIXES = 3;
    private static final int EXPLAINED_FINDINGS = 3;

    private final Result result;
    private final Style style;
    private final List<RuleResult> timing;
    private final @Nullable Cause cause;
    private final List<String> lines = new ArrayList<>();

    public TextReport(Result result, Style style) {
        this.result = result;
        this.style = style;
        timing = result.timing();
        cause = result.cause().orElse(null);
    }

    public List<String> lines() {
        Session session = result.session();
        Setup setup = result.setup();
        lines.clear();
        lines.add(style.bold(result.name()) + ": " + PlainText.count(result.instructions(), "instruction") + " in "
                + Times.duration((double) (result.end() - result.start())));
        result.missingProbes().ifPresent(missing -> add("Few probes  ", missing));

        add(
                "Module      ",
                setup.panel().name() + ", " + setup.busTitle() + ", timing table "
                        + PlainText.of(session.table().name()));
        add("Resolution  ", Resolutions.describe(session.resolution()));
        Wording.activity(result).ifPresent(activity -> add("Activity    ", activity));
        if (session.wasDetected()) {
            lines.add("Detected    " + session.options());
        }
        boolean faulty = !result.findings().isEmpty() || timing.stream().anyMatch(rule -> rule.fail() > 0);
        if (result.screenDifference().isEmpty() && !setup.isPartial()) {
            lines.addAll(ShownScreen.of(result)
                    .lines(style, faulty && !result.picture().isColour() ? 8 : 16));
        }
        lines.addAll(slackTable(timing, style));
        violations();
        findings();
        lines.add("");
        notes();
        add("Counts      ", Wording.tally(result));
        lines.addAll(Conclusion.lines(result, style));
        return lines;
    }

    private boolean isFolded(String name) {
        return cause != null && cause.explains(name);
    }

    private boolean isLead(String name) {
        return cause != null && cause.name().equals(name);
    }

    private void add(String label, String text) {
        lines.addAll(style.wrap(label, text));
    }

    /** The rules that were measured, in the order given. */
    public static List<String> slackTable(List<RuleResult> timing, Style style) {
        List<RuleResult> measured =
                timing.stream().filter(rule -> rule.measured() > 0).toList();
        if (measured.isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("rule", "limit", "worst", "slack", "pass", "fail", "unsure", ""));
        for (RuleResult rule : measured) {
            rows.add(List.of(
                    Labels.of(rule.rule()) + " " + rule.limit().symbol(),
                    Wording.limit(rule.limit()),
                    Times.duration((double) rule.worst()),
                    Wording.slack(rule.slack()),
                    PlainText.number(rule.pass()),
                    PlainText.number(rule.fail()),
                    PlainText.number(rule.inconclusive()),
                    rule.fail() > 0 ? Labels.of(rule.severity()) : ""));
        }
        List<String> table = Style.table(rows, "lrrrrrrl");
        List<String> lines = new ArrayList<>(List.of(style.faint(table.get(0))));
        for (int i = 0; i < measured.size(); i++) {
            RuleResult rule = measured.get(i);
            lines.add(
                    rule.outcome() == Outcome.PASS
                            ? table.get(i + 1)
                            : style.of(rule.outcome(), rule.severity(), table.get(i + 1)));
        }
        return lines;
    }

    private void violations() {
        List<RuleResult> broken = timing.stream()
                .filter(rule -> rule.fail() > 0 && !isFolded(rule.rule().label()))
                .toList();
        if (broken.isEmpty()) {
            return;
        }
        lines.add("");
        List<Occurrence> first = broken.stream()
                .flatMap(rule -> result.faults().violations(rule.rule()).stream())
                .sorted(Comparator.comparing(Occurrence::severity).thenComparingLong(Occurrence::time))
                .limit(LISTED_VIOLATIONS)
                .toList();
        first.forEach(occurrence -> describe(occurrence, ""));
        long more = broken.stream().mapToLong(RuleResult::fail).sum() - first.size();
        if (more > 0) {
            lines.add(style.faint("… and " + PlainText.number(more) + " more; --format csv lists them all"));
        }
        result.faults()
                .worstViolation(broken.get(0).limit())
                .filter(worst -> worst.voltage() == null)
                .ifPresent(this::waveform);
        List<RuleResult> others = broken.stream()
                .filter(rule -> !isLead(rule.rule().label()))
                .limit(LISTED_FIXES)
                .toList();
        for (RuleResult rule : others) {
            add(
                    rule.equals(others.get(0)) ? "Fix         " : " ".repeat(12),
                    rule.rule().label() + ": " + Wording.fix(result, rule));
        }
    }

    private void describe(Occurrence occurrence, String count) {
        String name = occurrence.rule() + count;
        List<String> wrapped = style.wrap("  ", name + ": " + occurrence.detail() + ", " + Wording.place(occurrence));
        lines.add(style.of(Outcome.FAIL, occurrence.severity(), name)
                + wrapped.get(0).substring(Math.min(wrapped.get(0).length(), 2 + name.length())));
        lines.addAll(wrapped.subList(1, wrapped.size()));
    }

    private void waveform(Occurrence worst) {
        Waveform.around(result.setup(), worst).ifPresent(all -> {
            int strobes = Pin.STROBES;
            WaveText wave = new WaveText(all.only(strobes | worst.pins()), Math.min(style.columns(), 80) - 2);
            lines.add("Worst       " + worst.rule() + " at " + Times.moment(worst.time()));
            wave.lanes().forEach(lane -> lines.add("  " + lane));
            lines.add("  "
                    + style.of(Outcome.FAIL, worst.severity(), wave.marker(worst.from(), worst.to(), worst.detail())));
        });
    }

    private void findings() {
        List<FindingResult> findings = result.findings().stream()
                .filter(found -> !isFolded(found.name())
                        && !(isLead(found.name()) && found.listed().get(0).isEverywhere()))
                .toList();
        if (!findings.isEmpty()) {
            lines.add("");
        }
        for (FindingResult finding : findings.subList(0, Math.min(EXPLAINED_FINDINGS, findings.size()))) {
            String severity = finding.unproven() == finding.count() ? "unproven" : Labels.of(finding.severity());
            describe(
                    finding.listed().get(0),
                    " (" + severity + (finding.count() > 1 ? ", " + PlainText.count(finding.count(), "time") : "")
                            + ")");
            if (finding.is(Findings.SCREEN_MISMATCH)) {
                result.screenDifference().forEach(line -> lines.add("  " + line));
            }
            add(
                    "  ",
                    finding.finding().effect()
                            + (isLead(finding.name())
                                    ? ""
                                    : " " + finding.finding().fix()));
        }
        if (findings.size() > EXPLAINED_FINDINGS) {
            add(
                    "Also        ",
                    findings.stream()
                                    .skip(EXPLAINED_FINDINGS)
                                    .map(finding -> finding.name() + " ×" + PlainText.number(finding.count()))
                                    .collect(joining(", "))
                            + "; 'lcdtrace report' explains each.");
        }
    }

    private void notes() {
        String open = timing.stream()
                .filter(rule -> rule.inconclusive() > 0 && !Wording.needsMoreProbes(result, rule))
                .map(rule -> Labels.of(rule.rule()) + " " + Wording.decider(result, rule))
                .collect(joining(", "));
        if (!open.isEmpty()) {
            add("Unsure      ", "The sample rate that would decide: " + open + ".");
        }
        String unprobed = timing.stream()
                .filter(rule -> rule.inconclusive() > 0 && Wording.needsMoreProbes(result, rule))
                .map(rule -> rule.rule().label())
                .collect(joining(", "));
        if (!unprobed.isEmpty()) {
            add("Unsure      ", "It takes more probes to decide " + unprobed + ".");
        }
        Wording.clockMargin(result).ifPresent(margin -> add("Margin      ", margin));
        add("Measured    ", String.join(" ", result.notes()));
        add("Assumed     ", String.join(" ", result.assumptions()));
        add("Not checked ", String.join("; ", result.notChecked()));
    }
}
