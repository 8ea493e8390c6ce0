package org.lcdtrace.internal.cli;

import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.traces.Capture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Shows a capture's format, channels, rate and length, and the pin mapping.",
        footer = {
            "  lcdtrace info unknown.csv",
            "  lcdtrace info unknown.csv --options > board.options",
            "  lcdtrace check another.csv @board.options"
        })
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "CAPTURE", description = "A capture file; - is standard input.")
    String capture = "";

    @Option(
            names = "--options",
            description = "Print only the options that reproduce the mapping, to save as an @file.")
    boolean optionsOnly;

    @Override
    int run(Job job) {
        try (Capture opened = job.open(capture)) {
            if (optionsOnly) {
                job.streams().out().println(Session.open(opened, job.settings()).options());
                return NO_ERROR;
            }
            Survey survey = new Survey(opened, job.settings());
            survey.lines(job.streams().style()).forEach(job.streams().out()::println);
            opened.warnings().forEach(warning -> job.streams().say(opened.name() + ": " + warning));
            return NO_ERROR;
        }
    }
}
