package org.lcdtrace.internal.repl;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Setting;
import org.lcdtrace.internal.analysis.Settings;
import org.lcdtrace.internal.output.Words;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.TextReport;
import org.lcdtrace.internal.report.Wording;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.Severity;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.PlainText;
import org.lcdtrace.internal.traces.Times;

/** The commands, and the state between them. A mistake is answered, and never ends the session. */
public final class Repl {
    private static final int ROWS_IN_A_PIPE = 200;

    /** A command, with the words that complete its first argument. */
    record Verb(
            String name,
            String arguments,
            int mostWords,
            String help,
            Consumer<Call> action,
            Supplier<List<String>> completions) {}

    private final Map<String, Verb> verbs = new LinkedHashMap<>();
    private final List<String> optionFiles;
    private Settings settings;
    private @Nullable Workspace workspace;

    /** A file that was asked for but could not be analysed; 'set' tries it again. */
    private @Nullable String file;

    private boolean done;

    public Repl(Settings settings, List<String> optionFiles) {
        this.settings = settings;
        this.optionFiles = optionFiles;
        int any = Integer.MAX_VALUE;
        add(
                "open",
                "FILE",
                1,
                "Opens a capture, with the cursor at its end.",
                call -> open(call.word(0), settings(), call),
                List::of);
        view(
                "info",
                "",
                0,
                "Shows the report, as 'lcdtrace check' does.",
                (at, call) -> call.print(new TextReport(at.result, call.style()).lines()));
        add(
                "set",
                "[OPTION [VALUE]]",
                any,
                "Sets an option, such as module, pins, timing or samplerate, and analyses again. With no value, clears it.",
                this::set,
                () -> Stream.of(Setting.values()).map(Labels::of).toList());
        view(
                "goto",
                "TIME|NUMBER|start|end",
                1,
                "Moves to a time (4.5ms) or to just after an instruction.",
                Navigation::go,
                "start",
                "end");
        view("step", "[COUNT]", 1, "Moves forward by instructions.", (at, call) -> Navigation.step(at, call, 1));
        view("back", "[COUNT]", 1, "Moves back by instructions.", (at, call) -> Navigation.step(at, call, -1));
        add(
                "next",
                "violation|finding|frame|RULE|NAME",
                any,
                "Moves to the next one, wrapping at the end. NAME is part of an instruction's name: next clear.",
                call -> Navigation.seek(workspace(), call, 1),
                this::targets);
        add(
                "prev",
                "violation|finding|frame|RULE|NAME",
                any,
                "Moves to the one before.",
                call -> Navigation.seek(workspace(), call, -1),
                this::targets);
        view(
                "find",
                "TEXT | bytes HEX...",
                any,
                "Moves to where text or data bytes are next written: find Kiln, find bytes 4B 69.",
                Navigation::find,
                "bytes");
        view(
                "list",
                "[COUNT]",
                1,
                "Lists the instructions around the cursor; ! marks one that broke a rule.",
                Navigation::list);
        view(
                "screen",
                "[art|text|dots]",
                1,
                "Shows the glass at the cursor.",
                Inspection::screen,
                "art",
                "text",
                "dots");
        view("state", "", 0, "Shows the registers.", Inspection::state);
        add(
                "mem",
                "[RAM] [ADDRESS [LENGTH]]",
                3,
                "Dumps memory: mem cgram, mem ram 0x800 64.",
                call -> Inspection.memory(workspace(), call),
                () -> workspace == null
                        ? List.of()
                        : workspace.state().memories().stream()
                                .map(memory -> memory.name().toLowerCase(Locale.ROOT))
                                .toList());
        view(
                "diff",
                "PLACE [PLACE]",
                2,
                "Compares two moments, or one with the cursor. A place is what 'goto' takes.",
                Inspection::diff,
                "start",
                "end");
        view(
                "wave",
                "[in|out|SPAN]",
                1,
                "Draws the pins around the cursor, with the intervals and their limits: wave, wave in, wave 50us.",
                TimingViews::wave,
                "in",
                "out");
        add(
                "violations",
                "[RULE] [COUNT]",
                2,
                "Lists violations and findings.",
                call -> Navigation.violations(workspace(), call),
                Marks::names);
        add(
                "timing",
                "[RULE]",
                1,
                "Shows the slack table, or one rule's histogram against its limit.",
                call -> TimingViews.timing(workspace(), call),
                () -> workspace == null
                        ? List.of()
                        : workspace.result.timing().stream()
                                .map(rule -> Labels.of(rule.rule()))
                                .toList());
        view(
                "blame",
                "X Y | cell COLUMN ROW",
                3,
                "Names the instruction that last wrote a dot or a character cell. Both count from 0.",
                Inspection::blame,
                "cell");
        view(
                "export",
                "FILE",
                1,
                "Saves the screen (.png .pbm .txt .dots), the frames (.gif), the report (.html .json), the instructions (.csv .jsonl) or the wiring (.options).",
                (at, call) -> Exports.export(at, call, this.optionFiles));
        add(
                "help",
                "[COMMAND]",
                1,
                "Lists the commands, or explains one.",
                this::help,
                () -> List.copyOf(verbs.keySet()));
        add("quit", "", 0, "Ends the session, as Ctrl-D does.", call -> done = true, List::of);
    }

