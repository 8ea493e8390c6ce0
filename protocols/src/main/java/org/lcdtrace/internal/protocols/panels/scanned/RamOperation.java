package org.lcdtrace.internal.protocols.panels.scanned;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** The accesses that are no commands. An address is the page times 0x100 plus the column. */
enum RamOperation implements Operation {
    WRITE(WRITE_DATA),
    READ(READ_DATA),
    DUMMY_READ(READ_DATA),
    READ_STATUS(new Kind("Read status", Role.STATUS)),
    IGNORED(new Kind("Ignored", Role.COMMAND));

    private final Kind kind;

    RamOperation(Kind kind) {
        this.kind = kind;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String effect(Instruction instruction) {
        return switch (this) {
            case READ -> "";
            case WRITE ->
                instruction.address < 0
                        ? "address unknown"
                        : "page " + instruction.address / ScannedRam.STRIDE + ", column " + instruction.parameters;
            case DUMMY_READ -> "dummy read";
            case READ_STATUS -> instruction.statusInWords();
            case IGNORED -> "the chip is locked";
        };
    }
}
