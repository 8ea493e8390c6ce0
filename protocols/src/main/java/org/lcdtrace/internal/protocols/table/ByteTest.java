package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.traces.text.PlainText;

/** What some values in a command must all be, as in "n=2 p1[5:0]=0,15-63". A range such as 3- has no end. */
public final class ByteTest {
    private record Range(int least, int most) {}

    private record Clause(Bits bits, List<Range> ranges) {}

    /** It has no clause, and so always holds. */
    static final ByteTest ANY = new ByteTest(List.of());

    private final List<Clause> clauses;

    private ByteTest(List<Clause> clauses) {
        this.clauses = clauses;
    }

    static ByteTest parse(ChipLine line) {
        List<Clause> clauses = new ArrayList<>();
        for (String word : line.words()) {
            ChipLine values = line.with(word).after("=");
            if (values.text().isEmpty()) {
                throw line.error(PlainText.quote(word) + " gives no values. Write it as in p1=0-63.");
            }
            List<Range> ranges = new ArrayList<>();
            for (String range : ChipLine.split(values.text(), ',')) {
                int least = line.number(line.with(range).before("-").text());
                String end = range.contains("-") ? line.with(range).after("-").text() : range;
                ranges.add(new Range(least, end.isEmpty() ? Integer.MAX_VALUE : line.number(end)));
            }
            clauses.add(new Clause(new Bits(line.with(word).before("=")), ranges));
        }
        return new ByteTest(clauses);
    }

    public boolean holds(SentCommand command) {
        for (Clause clause : clauses) {
            int value = clause.bits.read(command);
            boolean found = false;
            for (Range range : clause.ranges) {
                found |= value >= range.least && value <= range.most;
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    /** The last byte that it reads: 0 for the opcode, and else a parameter. */
    public int lastByte() {
        int last = 0;
        for (Clause clause : clauses) {
            last = Math.max(last, clause.bits.lastByte());
        }
        return last;
    }
}
