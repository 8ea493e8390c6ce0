package org.lcdtrace.internal.protocols.panels.paper;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** What a transfer is when it is neither a command nor its parameter. */
enum PaperData implements Operation {
    FIRST_PLANE(WRITE_DATA, "first plane"),
    SECOND_PLANE(WRITE_DATA, "second plane"),
    REPLY(READ_DATA, ""),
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
        return instruction.address == Instruction.NONE
                ? effect
                : effect + ", byte " + instruction.address % PaperController.STRIDE + " of row "
                        + instruction.address / PaperController.STRIDE;
    }
}
