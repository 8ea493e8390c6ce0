package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.DotHints;
import org.lcdtrace.internal.protocols.advice.RepeatWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What the final state says about a complaint. */
final class Ks0108Hints {
    private final RepeatWatch switchingOff = RepeatWatch.ofSwitchingOff("3E");
    private final DotHints dots;
    private final int chipBytes;

    Ks0108Hints(int chips, int height) {
        chipBytes = Ks0108Chip.COLUMNS * ((height + Byte.SIZE - 1) / Byte.SIZE);
        dots = new DotHints(chips * chipBytes, Ks0108Operation.WRITE);
    }

    void executed(Instruction instruction, Ks0108Operation operation) {
        if (instruction.data) {
            for (int rest = instruction.chips; rest != 0; rest &= rest - 1) {
                dots.written(instruction, instruction.value);
            }
            switchingOff.drawn();
        } else if (operation == Ks0108Operation.DISPLAY && !Hex.bit(instruction.value, 0)) {
            switchingOff.blanked(instruction, operation);
        }
    }

    void finish(Ks0108Chip[] chips, Diagnostics diagnostics) {
        dots.finish(diagnostics);
        switchingOff.finish(diagnostics);
        Instruction switched = latestSetter(chips, Ks0108Chip.DISPLAY);
        for (int i = 0; i < chips.length; i++) {
            Ks0108Chip chip = chips[i];
            String name = "chip " + (i + 1);
            Advice advice = new Advice(diagnostics, chip.registers);
            chip.staleReads.finish(diagnostics);
            if (chip.registers.isOn(Ks0108Chip.START_LINE)) {
                advice.give(
                        Hints.SCROLLED,
                        Ks0108Chip.START_LINE,
                        name + " has start line " + chip.registers.get(Ks0108Chip.START_LINE)
                                + ", which scrolls its picture up",
                        "Send C0 to each chip.");
            }
            if (!chip.ram.isTouched() || (!chip.registers.isKnown(Ks0108Chip.DISPLAY) && switched != null)) {
                advice.give(
                        Hints.CHIP_LEFT_OUT,
                        latestSetter(chips, Ks0108Chip.PAGE),
                        name
                                + (chip.ram.isTouched()
                                        ? " never gets display on (3F), though another does"
                                        : " is never written to"));
            } else if (IntStream.range(0, chipBytes).anyMatch(address -> !Cell.isKnown(chip.ram.get(address)))) {
                advice.give(
                        Hints.NEVER_CLEARED,
                        switched,
                        "the RAM of " + name + " is never cleared, and a reset does not do that");
            }
        }
    }

    /** A chip that is left out has no command of its own to blame. */
    private static @Nullable Instruction latestSetter(Ks0108Chip[] chips, Register register) {
        return Stream.of(chips)
                .flatMap(chip -> Stream.ofNullable(chip.registers.setter(register)))
                .reduce((one, other) -> one.number > other.number ? one : other)
                .orElse(null);
    }
}
