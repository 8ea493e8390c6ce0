package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.ExpectedScreen;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.report.CheckWriter;
import org.lcdtrace.internal.traces.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Checks timing and protocol, and shows the last screen.",
        footer = {
            "  lcdtrace check boot.vcd --module hd44780-16x2 --fosc 190k",
            "  lcdtrace check boot.csv --pins RS=0,E=1,DB4-7=2-5 --expect boot.txt",
            "  lcdtrace check *.sr @board.options --format junit -o lcd.xml"
        })
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CAPTURE", description = "Capture files; - is standard input.")
    List<String> captures = List.of();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, csv (every violation) or junit.")
    CheckWriter.Format format = CheckWriter.Format.TEXT;

    @Option(names = "--strict", description = "Fail on warnings and inconclusive results too.")
    boolean strict;

    @Option(
            names = "--expect",
            paramLabel = "SCREEN",
            description = "Fail unless the last screen is this text, dots, PBM or PNG file.")
    @Nullable
    Path expect;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file.")
    @Nullable
    Path output;

    private int status = NO_ERROR;

    @Override
    int run(Job job) throws IOException {
        ExpectedScreen expected = expect == null ? null : ExpectedScreen.read(expect);
        List<String> inputs = new ArrayList<>(captures);
        Optional.ofNullable(expect).ifPresent(file -> inputs.add(file.toString()));
        boolean several = captures.size() > 1;
        job.write(output, inputs, (out, style) -> {
            CheckWriter writer = format.writer(out, style, several, strict);
            for (String capture : captures) {
                try {
                    check(job, capture, expected, writer);
                } catch (InputException e) {
                    // A build server should see an unreadable capture in the JUnit file, even a single one.
                    if (!several && format != CheckWriter.Format.JUNIT) {
                        throw e;
                    }
                    job.streams().say(String.valueOf(e.getMessage()));
                    writer.unreadable(capture, String.valueOf(e.getMessage()));
                    status = UNUSABLE;
                }
            }
            writer.finish();
        });
        return status;
    }

    private void check(Job job, String capture, @Nullable ExpectedScreen expected, CheckWriter writer)
            throws IOException {
        Result result = job.analyse(capture, writer.observer(capture), true);
        if (expected != null) {
            result.expect(expected);
        }
        writer.checked(result);
        status = Math.max(status, result.fails(strict) ? ERROR_PROVEN : NO_ERROR);
    }
}
