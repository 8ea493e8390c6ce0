package org.lcdtrace.internal.protocols.controllers.epaper;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.TableOperation;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;

/** Tells the glass from what a driver sets and draws. */
final class PaperSizes {
    private int rows;
    private int lowestByte = Paper.STRIDE;
    private int highestByte = -1;
    private int windowEnd;
    private int gates;
    private int longestRun;
    private Uc8151.@Nullable Area resolution;

    PaperSizes(List<Instruction> instructions) {
        int run = 0;
        for (Instruction instruction : instructions) {
            run = instruction.operation.role() == Operation.Role.WRITE ? run + 1 : 0;
            longestRun = Math.max(longestRun, run);
            if (instruction.address != Instruction.NONE) {
                rows = Math.max(rows, instruction.address / Paper.STRIDE + 1);
                lowestByte = Math.min(lowestByte, instruction.address % Paper.STRIDE);
                highestByte = Math.max(highestByte, instruction.address % Paper.STRIDE);
            } else if (instruction.parameter > 0 && !instruction.awaitsMore) {
                note(instruction.operation, instruction.parameters);
            }
        }
    }

    private void note(Operation operation, long bytes) {
        if (operation == SsdOperation.GATES) {
            gates = PaperOperation.lowFirst(bytes, 0) + 1;
        } else if (operation == SsdOperation.X_WINDOW) {
            windowEnd = Math.max(windowEnd, Math.max(TableOperation.at(bytes, 0), TableOperation.at(bytes, 1)));
        } else if (operation == UcOperation.RESOLUTION) {
            resolution = Uc8151.Area.ofResolution(bytes);
        }
    }

    boolean hasWindowBeyond(int columns) {
        return windowEnd * Byte.SIZE >= columns;
    }

    boolean scansOrFills(int columns, int height) {
        return gates == height || longestRun == columns / Byte.SIZE * height;
    }

    /** A size that is set counts most, then one that is filled, then the rows that are scanned. */
    Panel best(Family family) {
        Uc8151.Area set = resolution;
        if (set != null && family.supports(set.bytes() * Byte.SIZE, set.rows())) {
            return new Panel(family, set.bytes() * Byte.SIZE, set.rows());
        }
        int bytes = highestByte + 1 - (lowestByte == 1 ? 1 : 0);
        List<Predicate<Panel>> tests = List.of(
                panel -> bytes(panel) * panel.height() == longestRun,
                panel -> bytes(panel) == bytes && panel.height() == rows,
                panel -> bytes(panel) >= bytes && panel.height() == gates,
                panel -> bytes(panel) >= bytes && panel.height() >= rows);
        return tests.stream()
                .flatMap(test -> family.usualPanels().stream().filter(test))
                .findFirst()
                .orElseGet(() -> new Panel(family, bytes * Byte.SIZE, rows));
    }

    private static int bytes(Panel panel) {
        return (panel.width() + 7) / Byte.SIZE;
    }
}
