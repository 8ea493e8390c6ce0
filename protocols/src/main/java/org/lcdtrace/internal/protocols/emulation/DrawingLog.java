package org.lcdtrace.internal.protocols.emulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What some traffic draws, run by run. It keeps every write, so it is for a look-ahead and not for a whole capture. */
public final class DrawingLog {
    /**
     * One byte that is stored.
     *
     * @param address {@link Instruction#NONE} where that is unknown or off the RAM
     * @param place how its panel describes where it went: the column as addressed, or the window
     */
    public record Write(int address, int value, long place) {}

    /** Writes of one kind with nothing between them. */
    public record Run(Operation operation, List<Write> writes) {
        public int length() {
            return writes.size();
        }

        public long place() {
            return writes.get(0).place;
        }

        /** Whether it is more than a fill with a pattern of so many bytes. */
        public boolean isVaried(int period) {
            for (int i = period; i < writes.size(); i++) {
                if (writes.get(i).value != writes.get(i - period).value) {
                    return true;
                }
            }
            return false;
        }
    }

    private final List<Run> ended = new ArrayList<>();
    private @Nullable Run open;

    public static DrawingLog of(List<Instruction> instructions) {
        DrawingLog log = new DrawingLog();
        for (Instruction instruction : instructions) {
            log.add(instruction);
        }
        return log;
    }

    /** Takes any instruction, which may be reused afterwards. Returns the run that it starts, if it does. */
    public @Nullable Run add(Instruction instruction) {
        if (open != null && !open.operation.equals(instruction.operation)) {
            ended.add(open);
            open = null;
        }
        if (instruction.operation.role() != Operation.Role.WRITE) {
            return null;
        }
        Run run = open != null ? open : new Run(instruction.operation, new ArrayList<>());
        run.writes.add(new Write(instruction.address, instruction.payload(), instruction.parameters));
        open = run;
        return run.length() == 1 ? run : null;
    }

    /** The runs that something follows. The last may have been cut off by the end of the look-ahead. */
    public List<Run> endedRuns() {
        return ended;
    }

    public List<Run> runs() {
        return Stream.concat(ended.stream(), Stream.ofNullable(open)).toList();
    }

    /** The writes whose address is known, in a RAM with rows of so many addresses. */
    public PlacedWrites writes(int stride) {
        List<Write> placed = new ArrayList<>();
        for (Run run : runs()) {
            for (Write write : run.writes) {
                if (write.address >= 0) {
                    placed.add(write);
                }
            }
        }
        return new PlacedWrites(placed, stride);
    }
}
