package org.lcdtrace.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.text.PlainText;

/** The REPL on a terminal: line editing, history, completion, and Ctrl-C to cancel a command. */
public final class TerminalSession {
    private static final int ROWS_BESIDE_A_PICTURE = 4;
    private static final int USUAL_COLUMNS = 80;

    private final Repl repl;
    private final Palette palette;

    public TerminalSession(Repl repl, Palette palette) {
        this.repl = repl;
        this.palette = palette;
    }

    public void run(@Nullable String capture, Map<String, String> environment) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(UTF_8)
                .build()) {
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(new DefaultParser().escapeChars(null))
                    .completer((ignored, line, candidates) -> complete(line, candidates))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .option(LineReader.Option.INSERT_TAB, false)
                    .variable(LineReader.HISTORY_FILE, historyFile(environment))
                    .build();
            Thread commands = Thread.currentThread();
            terminal.handle(Terminal.Signal.INT, signal -> commands.interrupt());
            if (capture != null) {
                execute("open " + ShellWords.quoted(capture), terminal);
            }
            terminal.writer().println("'help' lists the commands, Tab completes them, Ctrl-D quits.");
            while (!repl.isDone()) {
                try {
                    execute(readLine(reader, repl.prompt()), terminal);
                } catch (UserInterruptException e) {
                    terminal.writer().flush(); // Ctrl-C at the prompt only drops the line
                } catch (EndOfFileException e) {
                    break;
                }
            }
        } finally {
            repl.close();
        }
    }

    /**
     * A serial console or a container's terminal may report no size, and JLine then has no room to show the line. So
     * such a terminal has the usual size while a line is edited. A dumb one echoes the line itself.
     */
    static String readLine(LineReader reader, String prompt) {
        Terminal terminal = reader.getTerminal();
        Sized reported = terminal.getSize();
        boolean hasSize = reported.getColumns() > 0 && reported.getRows() > 0;
        if (hasSize || terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
            return reader.readLine(prompt);
        }
        Sized lent = Size.of(
                reported.getColumns() > 0 ? reported.getColumns() : USUAL_COLUMNS,
                reported.getRows() > 0 ? reported.getRows() : Style.USUAL_ROWS);
        terminal.setSize(lent);
        try {
            return reader.readLine(prompt);
        } finally {
            // A size that has arrived since is the true one.
            if (terminal.getSize().equals(lent)) {
                terminal.setSize(reported);
            }
        }
    }

    /** Null, and so no lasting history, where the folder cannot be written. */
    private static @Nullable Path historyFile(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        Path folder = Path.of(environment.getOrDefault("XDG_STATE_HOME", home + "/.local/state"), "lcdtrace");
        try {
            return Files.isWritable(Files.createDirectories(folder)) ? folder.resolve("history") : null;
        } catch (IOException e) {
            return null;
        }
    }

    private void execute(String line, Terminal terminal) {
        Size size = terminal.getSize();
        Style style = new Style(palette, size.getColumns() > 0 ? size.getColumns() : Style.PLAIN.columns());
        int rows = size.getRows() > 0 ? size.getRows() - ROWS_BESIDE_A_PICTURE : Integer.MAX_VALUE;
        PrintWriter out = terminal.writer();
        repl.execute(line, new ReplCall(List.of(), out::println, style, rows), message -> {
            message.lines().forEach(part -> out.println(style.of(Outcome.FAIL, Severity.WARNING, PlainText.of(part))));
        });
        Thread.interrupted(); // a Ctrl-C that came too late must not hit the next command
        out.flush();
    }

    private void complete(ParsedLine line, List<Candidate> candidates) {
        for (String word : repl.completions(line.words().subList(0, line.wordIndex()), line.word())) {
            candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("/")));
        }
    }
}
