package org.lcdtrace.internal.repl;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.timing.RuleResult;
import org.lcdtrace.internal.traces.text.PlainText;

/** What Tab offers. */
final class Completions {
    private Completions() {}

    /** Takes the words before the one that is being typed, and that one so far. */
    static List<String> of(List<String> before, String typed, @Nullable Workspace at) {
        if (before.isEmpty()) {
            return labels(Stream.of(Verb.values()));
        }
        Verb verb = Labels.find(Verb.values(), before.get(0)).orElse(Verb.QUIT);
        if (before.size() > 1) {
            return verb == Verb.SET
                    ? Setting.find(before.get(1)).map(Setting::usualValues).orElse(List.of())
                    : List.of();
        }
        return switch (verb) {
            case OPEN, EXPORT -> files(typed);
            case SET -> Setting.names();
            case HELP -> labels(Stream.of(Verb.values()));
            case SCREEN -> labels(Stream.of(ScreenFormat.values()));
            case GOTO, DIFF -> List.of("start", "end");
            case FIND -> List.of("bytes");
            case WAVE -> List.of("in", "out");
            case BLAME -> List.of("cell");
            case VIOLATIONS -> Catalogue.ruleNames();
            default -> at == null ? List.of() : fromCapture(verb, at);
        };
    }

    private static List<String> fromCapture(Verb verb, Workspace at) {
        return switch (verb) {
            case NEXT, PREV ->
                Stream.concat(
                                Stream.of("violation", "finding", "frame"),
                                at.timeline.operations.stream().map(Operation::title))
                        .map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '-'))
                        .distinct()
                        .toList();
            case MEM ->
                at.state().memories().stream()
                        .map(memory -> memory.name().toLowerCase(Locale.ROOT))
                        .toList();
            case TIMING -> labels(at.result.timing().stream().map(RuleResult::rule));
            default -> List.of();
        };
    }

    private static List<String> labels(Stream<? extends Enum<?>> constants) {
        return constants.map(Labels::of).toList();
    }

    private static List<String> files(String typed) {
        String folder = typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1);
        return Stream.of(Objects.requireNonNullElse(new File(folder.isEmpty() ? "." : folder).listFiles(), new File[0]))
                .map(file -> folder + PlainText.of(file.getName()) + (file.isDirectory() ? "/" : ""))
                .toList();
    }
}
