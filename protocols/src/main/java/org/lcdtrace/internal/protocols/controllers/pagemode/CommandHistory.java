package org.lcdtrace.internal.protocols.controllers.pagemode;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** Which command left each register as it is, and which commands went astray as parameters. */
final class CommandHistory {
    private static final PageRegister[] REGISTERS = PageRegister.values();
    private static final int DISPLAY_ON = 0xAF;
    private static final int CHARGE_PUMP = 0x8D;

    private final int[] values = new int[REGISTERS.length];
    private final int[] changes = new int[REGISTERS.length];
    private final Map<PageRegister, Instruction> changers = new EnumMap<>(PageRegister.class);
    private @Nullable Instruction latest;
    private @Nullable Instruction takenSwitch;
    private @Nullable Instruction takenPump;
    private @Nullable Instruction odd;
    private @Nullable Instruction unfinished;
    private String waitingTitle = "";

    CommandHistory() {
        Arrays.fill(values, Controller.UNKNOWN);
    }

    void executed(Instruction command, Operation operation, PageRegisters registers) {
        for (PageRegister register : REGISTERS) {
            int i = register.ordinal();
            if (registers.isKnown(register) && registers.get(register) != values[i]) {
                values[i] = registers.get(register);
                changes[i]++;
            }
        }
        Instruction setter = command.copyAs(operation);
        latest = setter;
        forgetReset(registers);
        registers.justSet.forEach(register -> changers.put(register, setter));
        registers.justSet.clear();
    }

    void forgetReset(PageRegisters registers) {
        changers.keySet().removeAll(registers.wereReset);
        registers.wereReset.clear();
    }

    void parameter(Instruction parameter, Operation operation, boolean inRange) {
        takenSwitch = takenSwitch == null && parameter.value == DISPLAY_ON ? parameter.copyAs(operation) : takenSwitch;
        takenPump = takenPump == null && parameter.value == CHARGE_PUMP ? parameter.copyAs(operation) : takenPump;
        odd = odd == null && !inRange ? parameter.copyAs(operation) : odd;
    }

    /** Notes data that comes while a command waits for a parameter. */
    void interrupted(Instruction write, TableOperation waiting) {
        if (unfinished == null) {
            unfinished = write.copyAs(RamOperation.WRITE);

            waitingTitle = waiting.title();
        }
    }

    @Nullable
    Instruction changeOf(PageRegister register) {
        return changers.get(register);
    }

    int changes(PageRegister register) {
        return changes[register.ordinal()];
    }

    @Nullable
    Instruction latest() {
        return latest;
    }

    void judge(Advice advice, PageRegisters registers) {
        Instruction lost =
                registers.isOn(PageRegister.DISPLAY) || changes(PageRegister.DISPLAY) > 1 ? null : takenSwitch;
        lost = (lost == null && registers.has(PageRegister.POWER) && !registers.isOn(PageRegister.POWER))
                ? takenPump
                : lost;
        if (unfinished != null) {
            advice.give(
                    ChipFindings.MISSING_PARAMETER,
                    unfinished,
                    "the parameter of '" + waitingTitle + "' is left out or sent as data",
                    ChipFindings.MISSING_PARAMETER.fix());
        } else if (lost != null) {
            advice.give(
                    ChipFindings.MISSING_PARAMETER,
                    lost,
                    swallowed(lost) + ", so the display is never switched on",
                    "Send that command's own parameters first, and then " + lost.hex() + ".");
        } else if (odd != null) {
            advice.give(
                    Hints.ODD_PARAMETER,
                    odd,
                    swallowed(odd) + ", where it is out of range",
                    "If " + odd.hex()
                            + " is meant as a command, a parameter before it is missing. Otherwise keep the value in range.");
        }
    }

    private static String swallowed(Instruction parameter) {
        return parameter.hex() + " is swallowed as a parameter of '" + parameter.operation.title() + "'";
    }
}
