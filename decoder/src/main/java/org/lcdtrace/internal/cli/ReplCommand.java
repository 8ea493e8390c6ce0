package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.repl.Repl;
import org.lcdtrace.internal.repl.TerminalSession;
import org.lcdtrace.internal.traces.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "repl",
        description = "Steps through a capture, from a dot to its instruction and its edges.",
        footer = {
            "  lcdtrace repl boot.vcd --module hd44780-16x2",
            "  printf 'next violation\\nwave\\n' | lcdtrace repl boot.vcd"
        })
final class ReplCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "CAPTURE", description = "A capture file to open.")
    @Nullable
    String capture;

    @Override
    int run(Job job) throws IOException {
        Streams streams = job.streams();
        if (Job.STANDARD_INPUT.equals(capture)) {
            throw new InputException(
                    "The REPL reads its commands from standard input. Save the capture to a file first.");
        }
        Repl repl = new Repl(job.settings(), job.optionFiles());
        if (streams.isInteractive()) {
            new TerminalSession(repl, streams.style().colour()).run(capture, streams.environment());
            return NO_ERROR;
        }
        return repl.runScript(
                        capture,
                        new BufferedReader(new InputStreamReader(streams.in(), UTF_8)),
                        streams.out(),
                        streams::say)
                ? NO_ERROR
                : UNUSABLE;
    }
}
