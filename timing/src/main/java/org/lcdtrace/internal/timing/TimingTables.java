package org.lcdtrace.internal.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** Reads timing tables: those that ship with lcdtrace, and users' files. */
public final class TimingTables {
    private static final String INCLUDE = "include,";
    private static final Map<String, TimingTable> READ = new ConcurrentHashMap<>();

    private TimingTables() {}

    public static TimingTable builtIn(String name) {
        return READ.computeIfAbsent(name, key -> TableReader.read(name, text(name)));
    }

    /** A built-in table as the file that users copy and edit. Rows that several tables share stand in a file of their own. */
    public static String text(String name) {
        StringBuilder text = new StringBuilder();
        for (String line : new String(SmallFiles.resource(TimingTables.class, name + ".csv"), UTF_8)
                .lines()
                .toList()) {
            text.append(line.startsWith(INCLUDE) ? text(line.substring(INCLUDE.length())) : line + "\n");
        }
        return text.toString();
    }

    /** Takes the name of one of the built-in tables, or else of a file. */
    public static TimingTable load(String nameOrFile, List<String> builtIn) {
        String name = nameOrFile.toLowerCase(Locale.ROOT);
        if (builtIn.contains(name)) {
            return builtIn(name);
        }
        if (!new File(nameOrFile).exists()) {
            throw new InputException(PlainText.quote(nameOrFile)
                    + " is neither a file nor a timing table. The tables are: " + String.join(", ", builtIn) + ".");
        }
        return TableReader.read(
                nameOrFile, Encodings.decodeFile(SmallFiles.read(Path.of(nameOrFile), "a timing table")));
    }
}
