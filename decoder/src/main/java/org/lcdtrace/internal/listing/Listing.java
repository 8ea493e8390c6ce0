package org.lcdtrace.internal.listing;

import java.io.IOException;
import java.io.PrintWriter;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Writes instructions as they come. */
public interface Listing {
    void add(Instruction instruction);

    /** Takes rows of pins, after the instructions that end in them. */
    default void passed(ChangeBatch batch) {}

    default void fault(Occurrence occurrence) {}

    default void finish() {}

    /** The "kind" field of the formats that are for programs. */
    static String kind(Instruction instruction) {
        if (instruction.reset) {
            return "reset";
        }
        if (instruction.registerUnknown || instruction.directionUnknown) {
            return "unknown";
        }
        return instruction.data ? (instruction.read ? "read" : "write") : (instruction.read ? "status" : "command");
    }

    /** The values of --format. */
    enum Format {
        TEXT,
        CSV,
        JSONL,
        VCD,
        SIGROK,
        C;

        /** What comes before the time is left out. */
        public Listing listing(PrintWriter out, Session session, boolean raw, long from) throws IOException {
            return switch (this) {
                case TEXT -> new TextListing(out::println, raw);
                case CSV -> new CsvListing(out);
                case JSONL -> new JsonLinesListing(out);
                case VCD -> new VcdListing(out, session, from, false);
                case SIGROK -> new VcdListing(out, session, from, true);
                case C -> new InitTable(out, session, raw);
            };
        }

        public boolean showsFaults() {
            return this == VCD || this == SIGROK;
        }
    }
}
