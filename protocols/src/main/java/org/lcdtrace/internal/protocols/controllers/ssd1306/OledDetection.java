package org.lcdtrace.internal.protocols.controllers.ssd1306;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.controllers.pagemode.PageWrites;
import org.lcdtrace.internal.protocols.controllers.pagemode.RamOperation;
import org.lcdtrace.internal.protocols.emulation.CommonOperation;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What detection should try for the OLED controllers. */
final class OledDetection implements DetectionHints {
    private static final int WIDEST = 128;
    private static final int TALLEST = 64;

    private final OledChip chip;

    OledDetection(OledChip chip) {
        this.chip = chip;
    }

    @Override
    public Grammar grammar() {
        return new OledGrammar();
    }

    /** Takes the instructions as an SSD1306 understood them. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        boolean windows = instructions.stream().anyMatch(instruction -> instruction.operation == OledOperation.COLUMNS);
        IntPredicate dcDc = value -> (value & 0xFE) == 0x8A;
        OledChip found = OledChip.SSD1306;
        if (!windows
                && (drawsFromColumnTwo(instructions)
                        || (parameters(instructions, OledOperation.REFERENCE).anyMatch(dcDc)
                                && parameters(instructions, OledOperation.CHARGE_PUMP)
                                        .findAny()
                                        .isEmpty()))) {
            found = OledChip.SH1106;
        } else if (parameters(instructions, OledOperation.CHARGE_PUMP).anyMatch(value -> Hex.bit(value, 7))) {
            found = OledChip.SSD1315;
        } else if (parameters(instructions, OledOperation.CHARGE_PUMP).findAny().isEmpty()
                && instructions.stream().anyMatch(OledDetection::isOfSsd1309)) {
            found = OledChip.SSD1309;
        }
        return setup.withPanel(new Panel(OledFamily.ALL.get(found.ordinal()), WIDEST, TALLEST));
    }

    /** Its unlock command, or the values that its drivers give two registers. */
    private static boolean isOfSsd1309(Instruction instruction) {
        return (instruction.operation == CommonOperation.UNDEFINED
                        && instruction.value == OledOperation.LOCK.row().first())
                || (instruction.parameter == 1
                        && ((instruction.operation == OledOperation.VCOMH && instruction.value == 0x34)
                                || (instruction.operation == OledOperation.CLOCK && instruction.value == 0xA0)));
    }

    private static IntStream parameters(List<Instruction> instructions, OledOperation operation) {
        return instructions.stream()
                .filter(instruction -> instruction.operation == operation && instruction.parameter == 1)
                .mapToInt(instruction -> instruction.value);
    }

    private static boolean drawsFromColumnTwo(List<Instruction> instructions) {
        int run = 0;
        boolean afterWrite = false;
        for (Instruction instruction : instructions) {
            boolean write = instruction.operation == RamOperation.WRITE && instruction.address >= 0;
            run = write && (run > 0 || (!afterWrite && instruction.parameters == 2)) ? run + 1 : 0;
            afterWrite = write;
            if (run == WIDEST && instruction.parameters == 1) {
                return true;
            }
        }
        return false;
    }

    /** The multiplex ratio gives the height. In mid-stream, a frame that is drawn over again does. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        PageWrites writes = PageWrites.among(instructions);
        int rows = parameters(instructions, OledOperation.MULTIPLEX)
                .map(ratio -> ratio % TALLEST + 1)
                .reduce((first, later) -> later)
                .orElse(writes.showOnly32Rows() ? TALLEST / 2 : TALLEST);
        IntSummaryStatistics drawn = writes.columns().summaryStatistics();
        Panel best = setup.family().usualPanels().stream()
                .filter(panel -> panel.height() == rows)
                .filter(panel -> panel.width() == WIDEST || (long) drawn.getMax() - drawn.getMin() < panel.width())
                .min(Comparator.comparingInt(panel -> drawn.getMin() == OledGlass.firstColumn(chip, panel) ? 0 : 1))
                .orElse(new Panel(setup.family(), WIDEST, rows > TALLEST / 2 ? TALLEST : TALLEST / 2));
        return setup.withPanel(best);
    }
}
