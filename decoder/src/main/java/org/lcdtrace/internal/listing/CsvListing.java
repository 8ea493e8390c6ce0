package org.lcdtrace.internal.listing;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.rows.ChangeBatch;

/** Instructions as CSV. There are millions of them, so the cells that repeat are made once. */
final class CsvListing implements Listing {
    private static final List<String> BYTES = IntStream.range(0, 1 << Byte.SIZE)
            .mapToObj(value -> Hex.address(value, 2))
            .toList();

    private final CsvBuffer cells;

    CsvListing(PrintWriter out) {
        cells = new CsvBuffer(out);
        out.write("number,time_ns,chip,kind,byte,instruction,fields,effect,address,character\n");
    }

    @Override
    public void add(Instruction instruction) {
        cells.number(instruction.number);
        cells.nanos(instruction.time);
        cells.word(instruction.chipNames());
        cells.word(Listing.kind(instruction));
        cells.word(
                instruction.reset
                        ? ""
                        : instruction.unknown == 0 ? BYTES.get(instruction.value) : "0x" + instruction.hex());
        cells.text(instruction.operation.title());
        cells.text(instruction.fields());
        cells.text(instruction.effect());
        if (instruction.address >= 0) {
            cells.number(instruction.address);
        } else {
            cells.word("");
        }
        cells.text(instruction.character == 0 ? "" : Character.toString(instruction.character));
        cells.endRecord();
    }

    @Override
    public void passed(ChangeBatch batch) {
        cells.flush();
    }

    @Override
    public void finish() {
        cells.flush();
    }
}
