package org.lcdtrace.internal.protocols.controllers.t6963c;

import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.MIX;
import static org.lcdtrace.internal.protocols.controllers.t6963c.T6963cState.POINTER;

import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;

/** Screen peek and copy (p24-25). Where a copy leaves the pointer is unconfirmed; here, after the row. */
final class ScreenReads {
    private ScreenReads() {}

    /** Returns the byte that the next data read will give. */
    static long execute(T6963cState state, boolean copy, Instruction instruction, Diagnostics diagnostics) {
        Layer graphics = state.shownGraphics();
        int pointer = state.registers.get(POINTER);
        if (pointer == Controller.UNKNOWN || !graphics.isKnown()) {
            if (copy) {
                state.ram.forget();
                state.registers.set(POINTER, Controller.UNKNOWN);
            }
            return Cell.UNKNOWN;
        }
        if (!graphics.holds(pointer, state.panel.height())) {
            diagnostics.report(
                    Findings.INVALID_ADDRESS,
                    instruction,
                    () -> "the pointer is outside the graphic area, so it is ignored");
            return Cell.UNKNOWN;
        }
        T6963cPainter painter = new T6963cPainter(state);
        int offset = (pointer - graphics.home()) & 0xFFFF;
        int shown = (1 << state.cellWidth) - 1;
        if (!copy) {
            // If the picture rests on assumptions, a read that differs from it is no proof of a fault.
            long dots = painter.dots(offset % graphics.area(), offset / graphics.area());
            return Cell.of(
                    Cell.value(dots),
                    painter.assumptions().isEmpty() ? Cell.knownBits(dots) & shown : 0,
                    Cell.writer(dots));
        }
        if (state.registers.get(MIX) != T6963cOperation.ATTRIBUTE) {
            for (int column = offset % graphics.area(); column < state.columns(); column++) {
                long dots = painter.dots(column, offset / graphics.area());
                state.ram.set(pointer, Cell.of(Cell.value(dots), Cell.knownBits(dots) & shown, instruction.number));
                pointer = (pointer + 1) & 0xFFFF;
                state.registers.move(POINTER, pointer);
            }
        }
        return Cell.UNKNOWN;
    }
}
