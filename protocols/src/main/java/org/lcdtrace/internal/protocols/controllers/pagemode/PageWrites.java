package org.lcdtrace.internal.protocols.controllers.pagemode;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** The writes of some traffic whose place in RAM is known, from which the size of the glass can be told. */
public record PageWrites(List<Instruction> all) {
    private static final int PAGES_OF_32_ROWS = 4;

    public static PageWrites among(List<Instruction> instructions) {
        return new PageWrites(instructions.stream()
                .filter(instruction -> instruction.operation == RamOperation.WRITE && instruction.address >= 0)
                .toList());
    }

    /** A frame that is drawn over again has shown all its pages. */
    public boolean showOnly32Rows() {
        int lastPage = all.stream()
                .mapToInt(write -> write.address / PageController.STRIDE)
                .max()
                .orElse(0);
        return lastPage == PAGES_OF_32_ROWS - 1
                && all.stream()
                                .filter(write -> write.address == all.get(0).address)
                                .count()
                        > 1;
    }

    public IntStream columns() {
        return all.stream().mapToInt(write -> (int) write.parameters);
    }
}
