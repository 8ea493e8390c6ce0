package org.lcdtrace.internal.protocols.table;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** A line of a chip file: its first word, and the rest without a comment. */
public record ChipLine(String file, int number, String keyword, String text) {
    static ChipLine of(String file, int number, String line) {
        int space = line.indexOf(' ');
        return new ChipLine(
                file,
                number,
                space < 0 ? line : line.substring(0, space),
                space < 0 ? "" : line.substring(space).strip());
    }

    /** Every run reads some of these files, so this does without patterns. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int found = text.indexOf(separator, from);
            int to = found < 0 ? text.length() : found;
            String part = text.substring(from, to).strip();
            if (!part.isEmpty()) {
                parts.add(part);
            }
            from = to + 1;
        }
        return parts;
    }

    public List<String> words() {
        return split(text, ' ');
    }

    /** Its words, which must be as many as those of an example. */
    List<String> wordsLike(String example) {
        List<String> words = words();
        if (words.size() != split(example, ' ').size()) {
            throw error("'" + keyword + "' has too few or too many words. Write it as in '" + keyword + " " + example
                    + "'.");
        }
        return words;
    }

    /** The same line with only a part of its text. */
    ChipLine with(String part) {
        return new ChipLine(file, number, keyword, part.strip());
    }

    /** The text up to a mark, or all of it. */
    public ChipLine before(String mark) {
        return text.contains(mark) ? with(text.substring(0, text.indexOf(mark))) : this;
    }

    /** The text after a mark, or none. */
    public ChipLine after(String mark) {
        return with(text.contains(mark) ? text.substring(text.indexOf(mark) + mark.length()) : "");
    }

    /** In decimal, or in hex after 0x. */
    public int number(String word) {
        return word.startsWith("0x") ? number(word.substring(2), 16) : number(word, 10);
    }

    int number(String word, int radix) {
        Integer value = Ints.tryParse(word, radix);
        if (value == null || value < 0) {
            throw error(PlainText.quote(word)
                    + (radix == 10
                            ? " is not a number. Write it as in 21 or 0x15."
                            : " is not a number in hex. Write it as in AF."));
        }
        return value;
    }

    /** A width and a height, as in 128x64. */
    public Box size(String word) {
        ChipLine size = with(word);
        return new Box(0, 0, number(size.before("x").text, 10), number(size.after("x").text, 10));
    }

    /** Those of a list such as 20-22,2E. */
    BitSet opcodes(String list) {
        BitSet opcodes = new BitSet();
        for (String range : split(list, ',')) {
            int first = number(with(range).before("-").text, 16);
            int last = range.contains("-") ? number(with(range).after("-").text, 16) : first;
            if (last < first || last >= CommandTable.OPCODES) {
                throw error(PlainText.quote(range)
                        + " is not an opcode or a rising range of them. Write it as in AE or B0-B7.");
            }
            opcodes.set(first, last + 1);
        }
        return opcodes;
    }

    public <E extends Enum<E>> E choice(E[] constants, String word, String what) {
        try {
            return Labels.parse(constants, word, what);
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public InputException error(String problem) {
        return InputException.at(file, number, problem);
    }
}
