package org.lcdtrace.internal.protocols.controllers.ks0108;

import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.advice.DotHints;
import org.lcdtrace.internal.protocols.advice.RepeatWatch;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.SettingHints;
import org.lcdtrace.internal.protocols.signal.Hex;

/** What the final state says about a complaint. */
final class Ks0108Hints {
    private final SettingHints settings = new SettingHints();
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
        } else {
            settings.note(instruction, operation);
            if (operation == Ks0108Operation.DISPLAY && !Hex.bit(instruction.value, 0)) {
                switchingOff.blanked(instruction, operation);
            }
        }
    }

    void finish(Ks0108Chip[] chips, Diagnostics diagnostics) {
        dots.finish(diagnostics);
        switchingOff.finish(diagnostics);
        for (int i = 0; i < chips.length; i++) {
            Ks0108Chip chip = chips[i];
            String name = "chip " + (i + 1);
            chip.staleReads.finish(diagnostics);
            if (chip.startLine > 0) {
                settings.report(
                        Hints.SCROLLED.advising("Send C0 to each chip."),
                        Ks0108Operation.START_LINE,
                        name + " has start line " + chip.startLine + ", which scrolls its picture up",
                        diagnostics);
            }
            if (!chip.ram.isTouched()
                    || (chip.display == Controller.UNKNOWN && settings.saw(Ks0108Operation.DISPLAY))) {
                settings.report(
                        Hints.CHIP_LEFT_OUT,
                        Ks0108Operation.SET_PAGE,
                        name
                                + (chip.ram.isTouched()
                                        ? " never gets display on (3F), though another does"
                                        : " is never written to"),
                        diagnostics);
            } else if (IntStream.range(0, chipBytes).anyMatch(address -> !Cell.isKnown(chip.ram.get(address)))) {
                settings.report(
                        Hints.NEVER_CLEARED,
                        Ks0108Operation.DISPLAY,
                        "the RAM of " + name + " is never cleared, and a reset does not do that",
                        diagnostics);
            }
        }
    }
}
