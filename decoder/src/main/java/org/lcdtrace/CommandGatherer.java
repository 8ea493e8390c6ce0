package org.lcdtrace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** Joins each command to its parameters, whether they come before it or after. */
final class CommandGatherer implements Observer {
    /** More than any command takes. It keeps memory constant where D/C is stuck. */
    private static final int MOST_PARAMETERS = 1024;

    private final Consumer<? super Command> action;
    private final List<Integer> parameters = new ArrayList<>();
    private @Nullable DecodedInstruction open;

    CommandGatherer(Consumer<? super Command> action) {
        this.action = action;
    }

    @Override
    public void executed(Instruction instruction) {
        if (instruction.read) {
            return;
        }
        if (instruction.parameter == 0) {
            finished();
        }
        if (instruction.parameter > 0 || instruction.operation.role() == Operation.Role.PARAMETER) {
            if (parameters.size() < MOST_PARAMETERS) {
                parameters.add(instruction.unknown == 0 ? instruction.value : -1);
            }
        } else if (instruction.isCommand()) {
            // A command that takes no argument has no use for stray bytes before it.
            if (instruction.argument == Instruction.NONE) {
                parameters.clear();
            }
            open = new DecodedInstruction(instruction.copy());
        } else {
            parameters.clear();
        }
    }

    @Override
    public void finished() {
        if (open != null) {
            action.accept(new Command(open, parameters));
            parameters.clear();
            open = null;
        }
    }
}
