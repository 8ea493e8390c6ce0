package org.lcdtrace.internal.protocols.module;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** One kind of glass on sale. */
public record GlassKind(int width, int height, Map<GlassKind.Fact, Integer> facts, String source) {
    /** How a glass is attached. A row gives those that its chip has a use for. */
    public enum Fact {
        /** The first RAM column that it shows when it is upright. */
        COLUMN,
        /** The first such row. */
        ROW,
        /** The RAM that the chip's straps give it; the most that it has if left out. */
        RAM_WIDTH,
        RAM_HEIGHT,
        /** The rows that are scanned; its height if left out. */
        MULTIPLEX,
        /** An OLED's parameter of DA; 0x12 if left out. */
        COM_PINS,
        /** An OLED's parameter of D3; 0 if left out. */
        COM_OFFSET,
        /** 1 for an SH1107's glass that is upright at A1, C8. */
        TURNED,
        /** The start line that puts RAM row 0 on top; 0 if left out. */
        START_LINE
    }

    private static final class Listed {
        static final Map<String, List<GlassKind>> BY_CHIP = read();
    }

    /** The kinds that {@code glass.txt} has for a chip without a file of its own. */
    static List<GlassKind> listed(String chip) {
        return Listed.BY_CHIP.getOrDefault(chip, List.of());
    }

    /** The kinds of one size, the usual one first. */
    public static List<GlassKind> of(Panel panel) {
        return panel.family().glassKinds().stream()
                .filter(kind -> kind.width == panel.width() && kind.height == panel.height())
                .toList();
    }

    public int get(Fact fact) {
        return requireNonNull(facts.get(fact), source);
    }

    public int getOr(Fact fact, int otherwise) {
        return facts.getOrDefault(fact, otherwise);
    }

    /** Most runs read the table, so this does without patterns and streams. */
    private static Map<String, List<GlassKind>> read() {
        Map<String, List<GlassKind>> byChip = new HashMap<>();
        for (String line : Splitter.on('\n')
                .trimResults()
                .omitEmptyStrings()
                .split(new String(SmallFiles.resource(GlassKind.class, "glass.txt"), UTF_8))) {
            if (!line.startsWith("#")) {
                List<String> fields = Splitter.on('|').trimResults().splitToList(line);
                byChip.computeIfAbsent(fields.get(0), chip -> new ArrayList<>())
                        .add(parse(fields.get(1), fields.get(2)));
            }
        }
        return byChip;
    }

    /** Takes a size and how it is attached, as in "72x40 column=28". */
    public static GlassKind parse(String glass, String source) {
        List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(glass);
        String size = words.get(0);
        Map<Fact, Integer> facts = new EnumMap<>(Fact.class);
        for (String fact : words.subList(1, words.size())) {
            int equals = fact.indexOf('=');
            facts.put(
                    Fact.valueOf(fact.substring(0, equals).replace('-', '_').toUpperCase(Locale.ROOT)),
                    Integer.decode(fact.substring(equals + 1)));
        }
        int by = size.indexOf('x');
        return new GlassKind(
                Integer.parseInt(size.substring(0, by)),
                Integer.parseInt(size.substring(by + 1)),
                Map.copyOf(facts),
                source);
    }
}
