package org.lcdtrace.internal.protocols.controllers.st7032;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Detection;
import org.lcdtrace.internal.protocols.controllers.hd44780.Hd44780Grammar;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Family;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;

/** What detection should try for the ST7032 and the AiP31068. */
public final class St7032Detection implements DetectionHints {
    /** Of IS and the four commands that set the drive, so many in a row are no run of shifts and CGRAM addresses. */
    private static final int SIGNS_OF_INIT = 4;

    @Override
    public Grammar grammar() {
        return new WithSecondTable();
    }

    /** Takes an HD44780's setup, and gives an ST7032's if it has that chip's init. */
    public static Setup onParallelBus(Setup setup, List<Instruction> instructions) {
        return (setup.bus().isParallel() && setup.chips() == 1 && setsDrive(instructions))
                ? as(St7032Family.ST7032, setup)
                : setup;
    }

    /** An init without the second table is an AiP31068's. With no init, the ST7032's shorter waits raise no false alarm. */
    @Override
    public Setup fitChip(Setup setup, List<Instruction> instructions) {
        boolean plainInit = instructions.stream().anyMatch(one -> one.operation == St7032Operation.FUNCTION_SET)
                && instructions.stream()
                        .noneMatch(one -> one.operation instanceof St7032Operation
                                && one.operation != St7032Operation.FUNCTION_SET)
                && !setsDrive(instructions);
        return (plainInit && setup.bus().protocol() == Protocol.I2C) ? as(St7032Family.AIP31068, setup) : setup;
    }

    private static Setup as(Family family, Setup setup) {
        return setup.withPanel(
                new Panel(family, setup.panel().width(), setup.panel().height()));
    }

    private static boolean setsDrive(List<Instruction> instructions) {
        Set<St7032Operation> run = EnumSet.noneOf(St7032Operation.class);
        for (Instruction instruction : instructions) {
            St7032Operation operation = (instruction.value & 0xE3) == 0x21
                    ? St7032Operation.FUNCTION_SET
                    : St7032Operation.extended(instruction.value);
            if (!instruction.isCommand() || operation == null || operation == St7032Operation.SET_ICON) {
                run.clear();
            } else if (run.add(operation) && run.size() >= SIGNS_OF_INIT) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        return Hd44780Detection.withGlassFor(setup, instructions);
    }

    /** What HD44780 drivers send, and the commands that set the drive. */
    private static final class WithSecondTable extends Hd44780Grammar {
        private boolean extended;

        @Override
        protected void command(int value, boolean narrow) {
            St7032Operation operation = extended ? St7032Operation.extended(value) : null;
            if (St7032Operation.isFunctionSet(value)) {
                extended = (value & 3) == 1;
                super.command(extended ? value - 1 : value, narrow);
            } else if (operation == null || operation == St7032Operation.SET_ICON) {
                super.command(operation == null ? value : 0x40, narrow);
            } else {
                weighCommand(value, 3);
            }
        }
    }
}
