package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.identify.bus.Resolutions;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.report.Headline;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Histogram;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The fields of the summary that put the result in words. */
final class ResultFields {
    private final Result result;
    private final JsonGenerator json;

    ResultFields(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
    }

    void write(List<Problem> problems, List<String> leftOut) throws IOException {
        Headline headline = Headline.of(result);
        json.writeStringField("capture", result.name());
        json.writeStringField("options", result.session().allOptions());
        json.writeStringField("outlook", Labels.of(headline.outlook()));
        json.writeStringField("word", headline.word());
        json.writeStringField("headline", headline.sentence());
        facts();
        problems(problems);
        json.writeArrayFieldStart("timing");
        for (RuleResult rule : result.timing()) {
            if (rule.measured() > 0) {
                timing(rule, true);
            }
        }
        for (RuleResult rule : result.measurements()) {
            timing(rule, false);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("notes");
        note("Missing probes", result.missingProbes().stream().toList());
        note("Warnings", result.warnings());
        note(
                "Measured",
                Stream.concat(Wording.clockMargin(result).stream(), result.notes().stream())
                        .toList());
        note("Assumed", result.assumptions());
        note("Not checked", result.notChecked());
        note(
                "Left out",
                Stream.concat(leftOut.stream(), unlisted(problems).stream()).toList());
        json.writeEndArray();
    }

    private static Optional<String> unlisted(List<Problem> problems) {
        return problems.stream()
                        .anyMatch(problem -> problem.count() > problem.listed().size())
                ? Optional.of(
                        "The problems list the first " + FaultLog.LISTED
                                + " occurrences of each rule. The instructions are marked with the others, and 'lcdtrace check --format csv' lists them all.")
                : Optional.empty();
    }

    private void facts() throws IOException {
        Session session = result.session();
        json.writeArrayFieldStart("facts");
        fact("Module", result.setup().panel().name() + ", " + result.setup().busTitle());
        fact(
                "Capture",
                session.capture().format() + ", " + Times.duration((double) (result.end() - result.start())) + ", "
                        + PlainText.count(result.instructions(), "instruction")
                        + Wording.activity(result)
                                .map(activity -> ", " + activity)
                                .orElse(""));
        fact("Checks", Wording.tally(result));
        fact("Resolution", Resolutions.describe(session.resolution()));
        fact("Timing table", session.table().name());
        fact("Options", session.allOptions());
        json.writeEndArray();
    }

    private void fact(String name, String value) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("value", value);
        json.writeEndObject();
    }

    private void note(String title, List<String> items) throws IOException {
        if (!items.isEmpty()) {
            json.writeStartObject();
            json.writeStringField("title", title);
            PartJson.texts(json, "items", items);
            json.writeEndObject();
        }
    }

    private void problems(List<Problem> problems) throws IOException {
        Cause cause = result.cause().orElse(null);
        if (cause == null) {
            json.writeNullField("cause");
        } else {
            CauseText text = CauseText.of(result, cause);
            json.writeObjectFieldStart("cause");
            json.writeStringField("label", text.label());
            json.writeStringField("rule", cause.name());
            json.writeStringField("text", text.lead());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("problems");
        for (Problem problem : problems) {
            problem.write(json, cause != null && cause.explains(problem.rule()));
        }
        json.writeEndArray();
    }

    private void timing(RuleResult rule, boolean judged) throws IOException {
        String state = rule.fail() > 0 ? Labels.of(rule.severity()) : Labels.of(rule.outcome());
        json.writeStartObject();
        json.writeStringField("rule", Labels.of(rule.rule()));
        json.writeStringField("symbol", judged ? rule.limit().symbol() : "");
        json.writeStringField("source", judged ? rule.limit().source() : "");
        json.writeStringField("state", judged ? state : "measured");
        json.writeStringField("limit", judged ? Wording.limit(rule.limit()) : "");
        json.writeStringField("worst", Times.duration((double) rule.worst()));
        json.writeStringField("slack", judged ? Wording.slack(rule.slack()) : "");
        PartJson.time(json, "worstAt", rule.worstAt());
        PartJson.numbers(
                json, "counts", judged ? new long[] {rule.pass(), rule.fail(), rule.inconclusive()} : new long[3]);
        json.writeStringField(
                "decider", (judged && rule.inconclusive() > 0) ? "decided at: " + Wording.decider(result, rule) : "");
        json.writeArrayFieldStart("bins");
        for (Histogram.Bin bin : rule.histogram().bins()) {
            long limit = rule.limit().picos();
            String range = judged
                    ? "with slack from " + Wording.slack(bin.from()) + " to " + Wording.slack(bin.to())
                    : "from " + Times.duration((double) (limit + bin.from())) + " to "
                            + Times.duration((double) (limit + bin.to()));
            json.writeStartObject();
            json.writeNumberField("count", bin.count());
            json.writeBooleanField("below", judged && bin.from() < 0);
            json.writeStringField("title", PlainText.number(bin.count()) + " " + range);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
