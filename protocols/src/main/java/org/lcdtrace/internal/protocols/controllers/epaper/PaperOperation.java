package org.lcdtrace.internal.protocols.controllers.epaper;

import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Refreshing;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** A row of an e-paper chip's instruction table. An instruction's argument is {@link #REFRESHED} if it changed the glass. */
interface PaperOperation extends TableOperation, Refreshing {
    int REFRESHED = 1;

    @Override
    default boolean refreshed(Instruction instruction) {
        return instruction.argument == REFRESHED;
    }

    /** Whether the chip answers it with as many bytes as the row has parameters. */
    boolean isRead();

    /** Whether it may be sent while BUSY is active. */
    boolean suitsBusy();

    /** Two parameters, of which the first is the low byte. */
    static int lowFirst(long bytes, int index) {
        return TableOperation.at(bytes, index) | (TableOperation.at(bytes, index + 1) & 1) << Byte.SIZE;
    }

    static int highFirst(long bytes, int index) {
        return (TableOperation.at(bytes, index) & 1) << Byte.SIZE | TableOperation.at(bytes, index + 1);
    }
}
