package org.lcdtrace.internal.protocols.controllers.dcs;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** The vendor commands that only one chip's init has, each as an opcode and its count of parameters. */
final class InitSignature {
    private static final Map<DcsChip, Set<Integer>> TELLING = Map.of(
            DcsChip.ST7735, Set.of(0xE0_10, 0xB1_03, 0xB2_03, 0xB3_06, 0xC0_03, 0xC3_02, 0xC4_02),
            DcsChip.ST7789, Set.of(0xE0_0E, 0xB2_05, 0xBB_01, 0xC6_01, 0xD0_02),
            DcsChip.ILI9341, Set.of(0xE0_0F, 0xB1_02, 0xC5_02, 0xCB_05, 0xCF_03, 0xE8_03, 0xED_04));

    private InitSignature() {}

    static boolean isOf(DcsChip chip, int opcode, int parameters) {
        return parameters <= 0xFF && requireNonNull(TELLING.get(chip)).contains(opcode << Byte.SIZE | parameters);
    }

    static boolean isOfAny(int opcode, int parameters) {
        return TELLING.keySet().stream().anyMatch(chip -> isOf(chip, opcode, parameters));
    }

    /** The chip that most of the vendor commands speak for. */
    static Optional<DcsChip> likeliest(List<Instruction> instructions) {
        Map<DcsChip, Integer> votes = new EnumMap<>(DcsChip.class);
        for (int i = 0; i < instructions.size(); i++) {
            Instruction last = instructions.get(i);
            boolean ends = i + 1 == instructions.size() || !instructions.get(i + 1).data;
            if (ends && last.operation instanceof VendorCommand && last.parameter <= i) {
                int opcode = instructions.get(i - last.parameter).value;
                Stream.of(DcsChip.values())
                        .filter(chip -> isOf(chip, opcode, last.parameter))
                        .forEach(chip -> votes.merge(chip, 1, Integer::sum));
            }
        }
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
