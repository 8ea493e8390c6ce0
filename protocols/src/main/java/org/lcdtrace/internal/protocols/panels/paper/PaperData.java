package org.lcdtrace.internal.protocols.panels.paper;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** What a transfer is when it is neither a command nor its parameter. */
enum PaperData implements Operation {
    FIRST_PLANE(WRITE_DATA, "first plane"),
    SECOND_PLANE(WRITE_DATA, "second plane"),
    RAM_READ(READ_DATA, ""),
    /** What any other read command gives, which is no part of a frame. */
    REPLY(new Kind("Read data", Role.PARAMETER), ""),
    DUMMY(new Kind("Read data", Role.PARAMETER), "a dummy byte"),
    STATUS(new Kind("Status", Role.STATUS), ""),
    IGNORED(new Kind("Ignored", Role.PARAMETER), "the chip is in deep sleep");

    private final Kind kind;
    private final String effect;

    PaperData(Kind kind, String effect) {
        this.kind = kind;
        this.effect = effect;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String effect(Instruction instruction) {
        if (this == STATUS) {
            return instruction.statusInWords();
        }
        return instruction.address == Instruction.NONE
                ? effect
                : (effect.isEmpty() ? "" : effect + ", ") + "byte " + instruction.address % PaperController.STRIDE
                        + " of row " + instruction.address / PaperController.STRIDE;
    }
}
