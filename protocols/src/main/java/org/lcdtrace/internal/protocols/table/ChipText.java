package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** The lines of a chip file, on top of those of the file that it is like. */
final class ChipText {
    /** A row of the command table, and the indented lines under it. */
    record Row(ChipLine head, List<ChipLine> details) {}

    private static final String FORMAT = "1";

    /** A file's lines of one of these kinds replace all of its relative's. */
    private static final Set<String> FACTS = Set.of(
            "format",
            "chip",
            "buses",
            "timing",
            "parameters",
            "short",
            "surplus",
            "vendor",
            "ram",
            "panel",
            "pointer",
            "glass",
            "status",
            "reads",
            "upright",
            "busy",
            "sizes",
            "hooks",
            "quirks",
            "searched",
            "drivers",
            "signs",
            "odds");

    /** One of these replaces only the line with the same name after the keyword. */
    private static final Set<String> NAMED = Set.of("register", "phrase");

    final String file;
    final List<Row> rows = new ArrayList<>();
    private final Map<String, List<ChipLine>> facts = new HashMap<>();
    private final Map<String, ChipLine> named = new LinkedHashMap<>();

    /** Takes what gives the text of a relative. */
    ChipText(String file, String content, Function<ChipLine, ChipText> relatives) {
        this.file = file;
        List<ChipLine> details = null;
        int number = 0;
        for (int from = 0; from < content.length(); ) {
            int found = content.indexOf('\n', from);
            int to = found < 0 ? content.length() : found;
            String text = content.substring(from, to);
            String bare = (text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#'))).strip();
            from = to + 1;
            number++;
            if (bare.isEmpty()) {
                continue;
            }
            ChipLine line = ChipLine.of(file, number, bare);
            if (text.charAt(0) != ' ') {
                details = add(line, relatives);
            } else if (details != null) {
                details.add(line);
            } else {
                throw line.error("only the lines under a command's row are indented. Move it to the margin.");
            }
        }
        ChipLine format = required("format");
        if (!format.text().equals(FORMAT)) {
            throw format.error("this lcdtrace reads format " + FORMAT + ". Use a later release.");
        }
    }

    /** For a row, gives the list that takes its indented lines. */
    private @Nullable List<ChipLine> add(ChipLine line, Function<ChipLine, ChipText> relatives) {
        String keyword = line.keyword();
        if (keyword.equals("like")) {
            ChipText relative = relatives.apply(line);
            rows.addAll(0, relative.rows);
            relative.facts.forEach(facts::putIfAbsent);
            relative.named.forEach(named::putIfAbsent);
        } else if (NAMED.contains(keyword)) {
            named.put(keyword + " " + line.before(" ").text(), line);
        } else if (FACTS.contains(keyword)) {
            if (all(keyword).isEmpty() || !all(keyword).get(0).file().equals(file)) {
                facts.put(keyword, new ArrayList<>());
            }
            all(keyword).add(line);
        } else if (keyword.equals("drop") || keyword.length() <= 2 || "-,".indexOf(keyword.charAt(2)) >= 0) {
            rows.add(new Row(line, new ArrayList<>()));
            return rows.get(rows.size() - 1).details;
        } else {
            throw line.error(PlainText.quote(keyword)
                    + " starts no kind of line. Check its spelling, or indent it under its command's row.");
        }
        return null;
    }

    List<ChipLine> all(String keyword) {
        return facts.getOrDefault(keyword, List.of());
    }

    /** A line that is left out has no text. */
    ChipLine optional(String keyword) {
        return all(keyword).isEmpty() ? new ChipLine(file, 0, keyword, "") : required(keyword);
    }

    ChipLine required(String keyword) {
        List<ChipLine> lines = all(keyword);
        if (lines.isEmpty()) {
            throw InputException.in(file, "it has no '" + keyword + "' line. Add one.");
        }
        if (lines.size() > 1) {
            throw lines.get(1).error("'" + keyword + "' is given twice. Remove one.");
        }
        return lines.get(0);
    }

    @Nullable
    ChipLine named(String keyword, String name) {
        return named.get(keyword + " " + name);
    }

    Collection<ChipLine> allNamed() {
        return named.values();
    }
}
