package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Memory;
import org.lcdtrace.internal.protocols.emulation.Operation;

/** Puts each byte where the guess says. */
final class GuessedChip extends Controller {
    @Override
    protected Operation perform(Instruction instruction, Diagnostics diagnostics) {
        return instruction.data ? GuessedOperation.DRAW : GuessedOperation.COMMAND;
    }

    @Override
    protected void reset() {}

    @Override
    protected void loseAddress(int chips) {}

    @Override
    public void finish(Diagnostics diagnostics) {}

    @Override
    public Glass glass() {
        Glass glass = new Glass(8, 8);
        for (int y = 0; y < 8; y++) {
            glass.paintRow(0, y, 8, Cell.UNKNOWN);
        }
        return glass;
    }

    @Override
    protected void light() {}

    @Override
    public List<String> assumptions() {
        return List.of();
    }

    @Override
    public List<Register> registers() {
        return List.of();
    }

    @Override
    public List<Memory> memories() {
        return List.of();
    }

    @Override
    public Controller copy() {
        return new GuessedChip();
    }
}
