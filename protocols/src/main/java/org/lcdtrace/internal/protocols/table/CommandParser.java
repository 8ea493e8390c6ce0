package org.lcdtrace.internal.protocols.table;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.Registers;

/** Gathers each command's parameters, and sets the registers from them. {@link CommandTable} states the policies. */
public final class CommandParser {
    private final CommandTable table;
    private final Registers registers;
    private @Nullable CommandRow command;
    private SentCommand sent = SentCommand.NONE;
    private boolean due;

    public CommandParser(CommandTable table, Registers registers) {
        this.table = table;
        this.registers = registers;
    }

    CommandParser copy(Registers copied) {
        CommandParser copy = new CommandParser(table, copied);
        copy.command = command;
        copy.sent = sent;
        return copy;
    }

    /** The row of the last opcode, unless the chip has none or the command was broken off. */
    public @Nullable CommandRow command() {
        return command;
    }

    public SentCommand sent() {
        return sent;
    }

    public boolean awaitsMore() {
        return command != null && sent.count() < command.parameters();
    }

    /** Whether a data byte would be a parameter. */
    boolean takesData() {
        return command != null && (awaitsMore() || table.listsSurplus());
    }

    /** Whether the last byte was the one at which its command acts. */
    boolean isDue() {
        return due;
    }

    /** What follows is no parameter of the last command. */
    public void breakOff() {
        command = null;
    }

    /** Takes an opcode or a parameter, and fills in which it is. Returns null for an opcode that has no row. */
    public @Nullable CommandRow take(Instruction instruction) {
        if (table.parametersAreData() ? instruction.data : awaitsMore()) {
            sent = sent.plus(instruction.value);
        } else {
            command = table.command(instruction.value, registers);
            sent = SentCommand.of(instruction.value);
        }
        describe(instruction);
        CommandRow row = command;
        if (row != null) {
            due = sent.count() == (table.parametersAreData() ? row.lastByte() : row.parameters());
            if (!row.fields.isEmpty() && isKept(row)) {
                set(row, row.role() == Operation.Role.ADDRESS ? null : instruction.copyAs(row));
            }
        }
        return row;
    }

    /** Whether the chip keeps what it has had of its command so far. */
    boolean isKept(CommandRow row) {
        return (due || table.keepsShort() || row.fields.isEmpty())
                && sent.count() >= row.takes.lastByte()
                && row.takes.holds(sent);
    }

    public void describe(Instruction instruction) {
        instruction.opcode = sent.opcode();
        instruction.parameter = sent.count();
        instruction.parameters = sent.parameters();
        instruction.awaitsMore = awaitsMore();
    }

    private void set(CommandRow row, @Nullable Instruction setter) {
        int arrived = 0;
        for (CommandRow.Field field : row.fields) {
            arrived |= field.value().from(sent.count());
        }
        for (CommandRow.Field field : row.fields) {
            Register register = field.register();
            int shift = Integer.numberOfTrailingZeros(field.mask());
            int value = field.value().read(sent) << shift;
            int fresh = field.value().from(sent.count()) << shift;
            if (!table.keepsShort() || (field.value().isConstant() && (due || arrived != 0))) {
                registers.setBits(register, field.mask(), value, setter);
            } else if (fresh != 0) {
                registers.set(register, (Math.max(0, registers.get(register)) & ~fresh) | (value & fresh), setter);
            }
        }
    }
}
