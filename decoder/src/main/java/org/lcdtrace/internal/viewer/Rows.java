package org.lcdtrace.internal.viewer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.index.FaultIndex;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.listing.Fold;
import org.lcdtrace.internal.listing.Folding;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** The folded listing, block by block. One pass finds where the rows begin, so that any block can be folded on its own. */
final class Rows {
    /** Far more than any command's table of parameters, and still a line that a page can show. */
    private static final int SHOWN_PARAMETERS = 1024;

    /** The rows that begin in a block, and how many of them are commands or have a fault. */
    record Counts(int rows, int commands, int faults) {
        static Counts of(List<Row> rows) {
            return new Counts(
                    rows.size(),
                    (int) rows.stream()
                            .filter(row -> row.kind() == Row.Kind.COMMAND)
                            .count(),
                    (int) rows.stream().filter(row -> !row.faults().isEmpty()).count());
        }
    }

    private final Timeline timeline;
    private final int blockSize;
    private final List<String> rules;
    private final boolean severalChips;
    private final BitSet starts = new BitSet();
    private final BitSet commands = new BitSet();
    private final BitSet faulty = new BitSet();
    /** The row that runs on past the end of a block, perhaps for millions of pixels. */
    private final Map<Integer, Row> overhanging = new HashMap<>();

    private final List<Long> blockStarts = new ArrayList<>();
    private int chips;

    Rows(Timeline timeline, int blockSize, List<String> rules) {
        this.timeline = timeline;
        this.blockSize = blockSize;
        this.rules = rules;
        List<Fold> overhangs = new ArrayList<>();
        Folding folding = new Folding(
                fold -> {
                    index(fold);
                    if (blockOf(fold.first().number) != blockOf(fold.last())) {
                        overhangs.add(fold);
                    }
                },
                false,
                SHOWN_PARAMETERS);
        timeline.replay(1, timeline.size(), instruction -> {
            if ((instruction.number - 1) % blockSize == 0) {
                blockStarts.add(instruction.start);
            }
            folding.add(instruction);
        });
        folding.finish();
        severalChips = Integer.bitCount(chips) > 1;
        overhangs.forEach(fold -> overhanging.put(blockOf(fold.first().number), row(fold)));
    }

    private void index(Fold fold) {
        int first = (int) fold.first().number;
        chips |= fold.first().chips;
        starts.set(first);
        commands.set(first, Row.Kind.of(fold.first()) == Row.Kind.COMMAND);
        for (int number = first; number <= fold.last(); number++) {
            if (timeline.faults.at(number) != 0) {
                faulty.set(first);
                break;
            }
        }
    }

    int blockOf(long number) {
        return (int) (Math.max(0, number - 1) / blockSize);
    }

    int first(int block) {
        return block * blockSize + 1;
    }

    int last(int block) {
        return Math.min(timeline.size(), (block + 1) * blockSize);
    }

    long startOf(int block) {
        return blockStarts.get(block);
    }

    boolean endsRow(int number) {
        return starts.get(number + 1);
    }

    Counts counts(int block) {
        return new Counts(count(starts, block), count(commands, block), count(faulty, block));
    }

    private int count(BitSet set, int block) {
        return set.get(first(block), last(block) + 1).cardinality();
    }

    List<Row> of(int block) {
        List<Row> rows = new ArrayList<>();
        int first = starts.nextSetBit(first(block));
        Row overhang = overhanging.get(block);
        int last = overhang == null ? last(block) : overhang.first() - 1;
        if (first > 0 && first <= last) {
            Folding folding = new Folding(fold -> rows.add(row(fold)), false, SHOWN_PARAMETERS);
            timeline.replay(first, last, folding::add);
            folding.finish();
        }
        if (overhang != null) {
            rows.add(overhang);
        }
        return rows;
    }

    /** The commands, and one row for all that lies between two of them. */
    List<Row> commandsOf(int block) {
        List<Row> rows = new ArrayList<>();
        for (Row row : of(block)) {
            int previous = rows.size() - 1;
            if (row.kind() == Row.Kind.COMMAND) {
                rows.add(row);
            } else if (previous < 0 || rows.get(previous).kind() == Row.Kind.COMMAND) {
                rows.add(row.through(row));
            } else {
                rows.set(previous, rows.get(previous).through(row));
            }
        }
        return rows;
    }

    private Row row(Fold fold) {
        Instruction first = fold.first();
        String text = (severalChips ? "Chip " + first.chipNames() + ": " : "")
                + fold.title().strip()
                + (fold.effect().isEmpty() ? "" : ": " + fold.effect())
                + fold.pollNote();
        int number = (int) first.number;
        return new Row(
                number,
                (int) fold.last(),
                first.start,
                fold.end(),
                Row.Kind.of(first),
                fold.hex(),
                text,
                faulty.get(number) ? faults(number, (int) fold.last()) : List.of());
    }

    /** The first of each rule. */
    private List<Fault> faults(int first, int last) {
        FaultIndex index = timeline.faults;
        List<Fault> faults = new ArrayList<>();
        long seen = 0;
        for (int number = first; number <= last; number++) {
            if ((index.at(number) & ~seen) == 0) {
                continue;
            }
            for (FaultIndex.Detail detail : index.occurrences(number)) {
                long mask = index.maskOf(detail.like().rule());
                if ((mask & ~seen) != 0) {
                    faults.add(Fault.of(detail, number));
                }
                seen |= mask;
            }
            for (String rule : rules) {
                if ((index.maskOf(rule) & index.at(number) & ~seen) != 0) {
                    long time = timeline.time(number);
                    faults.add(new Fault(
                            rule, "one of too many to keep the details of", time, time, null, 0, number, null));
                }
            }
            seen |= index.at(number);
        }
        return faults;
    }
}
