package org.lcdtrace.internal.protocols.controllers.pagemode;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Panel;

/** The writes of some traffic whose place in RAM is known, from which the size of the glass can be told. */
public record PageWrites(List<Instruction> all) {
    private static final int PAGES = 8;
    private static final int USUAL_WIDTH = 128;

    /** A block of RAM from page 0 down, of which every byte is written. */
    public record Frame(int firstColumn, int width, int pages) {
        public int height() {
            return pages * Byte.SIZE;
        }

        /** Drivers that draw in tiles round the width up to a multiple of 8. */
        public boolean isAsWideAs(Panel panel) {
            return width == panel.width() || width == inTiles(panel.width());
        }
    }

    public static int inTiles(int dots) {
        return (dots + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
    }

    public static PageWrites among(List<Instruction> instructions) {
        return new PageWrites(instructions.stream()
                .filter(instruction -> instruction.operation == RamOperation.WRITE
                        && instruction.address >= 0
                        && page(instruction) < PAGES)
                .toList());
    }

    private static int page(Instruction write) {
        return write.address / PageController.STRIDE;
    }

    private static boolean isMirrored(Instruction write) {
        return write.address % PageController.STRIDE != write.parameters;
    }

    /** Those since the driver last turned the picture, which may move it to other columns, and since its first clear. */
    public PageWrites drawing() {
        int from = all.size();
        while (from > 0 && isMirrored(all.get(from - 1)) == isMirrored(all.get(all.size() - 1))) {
            from--;
        }
        PageWrites turned = new PageWrites(all.subList(from, all.size()));
        return (turned.pages() == pages() ? turned : this).afterClear();
    }

    /** Drivers clear the whole RAM whatever the glass. */
    private PageWrites afterClear() {
        BitSet cleared = new BitSet();
        int end = 0;
        for (Instruction write : all) {
            boolean nextFrame = cleared.get(write.address) && page(write) < PAGES - 1;
            if (write.value != 0 || nextFrame) {
                break;
            }
            cleared.set(write.address);
            end++;
        }
        boolean whole = cleared.cardinality() >= PAGES * USUAL_WIDTH;
        return whole && end < all.size() ? new PageWrites(all.subList(end, all.size())) : this;
    }

    /** The frame that these writes fill, if they fill one and nothing else. */
    public Optional<Frame> frame() {
        BitSet written = new BitSet();
        all.forEach(write -> written.set(write.address));
        IntSummaryStatistics columns = columns().summaryStatistics();
        Frame frame = new Frame(columns.getMin(), columns.getMax() - columns.getMin() + 1, pages());
        return !all.isEmpty() && written.cardinality() == frame.width * frame.pages
                ? Optional.of(frame)
                : Optional.empty();
    }

    /** How many pages there are down to the last that is written. */
    public int pages() {
        return all.stream().mapToInt(write -> page(write) + 1).max().orElse(0);
    }

    /** A frame that is drawn over again has shown all its pages. */
    public boolean startOver() {
        return all.stream().skip(1).anyMatch(write -> write.address == all.get(0).address);
    }

    /** How many columns lie from the first lit dot to the last. */
    public int litWidth() {
        IntSummaryStatistics lit = new PageWrites(
                        all.stream().filter(write -> write.value != 0).toList())
                .columns()
                .summaryStatistics();
        return lit.getCount() == 0 ? 0 : lit.getMax() - lit.getMin() + 1;
    }

    /** As the upright glass has them. */
    public IntStream columns() {
        return all.stream().mapToInt(write -> write.address % PageController.STRIDE);
    }
}
