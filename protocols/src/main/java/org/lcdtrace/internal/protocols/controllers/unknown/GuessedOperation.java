package org.lcdtrace.internal.protocols.controllers.unknown;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** All that can be said of a transfer to an unknown chip. */
enum GuessedOperation implements Operation {
    COMMAND(new Kind("Command", Role.COMMAND)),
    WRITE(WRITE_DATA),
    READ(READ_DATA),
    STATUS(new Kind("Read status", Role.STATUS));
    private final Kind kind;

    GuessedOperation(Kind kind) {
        this.kind = kind;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String fields(Instruction instruction) {
        return "";
    }

    @Override
    public String effect(Instruction instruction) {
        return "";
    }
}
