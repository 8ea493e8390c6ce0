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
    int run(Invocation invocation) {
        try (Capture opened = invocation.open(capture.required())) {
            if (optionsOnly.isSet()) {
                invocation
                        .streams()
                        .out()
                        .println(Session.open(opened, invocation.settings()).options());
                return NO_ERROR;
            }
            CaptureSummary summary = new CaptureSummary(opened, invocation.settings());
            summary.lines(invocation.streams().style())
                    .forEach(invocation.streams().out()::println);
            invocation.streams().warn(opened.name(), opened.warnings());
            return NO_ERROR;
        }
    }
}
