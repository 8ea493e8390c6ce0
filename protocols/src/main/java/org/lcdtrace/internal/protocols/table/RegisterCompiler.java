package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.traces.text.PlainText;

/** Makes a register of each name that some row sets. A line of its own may give it a role and its starting values. */
final class RegisterCompiler {
    /** Where a register is listed, and the bits that the rows give it. */
    private record Use(String heading, int mask) {}

    private static final String NONE = "-";

    private final ChipText text;
    private final Map<String, Use> uses = new LinkedHashMap<>();
    private final Map<String, Register> byName = new HashMap<>();

    RegisterCompiler(ChipText text) {
        this.text = text;
    }

    /** A register is listed under the command that sets it, or by itself if several do, as the pointer always is. */
    void note(ChipText.Row row, String title) {
        for (ChipLine detail : row.details()) {
            for (String word : detail.keyword().equals("sets") ? detail.words() : List.<String>of()) {
                ChipLine target = detail.with(word).before("=");
                String name = target.before("[").text();
                int mask = target.text().contains("[")
                        ? Bits.mask(target, 0xFFFF)
                        : (1 << new Bits(detail.with(word).after("=")).width()) - 1;
                Use other = uses.getOrDefault(name, new Use(title, 0));
                uses.put(name, new Use(other.heading.equals(title) ? title : "", other.mask | mask));
            }
        }
    }

    /** A relative's register that no row sets any more is gone. */
    RegisterSet compile() {
        for (ChipLine line : text.allNamed()) {
            if (line.keyword().equals("register")
                    && line.file().equals(text.file)
                    && !uses.containsKey(line.before(" ").text())) {
                throw line.error("no row sets "
                        + PlainText.quote(line.before(" ").text()) + ". Check its spelling under 'sets'.");
            }
        }
        List<Register> alone = new ArrayList<>();
        List<Register> underCommands = new ArrayList<>();
        BitSet places = new BitSet();
        for (Map.Entry<String, Use> use : uses.entrySet()) {
            Register register = define(use.getKey(), use.getValue(), places);
            byName.put(use.getKey(), register);
            (register.name().isEmpty() ? alone : underCommands).add(register);
        }
        RegisterSet set = new RegisterSet();
        alone.addAll(underCommands);
        for (Register register : alone) {
            set.add(register);
        }
        return set;
    }

    /** Takes the places that other registers have, and adds this one's. */
    private Register define(String name, Use use, BitSet places) {
        ChipLine declared = text.named("register", name);
        ChipLine line = declared != null ? declared : new ChipLine(text.file, 0, "register", name + " - - -");
        List<String> words = line.wordsLike("on display 0 1");
        int place = words.get(1).equals(NONE)
                ? RegisterRole.COUNT + byName.size()
                : line.choice(RegisterRole.values(), words.get(1), "a role").ordinal();
        if (places.get(place)) {
            throw line.error("two registers have the role " + words.get(1) + ". Give one of them none.");
        }
        places.set(place);
        boolean alone = use.heading.isEmpty() || place <= RegisterRole.Y.ordinal();
        return new Register(
                place,
                alone ? name : use.heading,
                alone ? "" : name,
                use.mask,
                value(line, words.get(2)),
                value(line, words.get(3)),
                0);
    }

    private static int value(ChipLine line, String word) {
        return word.equals(NONE) ? Controller.UNKNOWN : line.number(word);
    }

    /** Whether it is a relative's, whose rows that set it were all dropped. */
    boolean isGone(String name) {
        return !byName.containsKey(name) && text.named("register", name) != null;
    }

    Register named(ChipLine name) {
        Register register = byName.get(name.text());
        if (register == null) {
            throw name.error("no row sets " + PlainText.quote(name.text()) + ". Check its spelling.");
        }
        return register;
    }
}
