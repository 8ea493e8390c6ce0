package org.lcdtrace.internal.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.report.CheckWriter;
import org.lcdtrace.internal.report.Listing;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.PlainText;
import org.lcdtrace.internal.traces.Times;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs the command, and turns every failure into a message and an exit status. */
@Command(
        name = "lcdtrace",
        synopsisSubcommandLabel = "COMMAND",
        description =
                "Checks the timing of a logic analyzer capture of an LCD module, decodes its instructions and rebuilds the screen.",
        footer = {
            "%nExamples:",
            "  lcdtrace check boot.vcd --module hd44780-16x2",
            "  lcdtrace screen unknown.csv -o screen.png",
            "  lcdtrace check --help",
            "%nExit status: 0, no error is proven; 1, one is; 2, the command or a file could not be used."
        })
public final class Cli {
    /** What a shell reports for a program that its pipe was closed on. */
    private static final int PIPE_CLOSED = 141;

    private static final List<String> COMMANDS =
            List.of("check", "decode", "screen", "report", "repl", "info", "modules", "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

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
            words = List.of(words.get(words.size() - 1).replaceFirst("^help$", "--help"), "--help");
        }
        // Reading annotations takes time, so only the command that is named is loaded.
        CommandLine line =
                commandLine(!words.isEmpty() && COMMANDS.contains(words.get(0)) ? words.subList(0, 1) : COMMANDS);
        ParseResult parsed = line.parseArgs(words.toArray(new String[0]));
        CommandSpec command = (parsed.hasSubcommand() ? parsed.subcommand() : parsed).commandSpec();
        if (version) {
            streams.out()
                    .println("lcdtrace "
                            + Objects.requireNonNullElse(
                                    Cli.class.getPackage().getImplementationVersion(), "(unpackaged)"));
            return Subcommand.NO_ERROR;
        }
        if (command.userObject() instanceof Subcommand subcommand && !subcommand.help && !help) {
            return subcommand.run(new Job(streams, CaptureOptions.read(command), optionFiles));
        }
        command.commandLine()
                .usage(
                        words.isEmpty() ? streams.err() : streams.out(),
                        streams.style().colour() ? Ansi.ON : Ansi.OFF);
        return words.isEmpty() ? Subcommand.UNUSABLE : Subcommand.NO_ERROR;
    }

    private CommandLine commandLine(List<String> commands) {
        CommandLine line = new CommandLine(this);
        for (String name : commands) {
            CommandLine command = new CommandLine(create(name));
            if (!name.equals("modules") && !name.equals("completion")) {
                CaptureOptions.addTo(command.getCommandSpec());
            }
            line.addSubcommand(name, command);
        }
        line.registerConverter(Long.class, text -> converting(() -> Times.parse(text)));
        line.registerConverter(CheckWriter.Format.class, text -> format(CheckWriter.Format.values(), text));
        line.registerConverter(Listing.Format.class, text -> format(Listing.Format.values(), text));
        line.registerConverter(ScreenFormat.class, text -> format(ScreenFormat.values(), text));
        return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(100);
    }

    private static <E extends Enum<E>> E format(E[] formats, String text) {
        return converting(() -> Labels.parse(formats, text, "a format"));
    }

    private static <T> T converting(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InputException e) {
            throw new TypeConversionException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    private Subcommand create(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "decode" -> new DecodeCommand();
            case "screen" -> new ScreenCommand();
            case "report" -> new ReportCommand();
            case "repl" -> new ReplCommand();
            case "info" -> new InfoCommand();
            case "modules" -> new ModulesCommand();
            default -> new CompletionCommand(() -> commandLine(COMMANDS));
        };
    }
}
