package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.FailOn;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.ExpectedScreen;
import org.lcdtrace.internal.explain.ScreenComparison;
import org.lcdtrace.internal.protocols.emulation.Picture;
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
            "--expect", "SCREEN", Path.class, "Fail unless the last screen is this text, dots, RGB, PBM or PNG file.");
    private final Argument<Long> moment =
            time("--at", "The moment whose screen --expect compares, as in 227ms. Default: the end.");
    private final DifferenceOption difference = DifferenceOption.of(this);
    private final Argument<Path> output = output("Write to a file; a .json, .csv or .xml name sets the format.");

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
        if (moment.isSet() && expected == null) {
            throw new InputException("--at is the moment for --expect. Give that too, or use 'lcdtrace screen --at'.");
        }
        if (difference.file().isSet() && (expected == null || captures.required().length > 1)) {
            throw new InputException(
                    "--difference draws how one capture differs from --expect. Give one capture, and that option.");
        }
        CheckWriter.Format format = OutputFormat.ofCheck(formatOption.value(), output.value());
        List<String> inputs = new ArrayList<>(List.of(captures.required()));
        expect.value().ifPresent(file -> inputs.add(file.toString()));
        difference.validate(invocation.files(inputs), output.value().orElse(null));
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
        ExpectedScreen screen =
                expected != null && moment.isSet() ? expected.on(pictureAtMoment(invocation, capture)) : expected;
        Result result = invocation.analyse(capture, writer.observer(capture), true);
        if (screen != null) {
            ScreenComparison comparison = result.expect(screen);
            difference.save(
                    invocation.files(List.of(capture, expect.required().toString())),
                    result.picture(),
                    comparison.drawn());
        }
        if (moment.isSet()) {
            invocation.warnIfOutside(moment.required(), result);
        }
        writer.checked(result);
        status = Math.max(status, failOn.get().fails(result) ? ERROR_PROVEN : NO_ERROR);
    }

    /** A pass of its own, since the check goes on to the capture's end. */
    private Picture pictureAtMoment(Invocation invocation, String capture) {
        Path file = Path.of(capture);
        if (capture.equals(Invocation.STANDARD_INPUT)
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))) {
            throw new InputException(
                    "--at reads the capture twice, which a pipe does not allow. Save it to a file first.");
        }
        try (Session session = Session.open(invocation.open(capture), invocation.settings())) {
            return session.run(Observer.upTo(moment.required())).picture();
        }
    }
}
