package org.lcdtrace.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.identify.bus.Resolutions;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.diagnosis.Voltage;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.report.Headline;
import org.lcdtrace.internal.report.Waveform;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Histogram;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.text.SmallFiles;
import org.lcdtrace.internal.traces.time.Times;

/** Fills the report's template, which escapes every value; only the project's own style and script go in as they are. */
public final class HtmlReport {
    private static final int WAVEFORMS_FOR_A_RULE = 4;
    private static final int BAR_HEIGHT = 26;

    private final Result result;
    private final ViewerRecorder recorder;
    private final ViewerData data;

    private HtmlReport(Result result, ViewerRecorder recorder) throws IOException {
        this.result = result;
        this.recorder = recorder;
        List<Occurrence> listed = new ArrayList<>();
        result.timing().forEach(rule -> listed.addAll(violations(rule)));
        result.findings().forEach(finding -> listed.addAll(finding.listed()));
        data = new ViewerData(result, recorder, listed);
    }

    /** The recorder is the one that watched the pass which gave the result. */
    public static void write(Result result, ViewerRecorder recorder, OutputStream out) throws IOException {
        Map<String, Object> model = new HtmlReport(result, recorder).model();
        // The template engine would wrap a failed write in an exception of its own.
        StringWriter page = new StringWriter();
        new DefaultMustacheFactory(name -> new StringReader(resource(name)))
                .compile("report.mustache")
                .execute(page, model);
        out.write(page.toString().getBytes(UTF_8));
    }

    private static String resource(String name) {
        return new String(SmallFiles.resource(HtmlReport.class, name), UTF_8);
    }

    private Map<String, Object> model() {
        Session session = result.session();
        Map<String, Object> model = new HashMap<>();
        model.put("style", resource("report.css"));
        model.put("script", resource("edges.js") + resource("report.js"));
        model.put("data", data.base64);
        model.put("capture", result.name());
        Headline headline = Headline.of(result);
        model.put("outlook", Labels.of(headline.outlook()));
        model.put("word", headline.word());
        model.put("headline", headline.sentence());
        model.put("missing", result.missingProbes().orElse(""));
        model.put("tally", Wording.tally(result));
        model.put(
                "facts",
                List.of(
                        fact(
                                "Module",
                                result.setup().panel().name() + ", "
                                        + result.setup().busTitle()),
                        fact(
                                "Capture",
                                session.capture().format() + ", "
                                        + Times.duration((double) (result.end() - result.start())) + ", "
                                        + PlainText.count(result.instructions(), "instruction")
                                        + Wording.activity(result)
                                                .map(activity -> ", " + activity)
                                                .orElse("")),
                        fact("Resolution", Resolutions.describe(session.resolution())),
                        fact("Timing table", session.table().name()),
                        fact("Options", session.options())));
        model.put(
                "timing",
                result.timing().stream()
                        .filter(rule -> rule.measured() > 0)
                        .map(this::timingRow)
                        .toList());
        model.put("margin", Wording.clockMargin(result).orElse(""));
        Optional<Cause> cause = result.cause();
        cause.ifPresent(root -> model.put(
                "cause",
                Map.of(
                        "label",
                        CauseText.of(result, root).label(),
                        "rule",
                        root.name(),
                        "severity",
                        Labels.of(root.severity()),
                        "text",
                        CauseText.of(result, root).lead())));
        model.put("problems", problems(cause));
        model.put(
                "notes",
                Stream.of(
                                note("Warnings", result.warnings()),
                                note("Measured", result.notes()),
                                note("Assumed", result.assumptions()),
                                note("Not checked", result.notChecked()),
                                note("Left out of this report", leftOut()))
                        .flatMap(Optional::stream)
                        .toList());
        return model;
    }

    private static Map<String, String> fact(String name, String value) {
        return Map.of("name", name, "value", value);
    }

    private static Optional<Map<String, Object>> note(String title, List<String> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(Map.of("title", title, "items", items));
    }

    private Map<String, Object> timingRow(RuleResult rule) {
        List<Histogram.Bin> bins = rule.histogram().bins();
        double tallest = Math.log1p(
                (double) bins.stream().mapToLong(Histogram.Bin::count).max().orElse(1));
        Map<String, Object> row = new HashMap<>();
        row.put("rule", Labels.of(rule.rule()));
        row.put("symbol", rule.limit().symbol());
        row.put("source", rule.limit().source());
        row.put("state", rule.fail() > 0 ? Labels.of(rule.severity()) : Labels.of(rule.outcome()));
        row.put("broken", rule.fail() > 0);
        row.put("limit", Wording.limit(rule.limit()));
        row.put("worst", Times.duration((double) rule.worst()));
        row.put("slack", Wording.slack(rule.slack()));
        row.put(
                "counts",
                Stream.of(rule.pass(), rule.fail(), rule.inconclusive())
                        .map(PlainText::number)
                        .toList());
        row.put("decider", rule.inconclusive() > 0 ? Wording.decider(result, rule) : "");
        List<Map<String, Object>> below = new ArrayList<>();
        List<Map<String, Object>> above = new ArrayList<>();
        for (Histogram.Bin bin : bins) {
            (bin.from() < 0 ? below : above)
                    .add(Map.of(
                            "height", 2 + Math.round(BAR_HEIGHT * Math.log1p((double) bin.count()) / tallest),
                            "title",
                                    PlainText.number(bin.count()) + " with slack from " + Wording.slack(bin.from())
                                            + " to " + Wording.slack(bin.to())));
        }
        row.put("below", below);
        row.put("above", above);
        return row;
    }

