package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.html.HtmlReport;
import org.lcdtrace.internal.html.Moments;
import org.lcdtrace.internal.report.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes all of it as one HTML file that works offline.",
        footer = "  lcdtrace report boot.vcd --module hd44780-16x2 -o boot.html")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "CAPTURE", description = "A capture file; - is standard input.")
    String capture = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: the capture's name with .html added, in this folder.")
    @Nullable
    Path output;

    @Option(names = "--strict", description = "Exit with 1 on warnings and inconclusive results too.")
    boolean strict;

    @Override
    int run(Job job) {
        Path file = output != null
                ? output
                : Path.of((capture.equals(Job.STANDARD_INPUT)
                                ? "report"
                                : Path.of(capture).toAbsolutePath().normalize().getFileName())
                        + ".html");
        Moments moments = new Moments();
        Result result = job.analyse(capture, moments, true);
        job.files(List.of(capture)).write(file, out -> HtmlReport.write(result, moments, out));
        job.streams().say("wrote " + file + ". " + result.verdict() + ": " + Wording.tally(result));
        return result.fails(strict) ? ERROR_PROVEN : NO_ERROR;
    }
}
