package org.lcdtrace.internal.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.lcdtrace.internal.settings.Spelling;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs the command, and turns every failure into a message and an exit status. */
public final class Cli {
    /** What a shell reports for a program that its pipe was closed on. */
    private static final int PIPE_CLOSED = 141;

    private static final List<String> COMMANDS = List.of(
            "check", "decode", "screen", "watch", "diff", "report", "view", "repl", "info", "modules", "completion");

    private final Streams streams;

    public Cli(Streams streams) {
        this.streams = streams;
    }

    public int run(String... args) {
        try {
            int status = execute(args);
            streams.out().flush();
            return status;
        } catch (InputException e) {
            return refuse(String.valueOf(e.getMessage()));
        } catch (ParameterException e) {
            List<String> near =
                    e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
            return refuse(e.getMessage() + (near.isEmpty() ? "." : ". Did you mean " + near.get(0) + "?") + " See '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } catch (InvalidPathException e) {
            return refuse(PlainText.quote(e.getInput())
                    + " is not a path on this system. Check it, and the locale's encoding.");
        } catch (IOException | UncheckedIOException e) {
            if (isClosedPipe(e)) {
                return PIPE_CLOSED;
            }
            streams.complain(
                    "cannot write the output: " + Throwables.getRootCause(e).getMessage() + ".");
            return Subcommand.UNUSABLE;
        } catch (OutOfMemoryError e) {
            return refuse("out of memory. Give Java more, as in LCDTRACE_JAVA_OPTS=-Xmx2g.");
        } catch (RuntimeException e) {
            // Status 1 would claim that the capture is at fault.
            return refuse(
                    "internal error: " + e + " in " + e.getStackTrace()[0] + ". Please report it, with the capture.");
        }
    }

    /** The system's message may be translated, so the kind of file is asked for too. */
    private static boolean isClosedPipe(Exception e) {
        try {
            return String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
                    || Files.readSymbolicLink(Path.of("/proc/self/fd/1"))
                            .toString()
                            .startsWith("pipe:");
        } catch (IOException notLinux) {
            return false;
        }
    }

    private int refuse(String message) {
        try {
            streams.out().flush();
        } catch (UncheckedIOException e) {
            return PIPE_CLOSED;
        }
        streams.complain(message);
        return Subcommand.UNUSABLE;
    }

    private int execute(String[] args) throws IOException {
        List<String> optionFiles = new ArrayList<>();
        List<String> words = OptionFiles.expand(args, optionFiles);
        if (!words.isEmpty() && words.get(0).equals("help")) {
            words = words.size() > 1 ? List.of(words.get(1), "--help") : List.of("--help");
        }
        // Only the command that is named is loaded.
        Map<String, Subcommand> commands =
                commands(!words.isEmpty() && COMMANDS.contains(words.get(0)) ? words.subList(0, 1) : COMMANDS);
        CommandLine line = commandLine(commands);
        Subcommand named = words.isEmpty() ? null : commands.get(words.get(0));
        ParseResult parsed =
                line.parseArgs((named == null ? words : respelled(words, named.spec)).toArray(new String[0]));
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        Subcommand command = commands.get(last.commandSpec().name());
        if (parsed.isVersionHelpRequested()) {
            streams.out()
                    .println("lcdtrace "
                            + Objects.requireNonNullElse(
                                    Cli.class.getPackage().getImplementationVersion(), "(unpackaged)"));
            return Subcommand.NO_ERROR;
        }
        if (command != null && !last.isUsageHelpRequested() && !parsed.isUsageHelpRequested()) {
            return command.run(new Invocation(streams, command.settings(), optionFiles));
        }
        last.commandSpec()
                .commandLine()
                .usage(
                        words.isEmpty() ? streams.err() : streams.out(),
                        streams.style().colour() ? Ansi.ON : Ansi.OFF);
        return words.isEmpty() ? Subcommand.UNUSABLE : Subcommand.NO_ERROR;
    }

    private Map<String, Subcommand> commands(List<String> names) {
        Map<String, Subcommand> commands = new LinkedHashMap<>();
        names.forEach(name -> commands.put(name, create(name)));
        return commands;
    }

    private static CommandLine commandLine(Map<String, Subcommand> commands) {
        CommandSpec top = withHelp(CommandSpec.create().name("lcdtrace"));
        top.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        top.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description(
                        "Checks the timing of a logic analyzer capture of an LCD module, decodes its instructions and rebuilds the screen.")
                .footer(
                        "%nExamples:",
                        "  lcdtrace check boot.vcd --module hd44780-16x2",
                        "  lcdtrace screen unknown.csv -o screen.png",
                        "  lcdtrace check --help",
                        "%nExit status: 0, no error is proven; 1, one is; 2, the command or a file could not be used.");
        commands.forEach((name, command) -> top.addSubcommand(name, withHelp(command.spec)));
        return new CommandLine(top)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100);
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private Subcommand create(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "decode" -> new DecodeCommand();
            case "screen" -> new ScreenCommand();
            case "watch" -> new WatchCommand();
            case "diff" -> new DiffCommand();
            case "report" -> new ReportCommand();
            case "view" -> new ViewCommand();
            case "repl" -> new ReplCommand();
            case "info" -> new InfoCommand();
            case "modules" -> new ModulesCommand();
            default -> new CompletionCommand(() -> commandLine(commands(COMMANDS)));
        };
    }

    /** Near spellings are put right before parsing, so that the help and the completions list each option once. */
    private static List<String> respelled(List<String> words, CommandSpec command) {
        List<String> names = command.optionsMap().keySet().stream()
                .filter(name -> name.startsWith("--"))
                .toList();
        List<String> respelled = new ArrayList<>(words);
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            String word = words.get(i);
            if (word.startsWith("--")) {
                String name = word.split("=", 2)[0];
                respelled.set(i, Spelling.among(names, name).orElse(name) + word.substring(name.length()));
            }
        }
        return respelled;
    }
}
