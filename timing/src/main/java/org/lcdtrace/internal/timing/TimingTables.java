package org.lcdtrace.internal.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.PlainText;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** Finds a timing table: one that ships with lcdtrace, or the user's file. */
public final class TimingTables {
    public static final List<String> BUILT_IN = List.of(
            "hd44780-zx",
            "hd44780u-5v",
            "hd44780u-3v",
            "ks0066u-5v",
            "ks0066u-3v",
            "st7066u-5v",
            "st7066u-3v",
            "ks0108-zx19264a",
            "ks0108-19264a",
            "st7920-12864zwl",
            "st7920-3v",
            "t6963c-mzl728");

    private TimingTables() {}

    public static TimingTable load(String nameOrFile) {
        String name = nameOrFile.toLowerCase(Locale.ROOT);
        if (BUILT_IN.contains(name)) {
            return TableReader.read(name, text(name));
        }
        if (!new File(nameOrFile).exists()) {
            throw new InputException(PlainText.quote(nameOrFile) + " is neither a file nor a timing table. The tables"
                    + " are: " + String.join(", ", BUILT_IN) + ".");
        }
        return TableReader.read(
                nameOrFile, Encodings.decodeFile(SmallFiles.read(Path.of(nameOrFile), "a timing table")));
    }

    /** A built-in table as the file that users copy and edit. */
    public static String text(String name) {
        if (!BUILT_IN.contains(name)) {
            throw new InputException(PlainText.quote(name) + " is not a timing table. The tables are: "
                    + String.join(", ", BUILT_IN) + ".");
        }
        return new String(SmallFiles.resource(TimingTables.class, name + ".csv"), UTF_8);
    }
}
