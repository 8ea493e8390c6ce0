package org.lcdtrace.internal.report;

import java.io.PrintWriter;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.traces.Times;

/** Instructions as CSV. There are millions of them, so a record is put together without making objects for its cells. */
final class CsvListing implements Listing {
    private final PrintWriter out;
    private final StringBuilder line = new StringBuilder();
    private char[] letters = new char[0];

    CsvListing(PrintWriter out) {
        this.out = out;
        out.write("number,time_ns,chip,kind,byte,instruction,fields,effect,address,character\n");
    }

    @Override
    public void add(Instruction instruction) {
        line.setLength(0);
        Times.appendNanos(line.append(instruction.number).append(','), instruction.time);
        line.append(',')
                .append(instruction.chipNames())
                .append(',')
                .append(Listing.kind(instruction))
                .append(',');
        if (!instruction.reset) {
            line.append("0x").append(instruction.hex());
        }
        CsvRecords.appendText(line, instruction.operation.title());
        CsvRecords.appendText(line, instruction.fields());
        CsvRecords.appendText(line, instruction.effect());
        line.append(',');
        if (instruction.address >= 0) {
            line.append(instruction.address);
        }
        CsvRecords.appendText(line, instruction.character == 0 ? "" : Character.toString(instruction.character));
        line.append('\n');
        letters = letters.length < line.length() ? new char[line.length()] : letters;
        line.getChars(0, line.length(), letters, 0);
        out.write(letters, 0, line.length());
    }
}
