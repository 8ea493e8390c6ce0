package org.lcdtrace.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.listing.FaultListing;
import org.lcdtrace.internal.listing.Listing;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.time.Times;

/** lcdtrace decode. */
final class DecodeCommand extends Subcommand {
    /** The values of --only. */
    enum Only {
        COMMANDS,
        FAULTS
    }

    private final Argument<String> capture = capture();
    private final Argument<Listing.Format> format = format(
            Listing.Format.class,
            "text, csv, jsonl, vcd (for GTKWave), sigrok (a VCD for sigrok-cli and PulseView) or c (a table).");
    private final Argument<Boolean> raw = flag("--raw", "Show each transfer, without folding runs of data and polls.");
    private final Argument<Long> fromOption = time("--from", "Start here, as in 4.5ms.");
    private final Argument<Long> toOption = time("--to", "Stop here.");
    private final Argument<Only> only =
            choice("--only", "KIND", Only.class, "a filter", "commands (with their parameters) or faults.");
    private final Argument<Path> output = output("Write to a file; a .csv, .jsonl, .vcd or .c name sets the format.");

    DecodeCommand() {
        super(
                "Lists the instructions in order.",
                "lcdtrace decode boot.vcd --module hd44780-16x2",
                "lcdtrace decode boot.vcd --from 4ms --to 6ms --raw",
                "lcdtrace decode boot.vcd --format jsonl -o boot.jsonl",
                "lcdtrace decode boot.sr --format c --to 500ms -o init.c");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) throws IOException {
        if (fromOption.isSet() && toOption.isSet() && fromOption.required() > toOption.required()) {
            throw new InputException("--from is later than --to. Swap them.");
        }
        invocation.write(
                output.value().orElse(null),
                List.of(capture.required()),
                (out, style) -> invocation.analyse(capture.required(), new Printer(out), false));
        return NO_ERROR;
    }

    private final class Printer implements Observer {
        private final PrintWriter out;
        private final long from = fromOption.value().orElse(Long.MIN_VALUE);
        private final long to = toOption.value().orElse(Long.MAX_VALUE);
        private final Listing.Format form = OutputFormat.ofDecode(format.value(), output.value());
        private final boolean commandsOnly = only.value().equals(Optional.of(Only.COMMANDS));
        private final boolean faultsOnly = only.value().equals(Optional.of(Only.FAULTS));
        private Listing listing = instruction -> {};

        Printer(PrintWriter out) {
            this.out = out;
        }

        @Override
        public void opened(Session session) {
            try {
                listing = faultsOnly ? FaultListing.of(form, out, from) : form.listing(out, session, raw.isSet(), from);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void executed(Instruction instruction) {
            // Printed times are rounded up to the nanosecond, and should work as --from.
            if (instruction.time + Times.NANO > from
                    && (!commandsOnly || instruction.reset || instruction.isCommand() || instruction.parameter > 0)) {
                listing.add(instruction);
            }
        }

        @Override
        public void passed(ChangeBatch batch) {
            listing.passed(batch);
        }

        @Override
        public @Nullable Consumer<Occurrence> occurrences() {
            return faultsOnly || form.showsFaults() ? fault -> listing.fault(fault) : null;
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
