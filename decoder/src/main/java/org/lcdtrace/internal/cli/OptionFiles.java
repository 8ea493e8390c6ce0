package org.lcdtrace.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.settings.ShellWords;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.SmallFiles;

/**
 * Replaces @FILE with the words in that file. picocli's own expansion would take a missing file for a capture, eat
 * the backslashes of Windows paths, and stumble over a byte-order mark.
 */
final class OptionFiles {
    private OptionFiles() {}

    static List<String> expand(String[] args, List<String> filesRead) {
        List<String> words = new ArrayList<>();
        for (String arg : args) {
            if (arg.length() < 2 || !arg.startsWith("@")) {
                words.add(arg);
                continue;
            }
            String name = arg.substring(1);
            filesRead.add(name);
            List<String> lines = Encodings.decodeFile(SmallFiles.read(Path.of(name), "an option file"))
                    .lines()
                    .toList();
            for (int line = 0; line < lines.size(); line++) {
                try {
                    words.addAll(ShellWords.split(lines.get(line)));
                } catch (InputException e) {
                    throw InputException.at(name, line + 1L, String.valueOf(e.getMessage()));
                }
            }
        }
        return words;
    }
}
