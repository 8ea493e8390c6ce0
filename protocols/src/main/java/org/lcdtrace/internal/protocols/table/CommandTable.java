package org.lcdtrace.internal.protocols.table;

import com.google.common.primitives.Ints;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.emulation.RegisterSet;
import org.lcdtrace.internal.protocols.emulation.Registers;

/**
 * A chip file as it runs: its rows by opcode, its registers, and how parameters and pixels are taken.
 *
 * @param mode the register that chooses among the arrays of rows; the last array is for all its higher values
 * @param parametersAreData whether D/C is high for a parameter; otherwise only the count tells where a command ends
 * @param keepsShort whether each parameter acts as it comes, so that a command which is cut short leaves the other bits
 *     as they were; otherwise such a command does nothing
 * @param listsSurplus whether a byte beyond the count is one more parameter; otherwise it is data for no command
 */
public record CommandTable(
        List<List<@Nullable CommandRow>> rows,
        @Nullable Register mode,
        RegisterSet registerSet,
        List<PointerRule> pointers,
        boolean parametersAreData,
        boolean keepsShort,
        boolean listsSurplus) {
    static final int OPCODES = 1 << Byte.SIZE;

    public Registers newRegisters() {
        return new Registers(registerSet, RegisterRole.COUNT);
    }

    public boolean has(RegisterRole role) {
        return registerSet.has(role);
    }

    /** The row for an opcode in the chip's usual mode. */
    public @Nullable CommandRow command(int opcode) {
        return rows.get(mode == null ? 0 : Math.max(0, mode.usual())).get(opcode);
    }

    public @Nullable CommandRow command(int opcode, Registers registers) {
        return rows.get(mode == null ? 0 : Ints.constrainToRange(registers.get(mode), 0, rows.size() - 1))
                .get(opcode);
    }

    /** The pointer as these registers have it. Of the rules that hold, the last counts. */
    public Pointer pointer(Registers registers) {
        int rule = pointers.size() - 1;
        while (rule > 0 && !pointers.get(rule).holds(registers)) {
            rule--;
        }
        return pointers.get(rule).pointer(registers, registerSet);
    }

    /** Each row once, by its first opcode. */
    public Set<CommandRow> commands() {
        Set<CommandRow> commands = new LinkedHashSet<>();
        for (int opcode = 0; opcode < OPCODES; opcode++) {
            for (List<@Nullable CommandRow> inMode : rows) {
                CommandRow command = inMode.get(opcode);
                if (command != null) {
                    commands.add(command);
                }
            }
        }
        return commands;
    }
}
