package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.protocols.Controller;
import org.lcdtrace.internal.protocols.Instruction;
import org.lcdtrace.internal.report.Listing;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = "Lists the instructions in order.",
        footer = {
            "  lcdtrace decode boot.vcd --module hd44780-16x2",
            "  lcdtrace decode boot.vcd --from 4ms --to 6ms --raw",
            "  lcdtrace decode boot.vcd --format jsonl -o boot.jsonl"
        })
final class DecodeCommand extends Subcommand {
    @Parameters(paramLabel = "CAPTURE", description = "A capture file; - is standard input.")
    String capture = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, csv or jsonl.")
    Listing.Format format = Listing.Format.TEXT;

    @Option(names = "--raw", description = "Show each transfer, without folding runs of data and polls.")
    boolean raw;

    @Option(names = "--from", paramLabel = "TIME", description = "Start here, as in 4.5ms.")
    Long from = Long.MIN_VALUE;

    @Option(names = "--to", paramLabel = "TIME", description = "Stop here.")
    Long to = Long.MAX_VALUE;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file.")
    @Nullable
    Path output;

    @Override
    int run(Job job) throws IOException {
        if (from > to) {
            throw new InputException("--from is later than --to. Swap them.");
        }
        job.write(output, List.of(capture), (out, style) -> job.analyse(capture, new Printer(out), false));
        return NO_ERROR;
    }

    private final class Printer implements Observer {
        private final PrintWriter out;
        private Listing listing = instruction -> {};

        Printer(PrintWriter out) {
            this.out = out;
        }

        @Override
        public void started(Controller emulator) {
            try {
                listing = format.listing(out, raw);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void executed(Instruction instruction) {
            // Printed times are rounded up to the nanosecond, and should work as --from.
            if (instruction.time + Times.NANO > from) {
                listing.add(instruction);
            }
        }

        @Override
        public long until() {
            return to;
        }

        @Override
        public boolean printsAsItGoes() {
            return true;
        }

        @Override
        public void finished() {
            listing.finish();
        }
    }
}
