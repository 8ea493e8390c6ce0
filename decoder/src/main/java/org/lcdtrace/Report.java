package org.lcdtrace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.report.BriefReport;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.time.Times;

/** The outcome of checking a capture. */
public final class Report {
    private final String module;
    private final Verdict verdict;
    private final Outlook outlook;
    private final boolean clean;
    private final double resolutionNanos;
    private final List<Timing> timing;
    private final Map<String, Long> errors = new LinkedHashMap<>();
    private final Map<String, Long> warnings = new LinkedHashMap<>();
    private final Map<String, List<Long>> faultTimes = new LinkedHashMap<>();
    private final List<String> assumptions;
    private final Screen screen;
    private final String text;
    private final @Nullable String cause;

    /** The measurements of one timing rule. */
    public static final class Timing {
        private final RuleResult result;

        private Timing(RuleResult result) {
            this.result = result;
        }

        /** Such as "data-setup". */
        public String rule() {
            return Labels.of(result.rule());
        }

        /** Where the rule has several limits, that of the worst measurement. */
        public double limitNanos() {
            return (double) result.limit().picos() / Times.NANO;
        }

        /** How far the worst measurement is inside its limit, negative if outside; empty if nothing was measured. */
        public OptionalDouble slackNanos() {
            return result.measured() == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of((double) result.slack() / Times.NANO);
        }

        public long passed() {
            return result.pass();
        }

        public long failed() {
            return result.fail();
        }

        public long inconclusive() {
            return result.inconclusive();
        }
    }

    // Everything is taken out of the result here, so that a report does not hold the capture's buffers.
    Report(Result result, Path capture) {
        module = result.setup().panel().name();
        verdict = Verdict.valueOf(result.verdict().name());
        outlook = Outlook.valueOf(result.outlook().name());
        clean = !result.fails(true);
        resolutionNanos = result.session().resolution().period() / Times.NANO;
        timing = result.timing().stream().map(Timing::new).toList();
        result.timing()
                .forEach(rule -> count(
                        rule.rule().label(),
                        rule.severity(),
                        rule.fail(),
                        result.faults().violations(rule.rule())));
        result.findings()
                .forEach(finding -> count(finding.name(), finding.severity(), finding.count(), finding.listed()));
        assumptions = List.copyOf(result.assumptions());
        cause = result.cause()
                .map(root -> root.name() + ": " + CauseText.of(result, root).lead())
                .orElse(null);
        screen = new Screen(result.picture(), capture);
        text = String.join("\n", BriefReport.lines(result, Style.PLAIN));
    }

    private void count(String rule, Severity severity, long count, List<Occurrence> listed) {
        if (count > 0) {
            (severity == Severity.ERROR ? errors : warnings).put(rule, count);
            faultTimes.put(rule, listed.stream().map(Occurrence::time).sorted().toList());
        }
    }

    /** As given or detected, such as "hd44780-16x2". */
    public String module() {
        return module;
    }

    /** Whether the display should work. This is what a firmware's test gates on. */
    public Outlook outlook() {
        return outlook;
    }

    /** Whether a breach of the datasheet is proven. */
    public Verdict verdict() {
        return verdict;
    }

    /** Whether it would pass {@code --strict}: no error, no warning and nothing inconclusive. */
    public boolean isClean() {
        return clean;
    }

    /** The likeliest root of the faults and its fix, for people. It starts with the name of a rule or a finding. */
    public Optional<String> cause() {
        return Optional.ofNullable(cause);
    }

    /** The sample period, which bounds the error of every measurement; 0 for exact times. */
    public double resolutionNanos() {
        return resolutionNanos;
    }

    /** A row for each timing rule, worst first. */
    public List<Timing> timing() {
        return timing;
    }

    /** How often each timing rule or finding was a proven error, by its name. */
    public Map<String, Long> errors() {
        return Collections.unmodifiableMap(errors);
    }

    /** How often each timing rule or finding was a warning, by its name. */
    public Map<String, Long> warnings() {
        return Collections.unmodifiableMap(warnings);
    }

    /** The times in picoseconds of the first 20 faults of each error and warning, by its name. */
    public Map<String, List<Long>> faultTimes() {
        return Collections.unmodifiableMap(faultTimes);
    }

    /** What the decoding and the screen take for granted, in words. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** The screen at the end of the capture. */
    public Screen screen() {
        return screen;
    }

    /** The report as {@code lcdtrace check} prints it, for people; its form may change. */
    @Override
    public String toString() {
        return text;
    }
}
