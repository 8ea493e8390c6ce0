package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** Watches for commands that went astray as parameters, because a parameter before them was left out. */
final class LostCommands {
    private final ScannedController emulator;
    private @Nullable Instruction takenSwitch;
    private @Nullable Instruction takenPump;
    private @Nullable Instruction odd;
    private @Nullable Instruction unfinished;
    private String waitingTitle = "";

    LostCommands(ScannedController emulator) {
        this.emulator = emulator;
    }

    void parameter(Instruction parameter, CommandRow command) {
        CommandRow meant = emulator.table.command(parameter.value);
        if (takenSwitch == null && meant != null && meant.valueOf(DISPLAY, SentCommand.of(parameter.value)) == 1) {
            takenSwitch = parameter.copyAs(command);
        }
        // A power command with no parameter of its own looks just like a common contrast.
        if (takenPump == null && meant != null && meant.sets(POWER) && meant.parameters() > 0) {
            takenPump = parameter.copyAs(command);
        }
        if (odd == null && !command.expects(emulator.parser.sent())) {
            odd = parameter.copyAs(command);
        }
    }

    void written(Instruction write) {
        CommandRow waiting = emulator.parser.command();
        if (unfinished == null && waiting != null && emulator.parser.awaitsMore()) {
            unfinished = write.copyAs(RamOperation.WRITE);
            waitingTitle = waiting.title();
        }
    }

    /** Takes whether the display has been both off and on. */
    void judge(Advice advice, boolean wasSwitched) {
        Registers registers = emulator.registers;
        Instruction lost = registers.isOn(DISPLAY) || wasSwitched ? null : takenSwitch;
        lost = lost == null && !registers.isOn(POWER) ? takenPump : lost;
        if (unfinished != null) {
            advice.give(
                    ChipFindings.MISSING_PARAMETER,
                    unfinished,
                    "the parameter of '" + waitingTitle + "' is left out or sent as data");
        } else if (lost != null) {
            advice.give(
                    ChipFindings.MISSING_PARAMETER.advising(
                            "Send that command's own parameters first, and then " + lost.hex() + "."),
                    lost,
                    swallowed(lost) + ", so the display is never switched on");
        } else if (odd != null) {
            advice.give(
                    Hints.ODD_PARAMETER.advising(
                            "If " + odd.hex()
                                    + " is meant as a command, a parameter before it is missing. Otherwise keep the value in range."),
                    odd,
                    swallowed(odd) + ", where it is out of range");
        }
    }

    private static String swallowed(Instruction parameter) {
        return parameter.hex() + " is swallowed as a parameter of '" + parameter.operation.title() + "'";
    }
}
