package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Pin;

/** What detection should try for the ST7920. */
final class St7920Detection implements DetectionHints {

    @Override
    public Grammar grammar() {
        return new St7920Grammar();
    }

    /** A 256x32 glass takes the same traffic as the common 128x64. A narrower one never has its right half drawn. */
    @Override
    public Setup fitPanel(Setup setup, List<Instruction> instructions) {
        int columns = 0;
        int lastRowPasses = 0;
        for (Instruction instruction : instructions) {
            if (instruction.operation == St7920Operation.WRITE_GDRAM
                    || instruction.operation == St7920Operation.WRITE_DDRAM) {
                columns = Math.max(columns, instruction.address % St7920State.ROW_BYTES + 1);
                lastRowPasses += instruction.address == 31 * St7920State.ROW_BYTES ? 1 : 0;
            }
        }
        return lastRowPasses > 1 && columns < St7920State.ROW_BYTES
                ? setup.withPanel(Math.max(128, 8 * columns), 32)
                : setup.withPanel(128, 64);
    }

    @Override
    public Wiring withoutTellingPins(Wiring wiring) {
        return wiring.without(Pin.BUS_STRAP.mask());
    }
}
