package org.lcdtrace.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        showAtFileInUsageHelp = true,
        footerHeading = "%nExamples:%n",
        optionListHeading = "%n")
abstract class Subcommand {
    static final int NO_ERROR = 0;
    static final int ERROR_PROVEN = 1;
    static final int UNUSABLE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    /** Returns the exit status. */
    abstract int run(Job job) throws IOException;
}
