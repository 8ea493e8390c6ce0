package org.lcdtrace.internal.protocols.table;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.adapter.Replies;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.link.Reply;

/** The serial reads that a chip's rows state. */
final class TableReplies implements Replies {
    private final int wordBits;
    private final boolean inWords;
    private final Registers registers;
    private final CommandParser parser;
    private final Instruction scratch = new Instruction();

    TableReplies(Chip chip, int wordBits) {
        CommandTable table = chip.table();
        inWords = chip.has("reads", "words");
        this.wordBits = wordBits;
        registers = table.newRegisters();
        parser = new CommandParser(table, registers);
    }

    @Override
    public @Nullable Reply after(int value) {
        scratch.value = value;
        CommandRow command = parser.take(scratch);
        Reply reply = command == null || scratch.parameter > 0 ? null : command.reply;
        if (reply != null && inWords) {
            // On 9-bit SPI the host's own bit comes before each byte.
            return new Reply(wordBits - Byte.SIZE, reply.bytes(), reply.kind(), true);
        }
        return (reply != null && requireNonNull(command).repliesAfterAWord)
                ? new Reply(wordBits, reply.bytes(), reply.kind())
                : reply;
    }

    @Override
    public void reset() {
        registers.reset();
        parser.breakOff();
    }
}
