package org.lcdtrace.internal.protocols.emulation;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A line of a chip's state, for display. Its value is null where it is unknown. */
public record StateLine(String name, @Nullable String value) {
    private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" ,"));

    /** One list for a module, with the chip's number before each name if there are several. */
    public static List<StateLine> ofChips(List<List<StateLine>> chips) {
        if (chips.size() == 1) {
            return chips.get(0);
        }
        List<StateLine> all = new ArrayList<>();
        for (int i = 0; i < chips.size(); i++) {
            for (StateLine line : chips.get(i)) {
                all.add(new StateLine("Chip " + (i + 1) + ": " + line.name, line.value));
            }
        }
        return all;
    }

    /** A line for each command that sets registers, with the byte that last did. One whose arguments came first has none. */
    public static List<StateLine> of(Registers registers) {
        return of(registers, setter -> setter.argument == Instruction.NONE ? setter.hex() : "");
    }

    /** Takes what gives all the bytes of a command. */
    public static List<StateLine> of(Registers registers, Function<Instruction, String> bytes) {
        List<StateLine> lines = new ArrayList<>();
        registers
                .registerSet()
                .byHeading()
                .forEach((heading, fields) -> lines.add(new StateLine(heading, value(registers, fields, bytes))));
        return lines;
    }

    /** As in "3F: MUX=63 (64 rows)". */
    private static @Nullable String value(
            Registers registers, List<Register> fields, Function<Instruction, String> bytes) {
        StringJoiner values = new StringJoiner(" ");
        boolean anyIsKnown = false;
        for (Register field : fields) {
            anyIsKnown |= registers.isKnown(field);
            values.add((field.name().isEmpty() ? "" : field.name() + "=")
                    + (registers.isKnown(field) ? field.shown(registers.get(field)) : "?"));
        }
        Instruction setter = lastSetter(registers, fields);
        String sent = setter == null ? "" : bytes.apply(setter);
        String effect = setter == null ? "" : setter.effect();
        String meaning = addsNothing(effect, values.toString()) ? "" : " (" + effect + ")";
        return anyIsKnown ? (sent.isEmpty() ? "" : sent + ": ") + values + meaning : null;
    }

    /** The last byte that set any of them, unless a reset or another command has changed the first since. */
    private static @Nullable Instruction lastSetter(Registers registers, List<Register> fields) {
        Instruction last = fields.get(0).name().isEmpty() ? null : registers.setter(fields.get(0));
        for (Register field : fields) {
            Instruction setter = registers.setter(field);
            last = last != null && setter != null && setter.number > last.number ? setter : last;
        }
        return last;
    }

    private static boolean addsNothing(String meaning, String fields) {
        for (String word : WORDS.split(meaning)) {
            if (!fields.contains(word)) {
                return false;
            }
        }
        return true;
    }
}
