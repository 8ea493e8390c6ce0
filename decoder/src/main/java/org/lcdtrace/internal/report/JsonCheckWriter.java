package org.lcdtrace.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.Cause;
import org.lcdtrace.internal.explain.Explanation;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** Schema 1. Fields may be added; none is ever removed or renamed. */
public final class JsonCheckWriter implements CheckWriter {
    public static final int SCHEMA = 1;

    private final PrintWriter out;
    private final JsonGenerator json;
    private final boolean several;
    private final Map<String, Integer> summary = new LinkedHashMap<>();

    JsonCheckWriter(PrintWriter out, boolean several) throws IOException {
        this.out = out;
        this.several = several;
        json = generator(out).useDefaultPrettyPrinter();
        Stream.of("pass", "inconclusive", "fail", "unreadable").forEach(key -> summary.put(key, 0));
        if (several) {
            json.writeStartObject();
            json.writeNumberField("schema", SCHEMA);
            json.writeArrayFieldStart("captures");
        }
    }

    public static JsonGenerator generator(Writer out) throws IOException {
        return new JsonFactory().createGenerator(out).enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
    }

    @Override
    public void checked(Result result) throws IOException {
        Session session = result.session();
        summary.merge(Labels.of(result.verdict()), 1, Integer::sum);
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        json.writeStringField("capture", result.name());
        json.writeStringField("module", result.setup().panel().name());
        json.writeStringField("bus", result.setup().bus().id());
        json.writeStringField("options", session.options());
        json.writeStringField("timing_table", session.table().name());
        nanos("resolution_ns", Math.round(session.resolution().period()));
        json.writeStringField("resolution_source", session.resolution().origin());
        json.writeStringField("verdict", Labels.of(result.verdict()));
        json.writeStringField("outlook", Labels.of(result.outlook()));
        explanation(result);
        nanos("start_ns", result.start());
        nanos("end_ns", result.end());
        json.writeNumberField("instructions", result.instructions());
        Picture picture = result.picture();
        json.writeNumberField(
                "frames",
                picture.isPaper() ? picture.refreshes() : result.activity().frames());
        OptionalDouble frameRate =
                picture.isPaper() ? OptionalDouble.empty() : result.activity().frameRate();
        json.writeNumberField(
                "frame_rate_hz",
                frameRate.isEmpty() ? null : BigDecimal.valueOf(Math.round(1000 * frameRate.getAsDouble()), 3));
        json.writeNumberField("bus_busy", BigDecimal.valueOf(Math.round(1000 * result.busyShare()), 3));
        json.writeNumberField("confirmed_reads", result.faults().confirmedReads());
        hertz(
                "fosc_hz",
                DoubleStream.of(session.table().clock())
                        .filter(clock -> clock > 0)
                        .findFirst());
        hertz("slowest_fosc_hz", result.slowestClock());
        strings(
                "missing_pins",
                Pin.listOf(result.setup().missingPins()).stream()
                        .map(result.setup().pinout()::name)
                        .toList());
        json.writeBooleanField("has_picture", result.hasPicture());
        json.writeObjectFieldStart("shortest_ns");
        for (RuleResult rule : result.measurements()) {
            json.writeNumberField(rule.rule().label(), Times.nanos(rule.worst()));
        }
        json.writeEndObject();
        strings("notes", result.notes());
        strings("assumptions", result.assumptions());
        strings("warnings", result.warnings());
        strings("not_checked", result.notChecked());
        json.writeArrayFieldStart("timing");
        for (RuleResult rule : result.timing()) {
            rule(result, rule);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("findings");
        for (FindingResult finding : result.findings()) {
            finding(result, finding);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void explanation(Result result) throws IOException {
        Explanation explanation = result.explanation();
        json.writeStringField(
                "symptom", result.faults().complaint().map(Labels::of).orElse(null));
        json.writeFieldName("cause");
        if (explanation.cause() == null) {
            json.writeNull();
        } else {
            cause(result, explanation.cause());
        }
        json.writeArrayFieldStart("suspects");
        for (Cause suspect : explanation.suspects()) {
            cause(result, suspect);
        }
        json.writeEndArray();
        json.writeStringField("off_the_bus", Wording.offTheBus(explanation).orElse(null));
    }

    private void cause(Result result, Cause cause) throws IOException {
        CauseText text = CauseText.of(result, cause);
        json.writeStartObject();
        json.writeStringField("rule", cause.name());
        json.writeStringField("message", text.what());
        json.writeStringField("fix", text.fix());
        strings("explains", cause.followers());
        json.writeEndObject();
    }

    private void rule(Result result, RuleResult rule) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", Labels.of(rule.rule()));
        json.writeStringField("symbol", rule.limit().symbol());
        nanos("limit_ns", rule.limit().picos());
        json.writeStringField("bound", rule.rule().isMaximum() ? "max" : "min");
        json.writeStringField("severity", Labels.of(rule.severity()));
        json.writeStringField("source", rule.limit().source());
        json.writeNumberField("pass", rule.pass());
        json.writeNumberField("fail", rule.fail());
        json.writeNumberField("inconclusive", rule.inconclusive());
        nanos("worst_ns", rule.measured() == 0 ? null : rule.worst());
        nanos("slack_ns", rule.measured() == 0 ? null : rule.slack());
        nanos("worst_at_ns", rule.measured() == 0 ? null : rule.worstAt());
        hertz("deciding_rate_hz", rule.decidingRate());
        json.writeStringField("fix", rule.fail() == 0 ? null : Wording.fix(result, rule));
        occurrences(result.faults().violations(rule.rule()), rule.fail());
        json.writeEndObject();
    }

    private void finding(Result result, FindingResult finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", finding.name());
        json.writeStringField("severity", Labels.of(finding.severity()));
        json.writeNumberField("count", finding.count());
        json.writeNumberField("unproven", finding.unproven());
        json.writeStringField("effect", finding.finding().effect());
        json.writeStringField("fix", finding.finding().fix());
        if (finding.is(Findings.SCREEN_MISMATCH)) {
            strings("difference", result.screenDifference());
        }
        occurrences(finding.listed(), finding.count());
        json.writeEndObject();
    }

    private void occurrences(List<Occurrence> listed, long count) throws IOException {
        json.writeNumberField("occurrences_omitted", count - listed.size());
        json.writeArrayFieldStart("occurrences");
        for (Occurrence occurrence : listed) {
            json.writeStartObject();
            nanos("time_ns", occurrence.time());
            Limit limit = occurrence.limit();
            if (limit != null) {
                nanos("measured_ns", occurrence.measured());
                nanos("limit_ns", limit.picos());
            }
            strings(
                    "pins",
                    Pin.listOf(occurrence.pins()).stream()
                            .map(occurrence.pinout()::name)
                            .toList());
            json.writeStringField("message", occurrence.detail());
            Step instruction = occurrence.instruction();
            if (instruction != null) {
                json.writeNumberField("instruction_number", instruction.number);
                json.writeStringField("instruction", instruction.describe());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void nanos(String field, @Nullable Long picos) throws IOException {
        json.writeNumberField(field, picos == null ? null : Times.nanos(picos));
    }

    private void hertz(String field, OptionalDouble rate) throws IOException {
        json.writeNumberField(field, rate.isEmpty() ? null : BigDecimal.valueOf(Math.round(rate.getAsDouble())));
    }

    private void strings(String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }

    @Override
    public void unreadable(String capture, String message) throws IOException {
        summary.merge("unreadable", 1, Integer::sum);
        if (several) {
            json.writeStartObject();
            json.writeStringField("capture", PlainText.of(capture));
            json.writeStringField("error", message);
            json.writeEndObject();
        }
    }

    @Override
    public void finish() throws IOException {
        if (several) {
            json.writeEndArray();
            json.writeObjectFieldStart("summary");
            for (Map.Entry<String, Integer> entry : summary.entrySet()) {
                json.writeNumberField(entry.getKey(), entry.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.flush();
        out.println();
    }
}
