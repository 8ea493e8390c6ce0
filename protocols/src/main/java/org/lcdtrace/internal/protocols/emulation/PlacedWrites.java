package org.lcdtrace.internal.protocols.emulation;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Some writes at known addresses, in a RAM with rows of so many addresses. */
public record PlacedWrites(List<DrawingLog.Write> all, int stride) {
    public PlacedWrites where(Predicate<DrawingLog.Write> test) {
        return new PlacedWrites(all.stream().filter(test).toList(), stride);
    }

    public PlacedWrites from(int index) {
        return new PlacedWrites(all.subList(index, all.size()), stride);
    }

    /** Those that set some dot. */
    public PlacedWrites lit() {
        return where(write -> write.value() != 0);
    }

    public int column(DrawingLog.Write write) {
        return write.address() % stride;
    }

    public int row(DrawingLog.Write write) {
        return write.address() / stride;
    }

    public IntStream columns() {
        return all.stream().mapToInt(this::column);
    }

    /** From the first column that is written to the last, and from row 0 to the last. It is empty if nothing is written. */
    public Box extent() {
        IntSummaryStatistics columns = columns().summaryStatistics();
        return all.isEmpty()
                ? new Box(0, 0, 0, 0)
                : new Box(
                        columns.getMin(),
                        0,
                        columns.getMax() - columns.getMin() + 1,
                        all.stream().mapToInt(this::row).max().orElseThrow() + 1);
    }

    public BitSet addresses() {
        BitSet addresses = new BitSet();
        all.forEach(write -> addresses.set(write.address()));
        return addresses;
    }

    /** A drawing that is begun again has shown all of itself. */
    public boolean startOver() {
        return all.stream()
                .skip(1)
                .anyMatch(write -> write.address() == all.get(0).address());
    }
}
