package org.lcdtrace.internal.cli;

import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.traces.Capture;

/** lcdtrace info. */
final class InfoCommand extends Subcommand {
    private final Argument<String> capture = capture();
    private final Argument<Boolean> optionsOnly =
            flag("--options", "Print only the options that reproduce the mapping, to save as an @file.");

    InfoCommand() {
        super(
                "Shows a capture's format, channels, rate and length, and the pin mapping.",
                "lcdtrace info unknown.csv",
                "lcdtrace info unknown.csv --options > board.options",
                "lcdtrace check another.csv @board.options");
        readsCaptures();
    }

    @Override
    int run(Job job) {
        try (Capture opened = job.open(capture.required())) {
            if (optionsOnly.isSet()) {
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
