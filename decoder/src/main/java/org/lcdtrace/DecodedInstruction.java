package org.lcdtrace;

import java.util.OptionalInt;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** One transfer on the bus, and what it means to the controller. */
public final class DecodedInstruction {
    private final Instruction instruction;

    DecodedInstruction(Instruction instruction) {
        this.instruction = instruction;
    }

    /** Its place in the capture, from 1. */
    public long number() {
        return instruction.number;
    }

    /** The time of the edge that completed it. */
    public long picoseconds() {
        return instruction.time;
    }

    /** Its name in the datasheet, such as "Set DDRAM address". */
    public String name() {
        return instruction.operation.title();
    }

    /** The byte on the bus; empty for a reset, and where the capture does not show all of it. */
    public OptionalInt value() {
        return instruction.reset || instruction.unknown != 0 ? OptionalInt.empty() : OptionalInt.of(instruction.value);
    }

    /** Whether it went to the data register rather than the instruction register. */
    public boolean isData() {
        return instruction.data;
    }

    public boolean isRead() {
        return instruction.read;
    }

    /** The name with its fields and its effect, for people; its form may change. */
    @Override
    public String toString() {
        return instruction.describe();
    }
}