    /** The worst first, then the earliest. */
    private List<Occurrence> violations(RuleResult rule) {
        Set<Occurrence> all = new LinkedHashSet<>();
        result.faults().worstViolation(rule.limit()).ifPresent(all::add);
        all.addAll(result.faults().violations(rule.rule()));
        return List.copyOf(all);
    }

    /** The cause comes first, and holds those that follow from it. */
    private List<Map<String, Object>> problems(Optional<Cause> cause) {
        List<Map<String, Object>> problems = new ArrayList<>();
        for (RuleResult rule : result.timing()) {
            if (rule.fail() > 0) {
                problems.add(problem(
                        rule.rule().label(),
                        rule.severity(),
                        rule.fail(),
                        "Fix: " + Wording.fix(result, rule) + ".",
                        violations(rule)));
            }
        }
        for (FindingResult found : result.findings()) {
            String advice = found.finding().effect() + " " + found.finding().fix();
            problems.add(problem(found.name(), found.severity(), found.count(), advice, found.listed()));
        }
        problems.sort(Comparator.comparing(problem -> String.valueOf(problem.get("severity"))));
        cause.ifPresent(root -> {
            List<Map<String, Object>> followers = problems.stream()
                    .filter(problem -> root.explains(String.valueOf(problem.get("rule"))))
                    .toList();
            problems.removeAll(followers);
            problems.sort(Comparator.comparing(problem -> !root.name().equals(problem.get("rule"))));
            Map<String, Object> first = new HashMap<>(problems.get(0));
            first.put("followers", followers);
            first.put("followerNames", CauseText.of(result, root).followers());
            problems.set(0, first);
        });
        return problems;
    }

    private Map<String, Object> problem(
            String rule, Severity severity, long count, String advice, List<Occurrence> listed) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Occurrence occurrence : listed) {
            Map<String, Object> entry = new HashMap<>();
            entry.put("text", occurrence.detail() + ", " + Wording.place(occurrence));
            Step instruction = occurrence.instruction();
            if (instruction != null
                    && (instruction.number <= data.completeUpTo || data.steps.contains(instruction.number))) {
                entry.put("step", instruction.number);
            }
            Voltage voltage = occurrence.voltage();
            if (entries.size() < WAVEFORMS_FOR_A_RULE && voltage != null) {
                entry.put("voltage", VoltageDrawing.of(voltage, occurrence));
            } else if (entries.size() < WAVEFORMS_FOR_A_RULE) {
                Waveform.around(result.setup(), occurrence)
                        .ifPresent(waveform -> entry.put("wave", WaveDrawing.of(waveform, occurrence)));
            }
            entries.add(entry);
        }
        return Map.of(
                "rule",
                rule,
                "severity",
                Labels.of(severity),
                "count",
                PlainText.count(count, "time"),
                "advice",
                advice,
                "first",
                entries.subList(0, 1),
                "others",
                entries.subList(1, entries.size()),
                "hasOthers",
                entries.size() > 1,
                "more",
                (entries.size() - 1) + " more"
                        + (count > entries.size()
                                ? " (and " + PlainText.number(count - entries.size()) + " not listed)"
                                : ""));
    }

    private List<String> leftOut() {
        List<String> items = new ArrayList<>();
        if (data.completeUpTo < result.instructions()) {
            items.add(
                    "The instructions after #" + PlainText.number(data.completeUpTo) + " of "
                            + PlainText.number(result.instructions())
                            + ", except some that end a frame or break a rule. 'lcdtrace decode' and 'lcdtrace repl' have them all.");
        }
        if (recorder.frameCount < result.activity().frames()) {
            items.add(PlainText.number(result.activity().frames() - recorder.frameCount) + " of "
                    + PlainText.count(result.activity().frames(), "frame") + ", which changed nothing on the glass.");
        }
        if (data.frames.size() < recorder.frameCount) {
            items.add(PlainText.number(recorder.frameCount - data.frames.size()) + " of "
                    + PlainText.count(recorder.frameCount, "frame") + ". 'lcdtrace screen --frames' has them all.");
        }
        if (Stream.concat(
                        result.timing().stream().map(RuleResult::fail),
                        result.findings().stream().map(FindingResult::count))
                .anyMatch(count -> count > WAVEFORMS_FOR_A_RULE)) {
            items.add("Of each rule, the occurrences after the first " + FaultLog.LISTED
                    + " and the waveforms after the first " + WAVEFORMS_FOR_A_RULE
                    + ". 'lcdtrace check --format csv' lists every occurrence.");
        }
        return items;
    }
}
