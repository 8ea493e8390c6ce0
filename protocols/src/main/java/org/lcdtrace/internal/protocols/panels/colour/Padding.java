package org.lcdtrace.internal.protocols.panels.colour;

import static org.lcdtrace.internal.protocols.table.RegisterRole.PIXEL_FORMAT;
import static org.lcdtrace.internal.protocols.table.RegisterRole.SWAP_XY;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.CommandTable;
import org.lcdtrace.internal.protocols.table.SentCommand;

/** Tells whether each parameter takes 16 clocks, as it does behind the shift registers of a Raspberry Pi board. */
record Padding(CommandTable table) {
    private static final int WINDOW_BYTES = 4;

    /** The commands among some instructions. The last is left out if it is a window, since the end of the traffic may have cut it. */
    List<SentCommand> commands(Iterable<Instruction> instructions) {
        List<SentCommand> all = SentCommand.among(instructions, true);
        return !all.isEmpty() && isWindow(all.get(all.size() - 1)) ? all.subList(0, all.size() - 1) : all;
    }

    boolean isIn(List<SentCommand> commands) {
        return commands.stream().anyMatch(one -> isWindow(one) && isIn(one))
                && commands.stream().noneMatch(one -> isWindow(one) && one.count() == WINDOW_BYTES);
    }

    private boolean isWindow(SentCommand sent) {
        CommandRow row = table.command(sent.opcode());
        return row != null && WindowBytes.isSetBy(row);
    }

    /** Whether it is a window, a format or a rotation with a zero or a copy before each parameter. */
    boolean isIn(SentCommand sent) {
        CommandRow row = table.command(sent.opcode());
        return row != null
                && (WindowBytes.isSetBy(row) || row.sets(PIXEL_FORMAT) || row.sets(SWAP_XY))
                && sent.count() == 2 * row.parameters()
                && IntStream.rangeClosed(1, row.parameters())
                        .allMatch(i -> sent.at(2 * i - 1) == 0 || sent.at(2 * i - 1) == sent.at(2 * i));
    }

    static SentCommand takenFrom(SentCommand sent) {
        long low = 0;
        for (int i = 0; i < Long.BYTES / 2; i++) {
            low |= (long) sent.at(2 * i + 2) << (Byte.SIZE * i);
        }
        return new SentCommand(sent.opcode(), sent.count() / 2, low);
    }
}
