package org.lcdtrace.internal.repl;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.index.FaultIndex;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.TextReport;
import org.lcdtrace.internal.report.WaveText;
import org.lcdtrace.internal.report.Waveform;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Histogram;
import org.lcdtrace.internal.timing.Judge;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Limit;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Resolution;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The commands that show edges and intervals. */
final class TimingViews {
    private static final int MOST_ROWS = 200_000;
    private static final int ZOOM = 4;
    private static final long SHORTEST_SPAN = 20 * Times.NANO;
    private static final int BAR_WIDTH = 36;

    private record Interval(Limit limit, long from, long to, int pins) {
        long slack() {
            return limit.rule().isMaximum() ? limit.picos() - (to - from) : to - from - limit.picos();
        }
    }

    private TimingViews() {}

    static void wave(Workspace at, ReplCall call) {
        Instruction instruction = at.cursor == 0 ? null : at.timeline.instruction(at.cursor);
        boolean onInstruction = instruction != null && instruction.time == at.time;
        long start = instruction != null && onInstruction ? instruction.start : at.time;
        long span = at.waveSpan > 0 ? at.waveSpan : Math.max(Times.MICRO, 2 * (at.time - start));
        span = switch (call.word(0, "")) {
            case "" -> span;
            case "in", "+" -> span / ZOOM;
            case "out", "-" -> Math.min(span, Limits.TIME / 16) * ZOOM;
            default -> Times.parse(call.word(0));
        };
        at.waveSpan = Math.max(SHORTEST_SPAN, Math.min(span, Limits.TIME / 4));
        // Zoomed in past the whole transfer, the latching edge stays in view.
        long from = (at.waveSpan > at.time - start ? start + (at.time - start) / 2 : at.time) - at.waveSpan / 2;
        long to = from + at.waveSpan;
        Recording rows = at.timeline.edges.read(Math.min(from, start), to, MOST_ROWS);
        if (rows.size() >= MOST_ROWS && rows.time(rows.size() - 1) < to) {
            at.waveSpan = 0;
            throw new InputException(
                    "That stretch has over " + PlainText.number(MOST_ROWS) + " edges. Give a shorter one.");
        }
        WaveText text = new WaveText(
                Waveform.of(at.result.setup(), rows, from, to),
                Math.min(call.style().columns(), 160) - 1);
        call.print(Times.moment(from) + " to " + Times.moment(to) + " (" + Times.duration((double) at.waveSpan) + ")");
        call.print(text.lanes());
        call.print(text.marker(at.time, at.time, onInstruction ? "#" + at.cursor + " latched" : "cursor"));
        Resolution resolution = at.result.session().resolution();
        for (Interval interval : onInstruction ? tightest(at, rows, start) : List.<Interval>of()) {
            Limit limit = interval.limit;
            long sign = limit.rule().isMaximum() ? -1 : 1;
            Outcome outcome = resolution.judgeMinimum(sign * (interval.to - interval.from), sign * limit.picos());
            String caption = Labels.of(limit.rule()) + " " + Times.duration((double) (interval.to - interval.from))
                    + " (" + Wording.limit(limit) + ") " + Labels.of(outcome);
            call.print(call.style().of(outcome, limit.severity(), text.marker(interval.from, interval.to, caption)));
        }
    }

    /** Runs the bus over the rows again, and keeps each rule's tightest interval that has an edge in the transfer. */
    private static List<Interval> tightest(Workspace at, Recording rows, long start) {
        Map<Rule, Interval> tightest = new EnumMap<>(Rule.class);
        Judge judge = Judge.tracing(at.result.session().table(), (limit, from, to, pins) -> {
            long anchor = limit.rule().followsLatch() ? from : to;
            if (anchor >= start && anchor <= at.time) {
                tightest.merge(
                        limit.rule(), new Interval(limit, from, to, pins), (a, b) -> a.slack() <= b.slack() ? a : b);
            }
        });
        Setup setup = at.result.setup();
        Link link = new PreparedBus(setup, rows, 0).connect(judge, Diagnostics.NONE, transfer -> {});
        rows.replay(rows.size()).forEach(link::accept);
        link.finish(at.time);
        for (FaultIndex.Detail detail : at.timeline.faults.occurrences(at.cursor)) {
            Limit limit = detail.like().limit();
            if (limit != null) {
                tightest.putIfAbsent(
                        limit.rule(),
                        new Interval(
                                limit, detail.from(), detail.to(), detail.like().pins()));
            }
        }
        return List.copyOf(tightest.values());
    }

    static void timing(Workspace at, ReplCall call) {
        if (call.count() == 0) {
            call.print(TextReport.slackTable(at.result.timing(), call.style()));
            return;
        }
        RuleResult rule = at.result.timing().stream()
                .filter(candidate -> Labels.of(candidate.rule()).equals(call.word(0)) && candidate.measured() > 0)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        PlainText.quote(call.word(0)) + " was not measured. 'timing' lists the rules that were."));
        call.print(TextReport.slackTable(List.of(rule), call.style()));
        call.print("The worst is at " + Times.moment(rule.worstAt()) + ". Source: "
                + rule.limit().source());
        List<Histogram.Bin> bins = rule.histogram().bins();
        long tallest = bins.stream().mapToLong(Histogram.Bin::count).max().orElse(1);
        bins.stream()
                .filter(bin -> bin.from() < 0)
                .forEach(bin -> call.print(call.style().of(Outcome.FAIL, rule.severity(), bar(bin, tallest))));
        call.print(Style.right("slack 0", 24) + " ─── the limit, " + Wording.limit(rule.limit()) + " ───");
        bins.stream().filter(bin -> bin.from() >= 0).forEach(bin -> call.print(bar(bin, tallest)));
    }

    private static String bar(Histogram.Bin bin, long tallest) {
        return Style.right(Wording.slack(bin.from()) + " to " + Wording.slack(bin.to()), 24) + " "
                + "█".repeat((int) Math.max(1, BAR_WIDTH * bin.count() / tallest)) + " "
                + PlainText.number(bin.count());
    }
}
