package org.lcdtrace.internal.protocols.table;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** An emulator whose commands come from a chip file. A panel adds its RAM and its picture, and takes the pixels itself. */
public abstract class TableController extends Controller {
    /** A data byte that no command has a use for. */
    protected static final Operation STRAY = Operation.fixed("Data", Operation.Role.PARAMETER, "for no known command");

    public final Chip chip;
    public final CommandTable table;
    public final Registers registers;
    public final CommandParser parser;

    protected TableController(Chip chip) {
        this.chip = chip;
        table = chip.table();
        registers = table.newRegisters();
        parser = new CommandParser(table, registers);
    }

    protected TableController(TableController other) {
        chip = other.chip;
        table = other.table;
        registers = other.registers.copy();
        parser = other.parser.copy(registers);
    }

    /** Executes an opcode or a parameter. */
    protected final Operation command(Instruction instruction, Diagnostics diagnostics) {
        if (instruction.data && !parser.takesData()) {
            return STRAY;
        }
        CommandRow command = parser.take(instruction);
        if (command == null) {
            return undefined(instruction, diagnostics);
        }
        SentCommand sent = parser.sent();
        String fault = command.faultIn(sent);
        if (fault != null) {
            diagnostics.report(Findings.INVALID_ADDRESS, instruction, () -> fault);
        }
        if (parser.isDue()) {
            for (Action action : command.actions) {
                if (action == Action.INIT || command.takes.holds(sent)) {
                    act(action, command, instruction, diagnostics);
                }
            }
            if (command.resetsTheRest) {
                registers.resetAllBut(command.resetRegisters);
            } else {
                for (Register register : command.resetRegisters) {
                    registers.set(register, register.reset());
                }
            }
        }
        return command;
    }

    /** Comes once the command has set its registers. */
    protected abstract void act(Action action, CommandRow command, Instruction instruction, Diagnostics diagnostics);

    @Override
    protected void reset() {
        registers.reset();
        parser.breakOff();
    }
}
