package org.lcdtrace.internal.repl;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.picture.Palette;
import org.lcdtrace.internal.report.Headline;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.TextReport;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** Runs commands, and keeps the state between them. A mistake is answered, and never ends the session. */
public final class Repl {
    private static final int ROWS_IN_A_PIPE = 200;

    private final List<String> optionFiles;
    private Settings settings;
    private @Nullable Workspace workspace;

    /** A file that was asked for but could not be analysed; 'set' tries it again. */
    private @Nullable String file;

    private boolean done;

    public Repl(Settings settings, List<String> optionFiles) {
        this.settings = settings;
        this.optionFiles = optionFiles;
    }

    List<String> completions(List<String> before, String typed) {
        return Completions.of(before, typed, workspace);
    }

    private void perform(Verb verb, ReplCall call) {
        switch (verb) {
            case OPEN -> open(call.word(0), settings, call);
            case INFO -> call.print(new TextReport(workspace().result, call.style()).lines());
            case SET -> set(call);
            case GOTO -> Navigation.go(workspace(), call);
            case STEP -> Navigation.step(workspace(), call, 1);
            case BACK -> Navigation.step(workspace(), call, -1);
            case NEXT -> Navigation.seek(workspace(), call, 1);
            case PREV -> Navigation.seek(workspace(), call, -1);
            case FIND -> Navigation.find(workspace(), call);
            case LIST -> FoldedList.list(workspace(), call);
            case SCREEN -> Inspection.screen(workspace(), call);
            case STATE -> Inspection.state(workspace(), call);
            case MEM -> Inspection.memory(workspace(), call);
            case DIFF -> Inspection.diff(workspace(), call);
            case WAVE -> TimingViews.wave(workspace(), call);
            case VIOLATIONS -> Navigation.violations(workspace(), call);
            case TIMING -> TimingViews.timing(workspace(), call);
            case BLAME -> Inspection.blame(workspace(), call);
            case EXPORT -> Exports.export(workspace(), call, optionFiles);
            case HELP -> help(call);
            case QUIT -> done = true;
        }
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
        ReplCall call = new ReplCall(List.of(), out::println, new Style(Palette.NONE, 136), ROWS_IN_A_PIPE);
        boolean clean = capture == null || execute("open " + ShellWords.quoted(capture), call, errors);
        out.flush();
        for (String line = in.readLine(); line != null; line = done ? null : in.readLine()) {
            clean &= execute(line.replace("\uFEFF", ""), call, errors);
            out.flush();
        }
        close();
        return clean;
    }

    /** Returns false after a mistake. */
    boolean execute(String line, ReplCall screen, Consumer<String> errors) {
        Verb verb = null;
        try {
            List<String> words = ShellWords.split(line);
            if (!words.isEmpty()) {
                verb = Verb.parse(words.get(0));
                if (words.size() - 1 > verb.mostWords) {
                    throw new ReplCall.Misuse();
                }
                perform(verb, screen.withWords(words.subList(1, words.size())));
            }
            return true;
        } catch (ReplCall.Misuse e) {
            errors.accept("Usage: " + requireNonNull(verb).usage() + ". " + verb.help);
        } catch (InputException | InvalidPathException e) {
            errors.accept(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            errors.accept("Cancelled.");
        } catch (OutOfMemoryError e) {
            errors.accept("Out of memory. Start again with more, as in LCDTRACE_JAVA_OPTS=-Xmx4g.");
        }
        return false;
    }

    private static void help(ReplCall call) {
        for (Verb verb : call.count() == 0 ? List.of(Verb.values()) : List.of(Verb.parse(call.word(0)))) {
            call.print(call.style().wrap(Style.left(verb.usage() + "  ", call.count() == 0 ? 40 : 0), verb.help));
        }
    }

    private Workspace workspace() {
        if (workspace == null) {
            throw new InputException("No capture is open. Use 'open FILE'.");
        }
        return workspace;
    }

    /** If it fails, the capture that was open stays open. */
    private void open(String name, Settings wanted, ReplCall call) {
        file = Files.exists(Path.of(name)) ? name : file;
        Workspace opened = new Workspace(name, wanted);
        close();
        workspace = opened;
        Result result = opened.result;
        int distinct = opened.timeline.frameEnds.cardinality();
        call.print(result.name() + ": " + result.setup().panel().name() + ", "
                + result.setup().busTitle() + ", " + PlainText.count(result.instructions(), "instruction") + ", "
                + PlainText.count(result.activity().frames(), "frame")
                + (distinct < result.activity().frames() ? " (" + PlainText.number(distinct) + " distinct)" : ""));
        call.print(Headline.line(result, call.style()));
        result.missingProbes().ifPresent(missing -> call.print(call.style().wrap("Few probes: ", missing)));
        result.warnings().forEach(warning -> call.print(call.style().wrap("Warning: ", warning)));
    }

    private void set(ReplCall call) {
        if (call.count() == 0) {
            settings.all().forEach((name, value) -> call.print(name + " " + value));
            call.print(
                    workspace == null
                            ? "The options are: " + String.join(", ", Setting.names())
                            : "In effect: " + workspace.result.session().options());
            return;
        }
        Setting setting = Setting.parse(call.word(0));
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
