package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.explain.ExpectedScreen;
import org.lcdtrace.internal.report.CheckWriter;
import org.lcdtrace.internal.traces.InputException;

/** lcdtrace check. */
final class CheckCommand extends Subcommand {
    private final Argument<String[]> captures =
            parameter("CAPTURE", String[].class, "1..*", "Capture files; - is standard input.");
    private final Argument<CheckWriter.Format> formatOption =
            format(CheckWriter.Format.class, "text, json, csv (every violation) or junit.");
    private final Argument<Boolean> all = flag("--all", "Show every rule, the worst waveform and every assumption.");
    private final Supplier<FailOn> failOn = failOn();
    private final Argument<Path> expect = option(
            "--expect", "SCREEN", Path.class, "Fail unless the last screen is this text, dots, PBM or PNG file.");
    private final Argument<Path> output = output("Write to a file.");

    private int status = NO_ERROR;

    CheckCommand() {
        super(
                "Checks timing and protocol, and shows the last screen.",
                "lcdtrace check boot.vcd --module hd44780-16x2 --fosc 190k",
                "lcdtrace check boot.csv --pins RS=0,E=1,DB4-7=2-5 --expect boot.txt",
                "lcdtrace check *.sr @board.options --format junit -o lcd.xml");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) throws IOException {
        ExpectedScreen expected = expect.value().map(ExpectedScreen::read).orElse(null);
        CheckWriter.Format format = formatOption.value().orElse(CheckWriter.Format.TEXT);
        List<String> inputs = new ArrayList<>(List.of(captures.required()));
        expect.value().ifPresent(file -> inputs.add(file.toString()));
        boolean several = captures.required().length > 1;
        invocation.write(output.value().orElse(null), inputs, (out, style) -> {
            CheckWriter writer = format.writer(out, style, several, failOn.get(), all.isSet());
            for (String capture : captures.required()) {
                try {
                    check(invocation, capture, expected, writer);
                } catch (InputException e) {
                    // A build server should see an unreadable capture in the JUnit file, even a single one.
                    if (!several && format != CheckWriter.Format.JUNIT) {
                        throw e;
                    }
                    invocation.streams().say(String.valueOf(e.getMessage()));
                    writer.unreadable(capture, String.valueOf(e.getMessage()));
                    status = UNUSABLE;
                }
            }
            writer.finish();
        });
        return status;
    }

    private void check(Invocation invocation, String capture, @Nullable ExpectedScreen expected, CheckWriter writer)
            throws IOException {
        Result result = invocation.analyse(capture, writer.observer(capture), true);
        if (expected != null) {
            result.expect(expected);
        }
        writer.checked(result);
        status = Math.max(status, failOn.get().fails(result) ? ERROR_PROVEN : NO_ERROR);
    }
}
