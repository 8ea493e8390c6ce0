package org.lcdtrace.internal.protocols.controllers.st7920;

import java.util.List;
import org.lcdtrace.internal.protocols.emulation.DrawingLog;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.PlacedWrites;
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
        PlacedWrites writes = DrawingLog.of(instructions.stream()
                        .filter(one -> one.operation != St7920Operation.WRITE_CGRAM)
                        .toList())
                .writes(St7920State.ROW_BYTES);
        int columns = writes.extent().right() + 1;
        int lastRowPasses = writes.where(write -> write.address() == 31 * St7920State.ROW_BYTES)
                .all()
                .size();
        return lastRowPasses > 1 && columns < St7920State.ROW_BYTES
                ? setup.withPanel(Math.max(128, 8 * columns), 32)
                : setup.withPanel(128, 64);
    }

    @Override
    public Wiring withoutTellingPins(Wiring wiring) {
        return wiring.without(Pin.BUS_STRAP.mask());
    }
}
