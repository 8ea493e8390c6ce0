package org.lcdtrace;

import java.util.List;
import org.lcdtrace.internal.protocols.signal.Hex;

/** A command with the bytes that belong to it. Characters and pixels that are sent as data are not among them. */
public final class Command {
    private final DecodedInstruction instruction;
    private final List<Integer> parameters;

    Command(DecodedInstruction instruction, List<Integer> parameters) {
        this.instruction = instruction;
        this.parameters = List.copyOf(parameters);
    }

    /** The command's own byte, with its name and its time. */
    public DecodedInstruction instruction() {
        return instruction;
    }

    /** The first 1024 in the order sent, with -1 for one that the capture does not show. A T6963C's come before their command. */
    public List<Integer> parameters() {
        return parameters;
    }

    /** The name and the parameters, for people; its form may change. */
    @Override
    public String toString() {
        return instruction.name() + " "
                + parameters.stream()
                        .map(value -> value < 0 ? "??" : Hex.of(value, 2))
                        .toList();
    }
}
