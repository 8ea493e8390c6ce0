package org.lcdtrace.internal.report;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.traces.Times;

/** Instructions as CSV. A display is sent the same things again and again, so their wording is kept. */
final class CsvListing implements Listing {
    private static final int SLOT_BITS = 16;

    /** All that a record says after its number and time, and all that it rests on. */
    private record Worded(Operation operation, long transfer, long place, long parameters, String cells) {}

    private final PrintWriter out;
    private final CsvRecords csv;
    private final @Nullable Worded[] known = new Worded[1 << SLOT_BITS];
    private final StringBuilder line = new StringBuilder();

    CsvListing(PrintWriter out) {
        this.out = out;
        csv = new CsvRecords(
                out,
                "number",
                "time_ns",
                "chip",
                "kind",
                "byte",
                "instruction",
                "fields",
                "effect",
                "address",
                "character");
    }

    @Override
    public void add(Instruction instruction) {
        line.setLength(0);
        out.write(Times.appendNanos(line.append(instruction.number).append(','), instruction.time)
                .append(cells(instruction))
                .toString());
    }

    private String cells(Instruction instruction) {
        int flags = (instruction.awaitsMore ? 1 : 0) | (instruction.ready ? 2 : 0) | (instruction.busy ? 4 : 0);
        long transfer = (long) (flags << 28 | instruction.pack()) << Integer.SIZE
                | Math.min(instruction.parameter, 0x7FF) << 21
                | instruction.character;
        long place = (long) instruction.address << Integer.SIZE | Integer.toUnsignedLong(instruction.argument);
        long hash = ((transfer + instruction.parameters) * 31 + place) * 0x9E3779B97F4A7C15L;
        int slot = (int) ((hash ^ hash >>> Integer.SIZE) * 0x9E3779B97F4A7C15L >>> (Long.SIZE - SLOT_BITS));
        Worded worded = known[slot];
        if (worded == null
                || worded.transfer != transfer
                || worded.place != place
                || worded.parameters != instruction.parameters
                || !worded.operation.equals(instruction.operation)
                || instruction.parameter >= 0x7FF) {
            worded = new Worded(instruction.operation, transfer, place, instruction.parameters, word(instruction));
            known[slot] = worded;
        }
        return worded.cells;
    }

    private String word(Instruction instruction) {
        return csv.restOfRecord(
                instruction.chipNames(),
                RecordListings.kind(instruction),
                instruction.reset ? "" : "0x" + instruction.hex(),
                instruction.operation.title(),
                instruction.fields(),
                instruction.effect(),
                instruction.address < 0 ? "" : instruction.address,
                instruction.character == 0 ? "" : Character.toString(instruction.character));
    }
}
