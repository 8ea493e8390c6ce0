package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.START_ROW;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.SentCommand;

/**
 * The first dots that some traffic lights, from which the kind of glass can be told.
 *
 * @param registers as they are when those dots are written
 * @param instructions all that run in the directions of those dots
 * @param earlier those in the directions before, such as the clear that comes before a flip
 * @param remapped whether the segment direction changed between the two
 */
record FirstDrawing(Registers registers, List<Instruction> instructions, List<Instruction> earlier, boolean remapped) {
    private static final int TRANSFERS = 6000;

    /** Runs the coming traffic on a chip that is then thrown away. */
    static FirstDrawing of(ScannedController trial, IntFunction<Traffic> ahead) {
        Traffic traffic = ahead.apply(TRANSFERS);
        List<Instruction> current = new ArrayList<>();
        List<Instruction> earlier = List.of();
        Registers turned = trial.registers.copy();
        Registers drawn = null;
        boolean remapped = false;
        for (int i = 0; i < traffic.size(); i++) {
            Instruction instruction = traffic.get(i, new Instruction());
            trial.execute(instruction, Diagnostics.NONE);
            boolean otherRemap = trial.registers.get(MIRROR_X) != turned.get(MIRROR_X);
            if (isPlaced(instruction) && (otherRemap || trial.registers.get(MIRROR_Y) != turned.get(MIRROR_Y))) {
                if (drawn != null) {
                    break;
                }
                remapped = otherRemap;
                turned = trial.registers.copy();
                earlier = current;
                current = new ArrayList<>();
            }
            current.add(instruction);
            if (drawn == null && isPlaced(instruction) && instruction.value != 0) {
                drawn = trial.registers.copy();
            }
        }
        return new FirstDrawing(drawn != null ? drawn : turned, current, earlier, remapped);
    }

    private static boolean isPlaced(Instruction instruction) {
        return instruction.operation == RamOperation.WRITE && instruction.address >= 0;
    }

    DrawingLog log() {
        return DrawingLog.of(instructions);
    }

    /** A driver that draws out of sight and then shows that part does not. */
    boolean keepsStartLine() {
        return instructions.stream()
                .dropWhile(one -> !isPlaced(one) || one.value == 0)
                .noneMatch(one -> one.operation instanceof CommandRow row
                        && row.sets(START_ROW)
                        && row.valueOf(START_ROW, SentCommand.upTo(one)) != registers.get(START_ROW));
    }

    boolean isLitOnlyAbove(int row) {
        List<DrawingLog.Write> lit = log().writes(ScannedRam.STRIDE).lit().all();
        return !lit.isEmpty() && lit.stream().allMatch(write -> write.address() / ScannedRam.STRIDE * Byte.SIZE < row);
    }

    /** Where a glass of this width starts, in the drawing's direction: with a whole row, or else so that it holds the dots. */
    int firstColumn(int width, int columns) {
        return wholeRowFrom(instructions, width)
                .or(() ->
                        wholeRowFrom(earlier, width).map(from -> remapped ? Math.max(0, columns - width - from) : from))
                .orElseGet(() -> log().writes(ScannedRam.STRIDE).lit().all().stream()
                        .mapToInt(write -> (int) write.place() + 1 - width)
                        .reduce(0, Math::max));
    }

    private static Optional<Integer> wholeRowFrom(List<Instruction> instructions, int width) {
        return DrawingLog.of(instructions).endedRuns().stream()
                .filter(run -> (run.length() == width || run.length() == PageFrames.inTiles(width))
                        && run.writes().get(0).address() >= 0)
                .map(run -> (int) run.place())
                .findFirst();
    }
}
