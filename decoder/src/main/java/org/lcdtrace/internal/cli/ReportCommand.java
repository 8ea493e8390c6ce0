package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.html.HtmlReport;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.report.Headline;
import org.lcdtrace.internal.report.Style;

/** lcdtrace report. */
final class ReportCommand extends Subcommand {
    private final Argument<String> captureOption = capture();
    private final Argument<Path> output = output("Default: the capture's name with .html added, in this folder.");
    private final Supplier<FailOn> failOn = failOn();

    ReportCommand() {
        super(
                "Writes all of it as one HTML file that works offline.",
                "lcdtrace report boot.vcd --module hd44780-16x2 -o boot.html");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) {
        String capture = captureOption.required();
        Path file = output.isSet()
                ? output.required()
                : Path.of((capture.equals(Invocation.STANDARD_INPUT)
                                ? "report"
                                : Path.of(capture).toAbsolutePath().normalize().getFileName())
                        + ".html");
        try (Timeline timeline = HtmlReport.timeline()) {
            Result result = invocation.analyse(capture, timeline, true);
            invocation.files(List.of(capture)).write(file, out -> HtmlReport.write(result, timeline, out));
            invocation.streams().say("wrote " + file + ". " + Headline.line(result, Style.PLAIN));
            return failOn.get().fails(result) ? ERROR_PROVEN : NO_ERROR;
        }
    }
}
