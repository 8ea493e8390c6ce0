package org.lcdtrace.internal.protocols.controllers.pagemode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Traffic;

/**
 * The first dots that some traffic lights, from which the kind of glass can be told.
 *
 * @param registers as they are when those dots are written
 * @param instructions all that run in the directions of those dots
 * @param earlier those in the directions before, such as the clear that comes before a flip
 * @param remapped whether the segment direction changed between the two
 */
public record FirstDrawing(
        PageRegisters registers, List<Instruction> instructions, List<Instruction> earlier, boolean remapped) {
    private static final int TRANSFERS = 6000;

    /** Runs the coming traffic on a chip that is then thrown away. */
    public static FirstDrawing of(PageController<?> trial, IntFunction<Traffic> ahead) {
        Traffic traffic = ahead.apply(TRANSFERS);
        List<Instruction> current = new ArrayList<>();
        List<Instruction> earlier = List.of();
        PageRegisters turned = trial.registers.copy();
        PageRegisters drawn = null;
        boolean remapped = false;
        for (int i = 0; i < traffic.size(); i++) {
            Instruction instruction = traffic.get(i, new Instruction());
            trial.execute(instruction, Diagnostics.NONE);
            boolean otherRemap = trial.registers.get(PageRegister.REMAP) != turned.get(PageRegister.REMAP);
            if (isPlaced(instruction)
                    && (otherRemap || trial.registers.get(PageRegister.SCAN) != turned.get(PageRegister.SCAN))) {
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

    /** Where a glass of this width starts, in the drawing's direction: with a whole row, or else so that it holds the dots. */
    public int firstColumn(int width, int columns) {
        return wholeRowFrom(instructions, width)
                .or(() ->
                        wholeRowFrom(earlier, width).map(from -> remapped ? Math.max(0, columns - width - from) : from))
                .orElseGet(() -> instructions.stream()
                        .filter(write -> isPlaced(write) && write.value != 0)
                        .mapToInt(write -> (int) write.parameters + 1 - width)
                        .reduce(0, Math::max));
    }

    private static Optional<Integer> wholeRowFrom(List<Instruction> instructions, int width) {
        int run = 0;
        for (int i = 0; i < instructions.size(); i++) {
            boolean write = isPlaced(instructions.get(i));
            if (!write && (run == width || run == PageWrites.inTiles(width))) {
                return Optional.of((int) instructions.get(i - run).parameters);
            }
            run = write ? run + 1 : 0;
        }
        return Optional.empty();
    }
}
