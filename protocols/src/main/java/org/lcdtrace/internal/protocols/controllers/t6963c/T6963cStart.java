package org.lcdtrace.internal.protocols.controllers.t6963c;

import java.util.function.IntFunction;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.GlyphRom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

/** What the coming traffic shows of the state that a capture starts in. */
record T6963cStart(T6963c.Mode mode, Layer text, Layer graphics) {
    private static final int TRANSFERS_FOR_INIT = 200;

    /** Enough for a whole frame and its start, with a status poll before each byte. */
    private static final int TRANSFERS_FOR_FRAME = 24_000;

    static T6963cStart infer(Panel panel, int cellWidth, GlyphRom rom, IntFunction<Traffic> ahead) {
        T6963cStart fromInit = infer(panel, cellWidth, rom, ahead.apply(TRANSFERS_FOR_INIT), false);
        return fromInit.text.isKnown() && fromInit.graphics.isKnown()
                ? fromInit
                : infer(panel, cellWidth, rom, ahead.apply(TRANSFERS_FOR_FRAME), true);
    }

    private static T6963cStart infer(Panel panel, int cellWidth, GlyphRom rom, Traffic ahead, boolean guess) {
        T6963cStart bare = new T6963cStart(mode(ahead), Layer.UNKNOWN, Layer.UNKNOWN);
        T6963c trial = new T6963c(new T6963cState(panel, cellWidth, rom, bare), bare.mode, false);
        T6963cState state = trial.state;
        WriteMap writes = new WriteMap();
        Instruction instruction = new Instruction();
        for (int i = 0;
                i < ahead.size() && !(state.text().isKnown() && state.graphics().isKnown());
                i++) {
            trial.execute(ahead.get(i, instruction), Diagnostics.NONE);
            writes.add(instruction);
        }
        // A register that is set later most likely had that value before.
        if (!guess || writes.isEmpty()) {
            return new T6963cStart(bare.mode, state.text(), state.graphics());
        }
        writes.drop(state.text(), state.textRows());
        writes.drop(state.graphics(), panel.height());
        return new T6963cStart(
                bare.mode,
                state.text().orElse(writes.layer(true, state.columns(), state.textRows())),
                state.graphics().orElse(writes.layer(false, state.columns(), panel.height())));
    }

    private static T6963c.Mode mode(Traffic ahead) {
        Transfer transfer = new Transfer();
        boolean reads = false;
        for (int i = 0; i < ahead.size() && !ahead.get(i, transfer).reset; i++) {
            if (transfer.isCommand()) {
                if (T6963cOperation.ofCommand(transfer.value) != T6963cOperation.AUTO_RESET) {
                    break;
                }
                return reads ? T6963c.Mode.AUTO_READ : T6963c.Mode.AUTO_WRITE;
            }
            reads |= transfer.data && transfer.read;
        }
        return T6963c.Mode.COMMANDS;
    }
}
