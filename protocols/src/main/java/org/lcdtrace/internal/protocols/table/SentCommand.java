package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/**
 * A command as the bus shows it, with the parameters that it has had so far.
 *
 * @param parameters the first eight, with the first lowest
 */
public record SentCommand(int opcode, int count, long parameters) {
    /** What there is before the first command. */
    public static final SentCommand NONE = of(Controller.UNKNOWN);

    public static SentCommand of(int opcode) {
        return new SentCommand(opcode, 0, 0);
    }

    public static SentCommand upTo(Instruction instruction) {
        return new SentCommand(instruction.opcode, instruction.parameter, instruction.parameters);
    }

    /** The whole commands among some instructions. Where parameters are data, pixels count as parameters too. */
    public static List<SentCommand> among(Iterable<Instruction> instructions, boolean parametersAreData) {
        List<SentCommand> commands = new ArrayList<>();
        for (Instruction instruction : instructions) {
            if (instruction.isCommand() && instruction.parameter == 0) {
                commands.add(of(instruction.value));
            } else if (!commands.isEmpty()
                    && (parametersAreData ? instruction.isDataWrite() : instruction.parameter > 0)) {
                commands.set(
                        commands.size() - 1, commands.get(commands.size() - 1).plus(instruction.value));
            }
        }
        return commands;
    }

    public SentCommand plus(int parameter) {
        return new SentCommand(
                opcode,
                count + 1,
                count < Long.BYTES ? parameters | (long) parameter << (Byte.SIZE * count) : parameters);
    }

    /** The opcode for 0, and else that parameter. One that has not come is 0. */
    public int at(int index) {
        return index == 0 ? opcode : (int) (parameters >>> (Byte.SIZE * (index - 1))) & 0xFF;
    }
}
