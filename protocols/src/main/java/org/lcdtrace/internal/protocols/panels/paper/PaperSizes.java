package org.lcdtrace.internal.protocols.panels.paper;

import static org.lcdtrace.internal.protocols.table.RegisterRole.HEIGHT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.LAST_LINE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.WIDTH;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** Tells the glass from what a driver sets and draws. */
final class PaperSizes {
    private final Box drawn;
    private final int longestRun;
    private int windowEnd;
    private int gates;
    private @Nullable Box resolution;

    PaperSizes(List<Instruction> instructions) {
        DrawingLog log = DrawingLog.of(instructions);
        drawn = log.writes(PaperController.STRIDE).extent();
        longestRun = log.runs().stream().mapToInt(DrawingLog.Run::length).max().orElse(0);
        for (Instruction instruction : instructions) {
            if (instruction.parameter > 0
                    && !instruction.awaitsMore
                    && instruction.operation instanceof CommandRow row) {
                note(row, SentCommand.upTo(instruction));
            }
        }
    }

    private void note(CommandRow row, SentCommand sent) {
        if (row.sets(LAST_LINE)) {
            gates = row.valueOf(LAST_LINE, sent) + 1;
        } else if (row.sets(WIDTH)) {
            resolution = new Box(0, 0, Math.max(1, row.valueOf(WIDTH, sent)) * Byte.SIZE, row.valueOf(HEIGHT, sent));
        } else if (row.sets(X_LAST)) {
            windowEnd = Math.max(windowEnd, Math.max(sent.at(1), sent.at(2)));
        }
    }

    boolean hasWindowBeyond(int columns) {
        return windowEnd * Byte.SIZE >= columns;
    }

    boolean scansOrFills(Box dots) {
        return gates == dots.height() || longestRun == dots.area() / Byte.SIZE;
    }

    /** A size that is set counts most, then one that is filled, then the rows that are scanned. */
    Panel best(Family family) {
        Box set = resolution;
        if (set != null && family.supports(set.width(), set.height())) {
            return new Panel(family, set.width(), set.height());
        }
        int bytes = drawn.width() + (drawn.x() == 1 ? 0 : drawn.x());
        int rows = drawn.height();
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
