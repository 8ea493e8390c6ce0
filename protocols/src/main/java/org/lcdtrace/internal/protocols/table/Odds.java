package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcdtrace.internal.traces.text.PlainText;

/** How much each command speaks for a chip's driver, in bits, by its title and its bytes. The first case that holds counts. */
public final class Odds {
    private record Case(double bits, ByteTest test) {}

    private final Map<CommandRow, List<Case>> cases = new HashMap<>();

    /** Takes lines such as "Set contrast | 2 p1=0-63; -4". */
    Odds(List<ChipLine> lines, CommandTable table) {
        Map<String, List<Case>> byTitle = new HashMap<>();
        for (ChipLine line : lines) {
            List<Case> some = new ArrayList<>();
            for (String one : ChipLine.split(line.after("|").text(), ';')) {
                some.add(new Case(
                        Double.parseDouble(line.with(one).before(" ").text()),
                        ByteTest.parse(line.with(one).after(" "))));
            }
            byTitle.put(line.before("|").text(), some);
        }
        Set<String> unused = new HashSet<>(byTitle.keySet());
        for (CommandRow command : table.commands()) {
            cases.put(command, byTitle.getOrDefault(command.title(), List.of()));
            unused.remove(command.title());
        }
        if (!unused.isEmpty()) {
            throw lines.get(0)
                    .error("no row has the title "
                            + PlainText.quote(unused.iterator().next()) + ". Check its spelling.");
        }
    }

    public double of(CommandRow command, SentCommand sent, double otherwise) {
        for (Case one : cases.getOrDefault(command, List.of())) {
            if (one.test.holds(sent)) {
                return one.bits;
            }
        }
        return otherwise;
    }
}
