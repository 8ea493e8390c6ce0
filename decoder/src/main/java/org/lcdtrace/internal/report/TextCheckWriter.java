package org.lcdtrace.internal.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;

/** A report for each capture, and a summary if there are several. */
final class TextCheckWriter implements CheckWriter {
    private final PrintWriter out;
    private final Style style;
    private final boolean several;
    private final boolean all;
    private final List<String> summary = new ArrayList<>();

    TextCheckWriter(PrintWriter out, Style style, boolean several, boolean all) {
        this.all = all;
        this.out = out;
        this.style = style;
        this.several = several;
    }

    @Override
    public void checked(Result result) {
        (all ? new TextReport(result, style).lines() : BriefReport.lines(result, style)).forEach(out::println);
        if (several) {
            out.println();
        }
        Headline headline = Headline.of(result);
        summary.add(headline.painted(style, Style.left(headline.word(), 14))
                + result.name()
                + result.cause().map(cause -> ": " + cause.name()).orElse(""));
    }

    @Override
    public void unreadable(String capture, String message) {
        summary.add(style.of(Outcome.FAIL, Severity.ERROR, Style.left("UNREADABLE", 14)) + PlainText.of(capture));
    }

    @Override
    public void finish() {
        if (several) {
            out.println(style.bold("Summary of " + summary.size() + " captures"));
            summary.forEach(out::println);
        }
    }
}
