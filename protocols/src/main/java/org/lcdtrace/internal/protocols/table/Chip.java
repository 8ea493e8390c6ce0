package org.lcdtrace.internal.protocols.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.module.GlassKind;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** What a chip file says. Its commands are compiled when they are first needed, since most runs need few chips'. */
public final class Chip {
    private static final Map<String, Chip> BUILT_IN = new HashMap<>();

    private final ChipText text;
    private final Box ram;
    private @Nullable CommandTable table;
    private @Nullable List<GlassKind> glass;
    private @Nullable List<ByteTest> signs;
    private @Nullable Odds odds;

    /** Takes the file's name, for messages, and its content. */
    public Chip(String file, String content) {
        text = new ChipText(file, content, like -> builtIn(like.text()).text);
        ram = text.required("ram").size(text.required("ram").text());
    }

    public static synchronized Chip builtIn(String name) {
        Chip chip = BUILT_IN.get(name);
        if (chip == null) {
            chip = new Chip(name + ".chip", resource(name + ".chip"));
            BUILT_IN.put(name, chip);
        }
        return chip;
    }

    /** The built-in chips with one kind of panel, in the order that they are listed and tried. */
    public static List<String> builtInNames(String panel) {
        List<String> names = new ArrayList<>();
        for (String line : ChipLine.split(resource("index.txt"), '\n')) {
            if (line.startsWith(panel + " ")) {
                names.add(line.substring(panel.length()).strip());
            }
        }
        return names;
    }

    private static String resource(String name) {
        return new String(SmallFiles.resource(Chip.class, "chips/" + name), UTF_8);
    }

    /** The line that starts with a keyword, which has no text if the file leaves it out. */
    public ChipLine line(String keyword) {
        return text.optional(keyword);
    }

    /** Whether that line has a word. */
    public boolean has(String keyword, String word) {
        return line(keyword).words().contains(word);
    }

    /** The words that advice uses for something, which differ from chip to chip. */
    public String phrase(String name, String otherwise) {
        ChipLine line = text.named("phrase", name);
        return line == null ? otherwise : line.after(" ").text();
    }

    /** In dots. */
    public Box ram() {
        return ram;
    }

    public synchronized CommandTable table() {
        if (table == null) {
            table = new TableCompiler(text).compile();
        }
        return table;
    }

    public synchronized List<GlassKind> glass() {
        if (glass == null) {
            glass = text.all("glass").stream()
                    .map(line -> GlassKind.parse(
                            line.before("|").text(), line.after("|").text()))
                    .toList();
        }
        return glass;
    }

    /** The commands that only its own drivers send. */
    public synchronized List<ByteTest> signs() {
        if (signs == null) {
            signs = new ArrayList<>();
            for (ChipLine line : text.all("signs")) {
                for (String sign : ChipLine.split(line.text(), ';')) {
                    signs.add(ByteTest.parse(line.with("op=0x" + sign)));
                }
            }
        }
        return signs;
    }

    public boolean isSignedBy(SentCommand command) {
        for (ByteTest sign : signs()) {
            if (sign.holds(command)) {
                return true;
            }
        }
        return false;
    }

    /** The file that weighs what its drivers send, which may know more commands than this chip does. */
    public Chip drivers() {
        return line("drivers").text().isEmpty()
                ? this
                : builtIn("drivers/" + line("drivers").text());
    }

    public synchronized Odds odds() {
        if (odds == null) {
            odds = new Odds(text.all("odds"), table());
        }
        return odds;
    }
}
