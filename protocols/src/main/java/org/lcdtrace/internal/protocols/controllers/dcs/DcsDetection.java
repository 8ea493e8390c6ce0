package org.lcdtrace.internal.protocols.controllers.dcs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What detection should try for the colour controllers. */
final class DcsDetection implements DetectionHints {
    /** The vendor commands that only one chip's init has, as an opcode and its count of parameters. */
    private static final Map<Integer, DcsChip> TELLING = Map.of(
            0xE0_10,
            DcsChip.ST7735,
            0xB3_06,
            DcsChip.ST7735,
            0xB1_03,
            DcsChip.ST7735,
            0xE0_0E,
            DcsChip.ST7789,
            0xB2_05,
            DcsChip.ST7789,
            0xD0_02,
            DcsChip.ST7789,
            0xE0_0F,
            DcsChip.ILI9341,
            0xCB_05,
            DcsChip.ILI9341,
            0xCF_03,
            DcsChip.ILI9341,
            0xB1_02,
            DcsChip.ILI9341);

    private static final int LARGEST_OF_ST7735 = 162;

    private final DcsChip chip;

    DcsDetection(DcsChip chip) {
        this.chip = chip;
    }

    @Override
    public Grammar grammar() {
        return new DcsGrammar();
    }

    /** With no vendor commands, small windows mean an ST7735, and BGR without inversion on the whole RAM an ILI9341. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        Map<DcsChip, Integer> votes = new EnumMap<>(DcsChip.class);
        boolean inverts = false;
        boolean bgr = false;
        int place = 0;
        for (Instruction instruction : instructions) {
            if (!instruction.data && TELLING.containsKey(place)) {
                votes.merge(TELLING.get(place), 1, Integer::sum);
            }
            place = instruction.data ? (place + Math.min(instruction.parameter, 1)) : (instruction.value << Byte.SIZE);
            inverts |= instruction.operation == DcsOperation.INVERSION && Hex.bit(instruction.value, 0);
            if (instruction.operation == DcsOperation.ACCESS && instruction.parameter == 1) {
                bgr = (instruction.value & DcsPicture.BGR) != 0;
            }
        }
        int farthest = windows(instructions).farthest();
        DcsChip plain = farthest > 0 && farthest < LARGEST_OF_ST7735 && !inverts
                ? DcsChip.ST7735
                : bgr && !inverts ? DcsChip.ILI9341 : DcsChip.ST7789;
        DcsChip found = votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(plain);
        return setup.withPanel(DcsFamily.ALL.get(found.ordinal()).usualPanels().get(0));
    }

    private static DrawnWindows windows(List<Instruction> instructions) {
        DrawnWindows windows = new DrawnWindows();
        instructions.forEach(windows::add);
        return windows;
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        DrawnWindows windows = windows(instructions);
        Setup open = setup.withoutOption(ModuleOption.OFFSET);
        ToIntFunction<Panel> fit = panel -> windows.fit(windows.best(Placement.of(chip, open.withPanel(panel))));
        return setup.withPanel(setup.family().usualPanels().stream()
                .reduce((first, later) -> fit.applyAsInt(later) > fit.applyAsInt(first) ? later : first)
                .orElseThrow());
    }
}
