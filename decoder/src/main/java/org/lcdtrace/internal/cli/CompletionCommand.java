package org.lcdtrace.internal.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;

/** lcdtrace completion. */
final class CompletionCommand extends Subcommand {
    private final Supplier<CommandLine> everyCommand;

    CompletionCommand(Supplier<CommandLine> everyCommand) {
        super("Prints a completion script for Bash and Zsh.", "source <(lcdtrace completion)");
        this.everyCommand = everyCommand;
    }

    @Override
    int run(Invocation invocation) {
        invocation.streams().out().print(AutoComplete.bash("lcdtrace", everyCommand.get()));
        return NO_ERROR;
    }
}
