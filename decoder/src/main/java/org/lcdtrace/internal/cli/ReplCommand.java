package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.lcdtrace.internal.repl.Repl;
import org.lcdtrace.internal.repl.TerminalSession;
import org.lcdtrace.internal.traces.InputException;

/** lcdtrace repl. */
final class ReplCommand extends Subcommand {
    private final Argument<String> captureOption =
            parameter("CAPTURE", String.class, "0..1", "A capture file to open.");

    ReplCommand() {
        super(
                "Steps through a capture, from a dot to its instruction and its edges.",
                "lcdtrace repl boot.vcd --module hd44780-16x2",
                "printf 'next violation\\nwave\\n' | lcdtrace repl boot.vcd");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) throws IOException {
        Streams streams = invocation.streams();
        String capture = captureOption.value().orElse(null);
        if (Invocation.STANDARD_INPUT.equals(capture)) {
            throw new InputException(
                    "The REPL reads its commands from standard input. Save the capture to a file first.");
        }
        Repl repl = new Repl(invocation.settings(), invocation.optionFiles());
        if (streams.isInteractive()) {
            new TerminalSession(repl, streams.style().palette()).run(capture, streams.environment());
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