    private void add(
            String name,
            String arguments,
            int mostWords,
            String help,
            Consumer<Call> action,
            Supplier<List<String>> completions) {
        verbs.put(name, new Verb(name, arguments, mostWords, help, action, completions));
    }

    private void view(
            String name,
            String arguments,
            int mostWords,
            String help,
            BiConsumer<Workspace, Call> action,
            String... completions) {
        add(name, arguments, mostWords, help, call -> action.accept(workspace(), call), () -> List.of(completions));
    }

    Map<String, Verb> verbs() {
        return verbs;
    }

    boolean isDone() {
        return done;
    }

    String prompt() {
        return workspace == null ? "lcdtrace> " : "#" + workspace.cursor + " " + Times.moment(workspace.time) + "> ";
    }

    /** Runs commands from a pipe, and returns whether all of them could be used. */
    public boolean runScript(@Nullable String capture, BufferedReader in, PrintWriter out, Consumer<String> errors)
            throws IOException {
        Call call = new Call(List.of(), out::println, new Style(false, 136), ROWS_IN_A_PIPE);
        boolean clean = capture == null || execute("open " + Words.quoted(capture), call, errors);
        out.flush();
        for (String line = in.readLine(); line != null; line = done ? null : in.readLine()) {
            clean &= execute(line.replace("\uFEFF", ""), call, errors);
            out.flush();
        }
        close();
        return clean;
    }

    /** Returns false after a mistake. */
    boolean execute(String line, Call screen, Consumer<String> errors) {
        Verb verb = null;
        try {
            List<String> words = Words.split(line);
            if (!words.isEmpty()) {
                verb = verb(words.get(0));
                if (words.size() - 1 > verb.mostWords) {
                    throw new Call.Misuse();
                }
                verb.action.accept(screen.withWords(words.subList(1, words.size())));
            }
            return true;
        } catch (Call.Misuse e) {
            errors.accept("Usage: " + usage(requireNonNull(verb)) + ". " + verb.help);
        } catch (InputException | InvalidPathException e) {
            errors.accept(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            errors.accept("Cancelled.");
        } catch (OutOfMemoryError e) {
            errors.accept("Out of memory. Start again with more, as in LCDTRACE_JAVA_OPTS=-Xmx4g.");
        }
        return false;
    }

    private Verb verb(String word) {
        String name = word.equals("exit") ? "quit" : word.equals("?") ? "help" : word.toLowerCase(Locale.ROOT);
        List<String> matches =
                verbs.keySet().stream().filter(known -> known.startsWith(name)).toList();
        if (matches.size() != 1) {
            throw new InputException(PlainText.quote(word)
                    + (matches.isEmpty()
                            ? " is not a command. 'help' lists them."
                            : " could be " + String.join(" or ", matches) + "."));
        }
        return requireNonNull(verbs.get(matches.get(0)));
    }

    private static String usage(Verb verb) {
        return (verb.name + " " + verb.arguments).strip();
    }

    private void help(Call call) {
        for (Verb verb : call.count() == 0 ? verbs.values() : List.of(verb(call.word(0)))) {
            call.print(call.style().wrap(Style.left(usage(verb) + "  ", call.count() == 0 ? 40 : 0), verb.help));
        }
    }

    private Settings settings() {
        return settings;
    }

    private Workspace workspace() {
        if (workspace == null) {
            throw new InputException("No capture is open. Use 'open FILE'.");
        }
        return workspace;
    }

    private List<String> targets() {
        Set<String> targets = new TreeSet<>(List.of("violation", "finding", "frame"));
        if (workspace != null) {
            workspace.timeline.operations.forEach(operation ->
                    targets.add(operation.title().toLowerCase(Locale.ROOT).replace(' ', '-')));
        }
        return List.copyOf(targets);
    }

    /** If it fails, the capture that was open stays open. */
    private void open(String name, Settings wanted, Call call) {
        file = Files.exists(Path.of(name)) ? name : file;
        Workspace opened = new Workspace(name, wanted);
        close();
        workspace = opened;
        Result result = opened.result;
        call.print(result.name() + ": " + result.setup().panel().name() + ", "
                + result.setup().bus().title() + ", " + PlainText.count(result.instructions(), "instruction") + ", "
                + PlainText.count(opened.timeline.frameEnds.cardinality(), "frame"));
        call.print(call.style()
                        .of(result.verdict(), Severity.ERROR, result.verdict().name()) + ": " + Wording.tally(result));
        result.warnings().forEach(warning -> call.print(call.style().wrap("Warning: ", warning)));
    }

    private void set(Call call) {
        if (call.count() == 0) {
            settings.all().forEach((setting, value) -> call.print(Labels.of(setting) + " " + value));
            call.print(
                    workspace == null
                            ? "The options are: " + Labels.list(Setting.values())
                            : "In effect: " + workspace.result.session().options());
            return;
        }
        Setting setting = Labels.parse(Setting.values(), call.word(0).replaceFirst("^--", ""), "an option");
        Settings changed = settings.with(
                setting,
                call.count() == 1 ? null : String.join(" ", call.words().subList(1, call.count())));
        Workspace before = workspace;
        if (before == null || !before.file.equals(file)) {
            settings = changed; // it may take several options to make the file readable
        }
        if (file != null) {
            open(file, changed, call);
            settings = changed;
        }
        if (before != null && before.file.equals(file)) {
            workspace().moveToTime(before.time);
        }
    }

    void close() {
        if (workspace != null) {
            workspace.close();
        }
    }
}
