package org.lcdtrace.internal.protocols.panels.colour;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** The bytes that are neither a command nor a parameter. */
enum DataOperation implements Operation {
    PIXELS(new Kind("Pixel data", Role.WRITE)),
    UNPLACED(new Kind("Data", Role.WRITE)),
    READ(READ_DATA);

    private final Kind kind;

    DataOperation(Kind kind) {
        this.kind = kind;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String effect(Instruction instruction) {
        return this == PIXELS
                ? WindowBytes.unpack(instruction.parameters).toString()
                : this == UNPLACED ? "its command or its window is not in the capture" : "";
    }
}
