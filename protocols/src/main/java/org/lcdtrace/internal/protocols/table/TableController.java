package org.lcdtrace.internal.protocols.table;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.emulation.StateLine;

/** An emulator whose commands come from a chip file. A panel adds its RAM and its picture, and takes the pixels itself. */
public abstract class TableController extends Controller {
    /** A data byte that no command has a use for. */
    protected static final Operation STRAY = Operation.fixed("Data", Operation.Role.PARAMETER, "for no known command");

    public final Chip chip;
    public final CommandTable table;
    public final Registers registers;
    public final CommandParser parser;

    private final SentBytes settings;

    protected TableController(Chip chip) {
        settings = new SentBytes();
        this.chip = chip;
        table = chip.table();
        registers = table.newRegisters();
        parser = new CommandParser(table, registers);
    }

    protected TableController(TableController other) {
        settings = other.settings.copy();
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
        settings.add(command, instruction, parser.isKept(command));
        if (parser.isDue()) {
            for (Action action : command.actions) {
                if (action == Action.INIT || command.takes.holds(sent)) {
                    act(action, command, instruction, diagnostics);
                }
            }
            if (command.resetsTheRest) {
                registers.resetAllBut(command.resetRegisters);
                settings.forget();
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
        settings.forget();
        parser.breakOff();
    }

    @Override
    public List<StateLine> registers() {
        List<StateLine> lines = StateLine.of(registers, settings::of);
        lines.addAll(settings.withoutFields());
        return lines;
    }
}
